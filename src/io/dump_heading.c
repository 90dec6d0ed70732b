/* A dump's heading is a list of items, each a line "ITEM: NAME" and the lines of its value. */
#include "base/status.h"
#include "io/frame_heading.h"
#include "io/number.h"

bool at_dump_item(const line_reader *in)
{
    return in->count >= 2 && IS(in->field[0], "ITEM:");
}

static shsd_status next_value(line_reader *in, size_t fields, const char *what, shsd_error *error)
{
    TRY(lines_next(in, error));
    if (in->count == 0)
        return BAD_LINE(in, error, "the file ends where %s should be", what);
    if (in->count != fields)
        return BAD_LINE(in, error, "%s should be here, not '%.40s'", what, in->text);
    return SHSD_OK;
}

static shsd_status read_count(line_reader *in, frame_heading *h, shsd_error *error)
{
    static const char what[] = "the number of atoms";
    int64_t count = 0;
    TRY(next_value(in, 1, what, error));
    TRY(lines_whole(in, 0, what, 0, MOST_FRAME_ROWS, &count, error));
    h->count = (size_t)count;
    return SHSD_OK;
}

/* Each line is an edge and a coordinate of the corner. */
static shsd_status read_edges(line_reader *in, frame_heading *h, shsd_error *error)
{
    double edges[9];
    for (int axis = 0; axis < 3; axis++) {
        TRY(next_value(in, 4, "an edge and the origin", error));
        for (int k = 0; k < 3; k++)
            TRY(lines_number(in, k, &edges[3 * axis + k], error));
        TRY(lines_number(in, 3, &h->corner.at[axis], error));
    }
    return take_edges(in, edges, h, error);
}

static shsd_status read_bounds(line_reader *in, bool tilts, frame_heading *h, shsd_error *error)
{
    for (int axis = 0; axis < 3; axis++) {
        double tilt = 0;
        TRY(next_value(in, 2 + tilts, tilts ? "two bounds and a tilt" : "the box's two bounds",
                       error));
        if (tilts)
            TRY(lines_number(in, 2, &tilt, error));
        if (tilt != 0)
            return TILTED(in, error);
        TRY(take_bounds(in, axis, h, error));
    }
    return SHSD_OK;
}

/* ITEM: BOX BOUNDS [xy xz yz | abc origin] [pp pp pp]. The oldest dumps name no boundaries. */
static shsd_status read_box(line_reader *in, frame_heading *h, shsd_error *error)
{
    bool edges = in->count >= 5 && IS(in->field[3], "abc");
    bool tilts = in->count >= 6 && IS(in->field[3], "xy");
    size_t first = tilts ? 6 : edges ? 5 : 3;
    for (size_t axis = 0; axis < 3; axis++)
        h->periodic[axis] = first + axis >= in->count || IS(in->field[first + axis], "pp");
    return edges ? read_edges(in, h, error) : read_bounds(in, tilts, h, error);
}

static shsd_status read_item(line_reader *in, frame_heading *h, shsd_error *error)
{
    if (IS(in->field[1], "NUMBER"))
        return read_count(in, h, error);
    if (IS(in->field[1], "BOX"))
        return read_box(in, h, error);
    double *value = IS(in->field[1], "TIMESTEP") ? &h->step
                    : IS(in->field[1], "TIME")   ? &h->time
                                                 : NULL;
    if (!value && !IS(in->field[1], "UNITS"))
        return BAD_LINE(in, error, "a dump of atoms has no item '%.40s'", in->field[1]);
    TRY(next_value(in, 1, "the item's value", error));
    if (value)
        parse_number_with_comma(in->field[0], value);
    else
        units_from_style(in->field[0], &h->units);
    return SHSD_OK;
}

shsd_status read_dump_heading(line_reader *in, frame_heading *h, shsd_error *error)
{
    h->count = SIZE_MAX;
    while (at_dump_item(in) && !IS(in->field[1], "ATOMS")) {
        TRY(read_item(in, h, error));
        TRY(lines_next(in, error));
    }
    if (in->count == 0)
        return BAD_LINE(in, error, "the file ends within a frame's heading");
    if (!at_dump_item(in))
        return BAD_LINE(in, error, "an ITEM: line should be here, not '%.40s'", in->text);
    if (h->count == SIZE_MAX || h->side.x == 0)
        return BAD_LINE(in, error, "ITEM: %s must come before the atoms",
                        h->count == SIZE_MAX ? "NUMBER OF ATOMS" : "BOX BOUNDS");
    TRY(columns_add_fields(&h->columns.list, in, 2, error));
    return find_frame_columns(in, &h->columns, error);
}
