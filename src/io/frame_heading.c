#include "io/frame_heading.h"

#include <stdio.h>
#include <string.h>

#include "base/status.h"

static shsd_status take_axis(const line_reader *in, column_list *list, const char *before, int axis,
                             const char *after, int *index, shsd_error *error)
{
    char name[8];
    snprintf(name, sizeof name, "%s%c%s", before, 'x' + axis, after);
    return columns_take(list, in, name, index, error);
}

/* Unwrapped positions have their images in them already. */
static shsd_status find_position(const line_reader *in, int axis, frame_columns *c,
                                 shsd_error *error)
{
    static const char *const styles[] = {"", "s", "u", "su"};
    TRY(take_axis(in, &c->list, "i", axis, "", &c->image[axis], error));
    for (size_t k = 0; k < sizeof styles / sizeof *styles; k++) {
        TRY(take_axis(in, &c->list, "", axis, styles[k], &c->position[axis], error));
        if (c->position[axis] == NO_COLUMN)
            continue;
        c->scaled[axis] = strchr(styles[k], 's');
        if (strchr(styles[k], 'u'))
            c->unwrapped = true, c->image[axis] = NO_COLUMN;
        return SHSD_OK;
    }
    char x = (char)('x' + axis);
    return BAD_LINE(in, error, "there is no column %c, %cs, %cu or %csu", x, x, x, x);
}

/* Momenta come before velocities: ASE changes only them, and carries other columns along. */
static shsd_status find_velocity(const line_reader *in, frame_columns *c, shsd_error *error)
{
    c->momenta = FIND_COLUMN(&c->list, &(int){0}, "px", "py", "pz") == 3;
    int found = 0;
    for (int axis = 0; axis < 3; axis++) {
        TRY(take_axis(in, &c->list, c->momenta ? "p" : "v", axis, "", &c->velocity[axis], error));
        found += c->velocity[axis] != NO_COLUMN;
    }
    if (found % 3)
        return BAD_LINE(in, error, "there must be all of the columns vx, vy and vz, or none");
    return SHSD_OK;
}

shsd_status find_frame_columns(const line_reader *in, frame_columns *c, shsd_error *error)
{
    for (int axis = 0; axis < 3; axis++)
        TRY(find_position(in, axis, c, error));
    TRY(find_velocity(in, c, error));
    TRY(columns_take(&c->list, in, "id", &c->id, error));
    TRY(columns_take(&c->list, in, "i_bead", &c->bead, error));
    TRY(columns_take(&c->list, in, "mass", &c->mass, error));
    TRY(columns_take(&c->list, in, "radius", &c->radius, error));
    TRY(columns_take(&c->list, in, "mol", &c->molecule, error));
    if (!FIND_COLUMN(&c->list, &c->label, "typelabel"))
        FIND_COLUMN(&c->list, &c->label, "element", "species", "atom", "name");
    if (!FIND_COLUMN(&c->list, &c->species, "type"))
        c->species = c->label, c->label = NO_COLUMN;
    columns_use(&c->list, c->species);
    columns_use(&c->list, c->label);
    return SHSD_OK;
}

/* Some programs give a cell of zeros for none, and those that start from angles leave 1e-16. */
shsd_status take_edges(const line_reader *in, const double edges[9], frame_heading *h,
                       shsd_error *error)
{
    h->side = vec_of(edges[0], edges[4], edges[8]);
    for (int k = 0; k < 9; k++)
        if (k % 4 && fabs(edges[k]) > 1e-12 * fabs(h->side.at[k / 3]))
            return TILTED(in, error);
    bool none = edges[0] == 0 && edges[4] == 0 && edges[8] == 0;
    if (!none && (edges[0] <= 0 || edges[4] <= 0 || edges[8] <= 0))
        return BAD_LINE(in, error, "each of the box's three sides must be positive");
    return SHSD_OK;
}

shsd_status take_bounds(const line_reader *in, int axis, frame_heading *h, shsd_error *error)
{
    double high = 0;
    TRY(lines_number(in, 0, &h->corner.at[axis], error));
    TRY(lines_number(in, 1, &high, error));
    h->side.at[axis] = high - h->corner.at[axis];
    if (!(h->side.at[axis] > 0 && isfinite(h->side.at[axis])))
        return BAD_LINE(in, error, "the box's second bound must be above its first");
    return SHSD_OK;
}
