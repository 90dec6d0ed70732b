#include "config/start_given.h"

#include <string.h>

#include "base/status.h"
#include "model/bead_cells.h"
#include "model/hard_start.h"
#include "model/molecules.h"

static const double FURTHEST = 1e9; /* from the box, in its sides */

/* A body that has just hit a bead can be inside it by rounding. */
static const double TOUCHING = 1 - 1e-9;

static shsd_status take_position(const box *b, particle *p, const double r[3], const char *kind,
                                 size_t index, shsd_error *error)
{
    for (int axis = 0; axis < 3; axis++) {
        double x = r[axis], side = b->side.at[axis];
        if (!(fabs(x) <= FURTHEST * side))
            return FAIL(
                error, SHSD_BAD_INPUT,
                "%s %zu has %c = %g; it must be finite, and at most %g times the box's side", kind,
                index, 'x' + axis, x, FURTHEST);
        if (!box_is_periodic(b, axis) && (x < 0 || x >= side))
            return FAIL(error, SHSD_BAD_INPUT,
                        "%s %zu has %c = %g; between walls it must be from 0 to less than %g", kind,
                        index, 'x' + axis, x, side);
        p->position.at[axis] = x;
        p->image[axis] = 0;
    }
    box_wrap(b, p);
    return SHSD_OK;
}

shsd_status take_given(const box *b, particle *each, size_t count, const char *kind,
                       const double *positions, const double *velocities, shsd_error *error)
{
    for (size_t k = 0; positions && k < count; k++)
        TRY(take_position(b, &each[k], positions + 3 * k, kind, k, error));
    for (size_t k = 0; velocities && k < count; k++) {
        vec v = vec_of(velocities[3 * k], velocities[3 * k + 1], velocities[3 * k + 2]);
        if (!isfinite(vec_square(v)))
            return FAIL(error, SHSD_BAD_INPUT, "%s %zu has the velocity %g,%g,%g", kind, k, v.x,
                        v.y, v.z);
        each[k].velocity = v;
    }
    return SHSD_OK;
}

void keep_molecules_whole(world *w, const particle *before)
{
    bool unwrapped = false, moved = false;
    for (const particle *old = before; old < before + w->count; old++) {
        const particle *p = &w->particles[old->id];
        if (list_length(&w->bonds.at, p->id) == 0)
            continue;
        unwrapped |= p->image[0] || p->image[1] || p->image[2];
        moved |= !vec_is_zero(vec_sub(p->position, old->position));
    }
    if (unwrapped || moved) {
        molecules_make_whole(&w->bonds, &w->box, w->particles, unwrapped);
        return;
    }
    for (const particle *old = before; old < before + w->count; old++)
        if (list_length(&w->bonds.at, old->id) > 0)
            memcpy(w->particles[old->id].image, old->image, sizeof old->image);
}

/* The first of the beads numbered below `end` that is nearer than `distance`, or else `end`. */
static size_t bead_near(const world *w, const bead_cells *cells, vec point, double distance,
                        size_t end)
{
    for (const bead_entry *e = bead_cells_first(cells, &point); e; e = bead_cells_next(cells, e))
        if (e->bead < end &&
            bead_is_within(&w->beads, &w->box, e->bead, point, TOUCHING * distance))
            return e->bead;
    return end;
}

static shsd_status check_outside_beads(const world *w, bead_cells *cells, shsd_error *error)
{
    const bead_set *b = &w->beads;
    TRY(bead_cells_fill(cells, w, fmax(b->radius, b->spacing), error));
    for (size_t k = 0; k < b->count; k++) {
        size_t other = bead_near(w, cells, b->each[k].position, b->spacing, k);
        if (other < k)
            return FAIL(error, SHSD_BAD_INPUT, "beads %zu and %zu overlap: they must be %g apart",
                        other, k, b->spacing);
    }
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        size_t bead = bead_near(w, cells, p->position, b->radius, b->count);
        if (bead < b->count)
            return FAIL(error, SHSD_BAD_INPUT,
                        "particle %u is inside bead %zu: it must be %g from its centre",
                        (unsigned)p->id, bead, b->radius);
    }
    return SHSD_OK;
}

shsd_status check_given_positions(const world *w, shsd_error *error)
{
    if (has_hard_core(w))
        TRY(check_no_overlaps(w, error));
    if (!w->beads.count)
        return SHSD_OK;
    bead_cells cells = {0};
    shsd_status status = check_outside_beads(w, &cells, error);
    bead_cells_close(&cells);
    return status;
}
