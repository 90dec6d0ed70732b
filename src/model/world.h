/* The model and its state: what engines advance and observers look at. */
#ifndef MODEL_WORLD_H
#define MODEL_WORLD_H

#include "base/team.h"
#include "model/box.h"
#include "model/collision.h"
#include "model/flow.h"

typedef struct {
    box box;
    collision_law law;
    flow flow;
    double temperature; /* at the start: twice the thermal energy over 3 (count - 1) */
    vec boost;          /* the mean velocity at the start */
    double dt;
    uint64_t seed;
    shsd_error note; /* how a start from a file was altered; or empty */

    uint64_t step; /* taken so far; with the seed, it is all the random state that there is */
    size_t count;  /* of the fluid's particles, on all ranks */
    const team *team;
    particle *particles; /* this rank's */
    size_t held, room;
    struct beads *beads;     /* NULL if there are none; every rank has them all */
    double displaced;        /* the volume of fluid that they take the place of */
    ledger latest, received; /* in the last step, and since the start */
} world;

/* Aligned to cache lines, and zeroed; NULL if there is no memory. Release them with free(). */
particle *particles_create(size_t count);

/* The ids of the particles that this rank starts with. */
typedef struct {
    size_t from, to;
} id_range;

id_range world_share(const world *w);

/* Collective: holds just that share, numbered and otherwise zeroed. */
shsd_status world_take_share(world *w, shsd_error *error);

/* Room for this many in all. The particles may move in memory. */
shsd_status world_reserve(world *w, size_t count, shsd_error *error);

/* To bring particles in, clear the world and offer each of them on every rank, which keeps its
 * share. An offer can fail on one rank alone. */
void world_clear(world *w);
shsd_status world_offer(world *w, const particle *p, shsd_error *error);

/* Collective: copies out `count` particles in the order of their ids. Each call looks at all that
 * are held, so take them in a few large chunks. */
shsd_status world_fetch(const world *w, size_t first_id, size_t count, particle *out,
                        shsd_error *error);

/* Far from any bead. */
static inline double world_density(const world *w)
{
    return (double)w->count / (box_volume(&w->box) - w->displaced);
}

/* Under the force and between the walls, without wrapping. The random numbers are keyed by the
 * step and the particle's id. The force's impulse is left for world_end_step() to enter. */
void fly_in_flow(const world *w, particle *p, double time, ledger *received);

/* The flight of the coming step, or the first part of it. */
static inline void stream_for(const world *w, particle *p, double time, ledger *received)
{
    if (__builtin_expect(w->flow.active, 0))
        fly_in_flow(w, p, time, received);
    else
        p->position = vec_add(p->position, vec_scale(time, p->velocity));
    if (!box_holds(&w->box, p->position))
        box_wrap(&w->box, p);
}

/* Time-driven engines move particles through this alone, so it is the place for whatever a
 * particle can meet on its way. What they enter in `received` must end up in w->latest. */
static inline void stream_particle(const world *w, particle *p, ledger *received)
{
    if (__builtin_expect(p->flown, 0))
        p->flown = 0;
    else
        stream_for(w, p, w->dt, received);
}

/* Counts the step that an engine has taken, and closes its accounts. */
shsd_status world_end_step(world *w, shsd_error *error);

/* These are collective, and depend neither on the order of the particles nor on the ranks. */
vec world_momentum(const world *w);
double world_kinetic_energy(const world *w, vec frame_velocity);
uint64_t world_hash(const world *w);

#endif
