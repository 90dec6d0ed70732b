/* The model and its state, as a plain value: the interactions, the geometry and the particles.
 * Engines advance it and observers look at it. */
#ifndef MODEL_WORLD_H
#define MODEL_WORLD_H

#include "base/team.h"
#include "model/beads.h"
#include "model/collision.h"
#include "model/flow.h"

typedef struct {
    collision_law law;
    box box;
    flow flow;
    bead_set beads;
    double displaced;   /* the volume of fluid that the beads take the place of */
    double temperature; /* at the start: twice the thermal energy over 3 (count - 1) */
    vec boost;          /* the mean velocity at the start */
    uint64_t seed;

    uint64_t step; /* taken so far; with the seed, it is all the random state that there is */
    size_t count;  /* of the fluid's particles, on all ranks */
    const team *team;
    particle *particles; /* this rank's */
    size_t held, room;
    ledger latest, received; /* in the last step, and since the start */
} world;

void world_close(world *w);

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

/* Of the particles and the beads that move. */
static inline double world_mass(const world *w)
{
    return (double)w->count + (double)beads_moving(&w->beads) * w->beads.mass;
}

/* Each velocity v of those becomes to + factor (v - from). */
void world_map_velocities(world *w, vec from, double factor, vec to);

/* These are collective, and depend neither on the order of the particles nor on the ranks. */
vec world_momentum(const world *w);
double world_kinetic_energy(const world *w, vec frame_velocity);
uint64_t world_hash(const world *w);

/* Collective: scales the motion about the centre of mass to the world's temperature, and gives the
 * centre of mass the velocity *mean, or leaves it its own if that is NULL. `more_freedoms` take
 * their share of the energy too. Returns the thermal energy that is added. */
double world_rescale(world *w, const vec *mean, size_t more_freedoms);

#endif
