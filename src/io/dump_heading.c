/* A dump's heading is a list of items, each a line "ITEM: NAME" and the lines of its value. */
#include <string.h>

#include "base/status.h"
#include "io/frame_heading.h"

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

/* ITEM: BOX BOUNDS [xy xz yz] [pp pp pp]. The oldest dumps name no boundaries. */
static shsd_status read_box(line_reader *in, frame_heading *h, shsd_error *error)
{
    if (in->count > 3 && IS(in->field[3], "abc"))
        return TILTED(in, error);
    bool tilts = in->count >= 6 && IS(in->field[3], "xy");
    size_t first = tilts ? 6 : 3;
    for (size_t axis = 0; axis < 3; axis++)
        h->periodic[axis] = first + axis >= in->count || IS(in->field[first + axis], "pp");
    for (int axis = 0; axis < 3; axis++) {
        double high = 0, tilt = 0;
        TRY(next_value(in, 2 + tilts, tilts ? "two bounds and a tilt" : "the box's two bounds",
                       error));
        TRY(lines_number(in, 0, &h->corner.at[axis], error));
        TRY(lines_number(in, 1, &high, error));
        if (tilts)
            TRY(lines_number(in, 2, &tilt, error));
        if (tilt != 0)
            return TILTED(in, error);
        h->side.at[axis] = high - h->corner.at[axis];
        if (!(h->side.at[axis] > 0 && isfinite(h->side.at[axis])))
            return BAD_LINE(in, error, "the box's second bound must be above its first");
    }
    return SHSD_OK;
}

static int column_named(const line_reader *in, const char *name)
{
    for (size_t k = 2; k < in->count; k++)
        if (IS(in->field[k], name))
            return (int)k - 2;
    return NO_COLUMN;
}

static int axis_column(const line_reader *in, const char *before, int axis, const char *after)
{
    char name[8];
    snprintf(name, sizeof name, "%s%c%s", before, 'x' + axis, after);
    return column_named(in, name);
}

/* Unwrapped positions have their images in them already. */
static shsd_status find_axis(const line_reader *in, int axis, frame_heading *h, shsd_error *error)
{
    static const char *const styles[] = {"", "s", "u", "su"};
    frame_columns *c = &h->columns;
    c->velocity[axis] = axis_column(in, "v", axis, "");
    for (size_t k = 0; k < sizeof styles / sizeof *styles; k++) {
        c->position[axis] = axis_column(in, "", axis, styles[k]);
        h->scaled[axis] = strchr(styles[k], 's');
        c->image[axis] = strchr(styles[k], 'u') ? NO_COLUMN : axis_column(in, "i", axis, "");
        if (c->position[axis] != NO_COLUMN)
            return SHSD_OK;
    }
    char x = (char)('x' + axis);
    return BAD_LINE(in, error, "there is no column %c, %cs, %cu or %csu", x, x, x, x);
}

static shsd_status read_columns(const line_reader *in, frame_heading *h, shsd_error *error)
{
    frame_columns *c = &h->columns;
    if (in->count > MOST_FIELDS)
        return BAD_LINE(in, error, "a dump can have at most %d columns", MOST_FIELDS - 2);
    for (size_t k = 2; k < in->count; k++)
        if (column_named(in, in->field[k]) != (int)k - 2)
            return BAD_LINE(in, error, "two columns are named '%.40s'", in->field[k]);
    c->count = in->count - 2;
    c->id = column_named(in, "id");
    c->bead = column_named(in, "i_bead");
    int velocities = 0;
    for (int axis = 0; axis < 3; axis++) {
        TRY(find_axis(in, axis, h, error));
        velocities += c->velocity[axis] != NO_COLUMN;
    }
    if (velocities % 3)
        return BAD_LINE(in, error, "there must be all of the columns vx, vy and vz, or none");
    return SHSD_OK;
}

static shsd_status read_item(line_reader *in, frame_heading *h, shsd_error *error)
{
    if (IS(in->field[1], "NUMBER"))
        return read_count(in, h, error);
    if (IS(in->field[1], "BOX"))
        return read_box(in, h, error);
    if (IS(in->field[1], "TIMESTEP", "TIME", "UNITS"))
        return next_value(in, 1, "the item's value", error);
    return BAD_LINE(in, error, "a dump of atoms has no item '%.40s'", in->field[1]);
}

shsd_status read_dump_heading(line_reader *in, frame_heading *h, shsd_error *error)
{
    *h = (frame_heading){.count = SIZE_MAX, .columns = NO_COLUMNS};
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
    return read_columns(in, h, error);
}
