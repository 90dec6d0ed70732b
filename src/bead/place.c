/* The beads' start. Every rank draws the same beads, and each particle has a stream of its own. */
#include "base/status.h"
#include "bead/flight.h"
#include "bead/heat.h"

enum { MOST_ATTEMPTS = 100000 };

/* These stand for the step in the names of the streams. The fluid's own start has 0. */
enum { FOR_DISPLACED_PARTICLES = 1, FOR_BEADS = 2 };

static vec anywhere(const box *b, random_stream *stream)
{
    particle p = {0};
    for (int axis = 0; axis < 3; axis++)
        p.position.at[axis] = b->side.at[axis] * random_uniform(stream);
    box_wrap(b, &p);
    return p.position;
}

static bool is_within(const world *w, vec point, size_t number, double distance)
{
    vec centre = w->beads->each[number].position;
    return vec_square(box_separation(&w->box, point, centre)) < distance * distance;
}

static bool overlaps_an_earlier(const world *w, size_t number)
{
    for (size_t k = 0; k < number; k++)
        if (is_within(w, w->beads->each[number].position, k, w->beads->spacing))
            return true;
    return false;
}

/* The first is in the middle of the box, and the others anywhere. */
static shsd_status place_bead(world *w, size_t number, shsd_error *error)
{
    bead *b = &w->beads->each[number];
    *b = (bead){.position = vec_scale(0.5, w->box.side)};
    random_stream stream = random_open(w->seed, RANDOM_POSITION, FOR_BEADS, number);
    for (int attempt = 0; overlaps_an_earlier(w, number); attempt++) {
        if (attempt == MOST_ATTEMPTS)
            return FAIL(error, SHSD_BAD_INPUT,
                        "there is room for only %zu of --beads %zu: give a larger --box", number,
                        w->beads->count);
        b->position = anywhere(&w->box, &stream);
    }
    if (w->beads->held)
        return SHSD_OK;
    stream = random_open(w->seed, RANDOM_VELOCITY, FOR_BEADS, number);
    for (int axis = 0; axis < 3; axis++)
        b->velocity.at[axis] =
            w->boost.at[axis] + sqrt(w->temperature / w->beads->mass) * random_normal(&stream);
    return SHSD_OK;
}

static bool is_in_a_bead(const world *w, const sieve *s, vec point)
{
    for (const sieve_entry *e = sieve_first(s, &point); e; e = sieve_next(s, e))
        if (is_within(w, point, e->bead, w->beads->radius))
            return true;
    return false;
}

static void clear_beads(world *w, const sieve *s)
{
    for (particle *p = w->particles; p < w->particles + w->held; p++) {
        if (!is_in_a_bead(w, s, p->position))
            continue;
        random_stream stream =
            random_open(w->seed, RANDOM_POSITION, FOR_DISPLACED_PARTICLES, p->id);
        do
            p->position = anywhere(&w->box, &stream);
        while (is_in_a_bead(w, s, p->position));
    }
}

shsd_status beads_populate(world *w, shsd_error *error)
{
    if (!w->beads)
        return SHSD_OK;
    bool placed = w->beads->placed;
    for (size_t k = 0; k < w->beads->count; k++)
        if (!placed)
            TRY(place_bead(w, k, error));
        else if (overlaps_an_earlier(w, k))
            return FAIL(error, SHSD_BAD_INPUT,
                        "bead %zu of the start overlaps another: give a smaller --bead-radius",
                        k + 1);
    sieve *s = &w->beads->flight->sieve;
    TRY(team_agree(w->team, sieve_fill(s, w, w->beads->radius, error), error));
    clear_beads(w, s);
    if (!placed)
        share_heat(w);
    return SHSD_OK;
}
