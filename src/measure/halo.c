/* Each rank says which slices of each axis are within reach of its particles. That describes its
 * domain well, without knowing how an engine cuts the box. */
#include "measure/halo.h"

#include "base/status.h"
#include "model/shear.h"

enum { SLICES = 256 };

typedef struct {
    bool has[3][SLICES];
} region;

/* Under shear the slices of x lean with the box. */
static int slice_of(const box *b, vec position, int axis)
{
    if (axis == 0 && box_is_sheared(b))
        position.x = box_leaning_x(b, position);
    return (int)fmin(position.at[axis] / b->side.at[axis] * SLICES, SLICES - 1);
}

static region region_near(const world *w, double reach)
{
    region occupied = {0}, near = {0};
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        for (int axis = 0; axis < 3; axis++)
            occupied.has[axis][slice_of(&w->box, p->position, axis)] = true;
    for (int axis = 0; axis < 3; axis++) {
        double stretch = axis ? 1 : tilt_stretch(box_tilt(&w->box, w->box.side.x));
        int span =
            1 + (int)fmin(1.001 * reach * stretch / w->box.side.at[axis] * SLICES, SLICES / 2.0);
        for (int slice = 0; slice < SLICES; slice++)
            for (int k = -span; occupied.has[axis][slice] && k <= span; k++)
                near.has[axis][(slice + k + SLICES) % SLICES] = true;
    }
    return near;
}

static bool regions_meet(const region *one, const region *other)
{
    for (int axis = 0; axis < 3; axis++) {
        bool meet = false;
        for (int slice = 0; slice < SLICES; slice++)
            meet |= one->has[axis][slice] && other->has[axis][slice];
        if (!meet)
            return false;
    }
    return true;
}

static void pack_within(const world *w, const region *r, byte_buffer *out)
{
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        if (r->has[0][slice_of(&w->box, p->position, 0)] &&
            r->has[1][slice_of(&w->box, p->position, 1)] &&
            r->has[2][slice_of(&w->box, p->position, 2)])
            buffer_append(out, &(halo_point){p->position, species_of(w, p)}, sizeof(halo_point));
}

shsd_status gather_halo(const world *w, double reach, byte_buffer *halo, shsd_error *error)
{
    if (!w->team)
        return SHSD_OK;
    const region mine = region_near(w, reach);
    byte_buffer all = {0}, *out = NULL;
    shsd_status status = team_gather(w->team, &mine, sizeof mine, &all, error);
    if (status == SHSD_OK)
        status = buffers_create(w->team, &out, error);
    if (status == SHSD_OK) {
        const region *regions = (const region *)all.bytes;
        for (int rank = w->team->rank + 1; rank < w->team->size; rank++)
            if (regions_meet(&mine, &regions[rank]))
                pack_within(w, &regions[rank], &out[rank]);
        status = team_exchange(w->team, out, halo, error);
    }
    buffers_free(w->team, out);
    buffer_close(&all);
    return status;
}
