/* The beads' start. Every rank draws the same beads, and each particle has a stream of its own. */
#include "base/status.h"
#include "model/bead_cells.h"
#include "model/solids.h"
#include "model/start.h"

enum { MOST_ATTEMPTS = 100000 };

/* These stand for the step in the names of the streams. The fluid's own start has 0. */
enum { FOR_DISPLACED_PARTICLES = 1, FOR_BEADS = 2 };

bool bead_has_room(const world *w, size_t number)
{
    const bead_set *all = &w->beads;
    vec centre = all->each[number].position;
    for (size_t k = 0; k < number; k++)
        if (bead_is_within(all, &w->box, k, centre, all->spacing))
            return false;
    if (flow_has_walls(&w->flow) && fmin(centre.y, w->box.side.y - centre.y) < bead_clearance(all))
        return false;
    return !w->flow.solids || solids_distance(w->flow.solids, centre) >= bead_clearance(all);
}

size_t place_beads(world *w)
{
    for (size_t number = 0; number < w->beads.count; number++) {
        particle *b = &w->beads.each[number];
        *b = (particle){.position = vec_scale(0.5, w->box.side)};
        random_stream stream = random_open(w->seed, RANDOM_POSITION, FOR_BEADS, number);
        for (int attempt = 0; !bead_has_room(w, number); attempt++) {
            if (attempt == MOST_ATTEMPTS)
                return number;
            b->position = random_position(&w->box, &stream);
        }
        stream = random_open(w->seed, RANDOM_VELOCITY, FOR_BEADS, number);
        for (int axis = 0; axis < 3 && !w->beads.held; axis++)
            b->velocity.at[axis] =
                w->boost.at[axis] + sqrt(w->temperature / w->beads.mass) * random_normal(&stream);
    }
    return w->beads.count;
}

static bool is_in_a_bead(const world *w, const bead_cells *cells, vec point)
{
    for (const bead_entry *e = bead_cells_first(cells, &point); e; e = bead_cells_next(cells, e))
        if (bead_is_within(&w->beads, &w->box, e->bead, point, w->beads.radius))
            return true;
    return false;
}

static shsd_status place_outside(const world *w, const bead_cells *cells, particle *p,
                                 random_stream *stream, shsd_error *error)
{
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        p->position = random_position(&w->box, stream);
        if (!is_in_a_bead(w, cells, p->position) &&
            !(w->flow.solids && solids_contain(w->flow.solids, p->position)))
            return SHSD_OK;
    }
    return FAIL(error, SHSD_BAD_INPUT, "the beads leave no room for the fluid");
}

shsd_status clear_beads(world *w, shsd_error *error)
{
    bead_cells cells = {0};
    shsd_status status = bead_cells_fill(&cells, w, w->beads.radius, error);
    for (particle *p = w->particles; status == SHSD_OK && p < w->particles + w->held; p++) {
        if (!is_in_a_bead(w, &cells, p->position))
            continue;
        random_stream stream =
            random_open(w->seed, RANDOM_POSITION, FOR_DISPLACED_PARTICLES, p->id);
        status = place_outside(w, &cells, p, &stream, error);
    }
    bead_cells_close(&cells);
    return team_agree(w->team, status, error);
}
