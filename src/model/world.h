/* The model and its state, as a plain value: the interactions, the geometry and the particles.
 * Engines advance it and observers look at it. */
#ifndef MODEL_WORLD_H
#define MODEL_WORLD_H

#include "base/team.h"
#include "model/beads.h"
#include "model/bonds.h"
#include "model/flow.h"
#include "model/species.h"

typedef struct {
    /* Of a pure fluid. In a mixture it is species_strongest_law(), which serves for cells and
     * estimates alone: collisions and sums take law_between(). */
    collision_law law;
    species_set species;
    bond_set bonds;
    box box;
    flow flow;
    bead_set beads;
    double displaced;   /* the volume of fluid that beads and solids take the place of */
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

static inline unsigned species_of(const world *w, const particle *p)
{
    return w->species.of ? w->species.of[p->id] : 0;
}

static inline double species_mass(const world *w, unsigned species)
{
    return w->species.count ? w->species.mass[species] : 1;
}

/* Of the fluid's particles. */
static inline double species_share(const world *w, unsigned species)
{
    return w->species.count ? (double)w->species.members[species] / (double)w->count : 1;
}

static inline double mass_of(const world *w, const particle *p)
{
    return species_mass(w, species_of(w, p));
}

static inline const collision_law *species_law(const world *w, unsigned a, unsigned b)
{
    return w->species.count ? &w->species.laws[a * w->species.count + b] : &w->law;
}

static inline const collision_law *law_between(const world *w, const particle *first,
                                               const particle *second)
{
    return species_law(w, species_of(w, first), species_of(w, second));
}

/* What a world may hold that not every engine or observer can deal with. */
typedef enum { WITH_SPECIES = 1, WITH_BONDS = 2, WITH_SOLIDS = 4, WITH_SHEAR = 8 } world_feature;

static inline unsigned world_features(const world *w)
{
    return (w->species.count ? WITH_SPECIES : 0U) | (w->bonds.count ? WITH_BONDS : 0U) |
           (w->flow.solids ? WITH_SOLIDS : 0U) | (w->box.shear_rate != 0 ? WITH_SHEAR : 0U);
}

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

static inline double world_fluid_mass(const world *w)
{
    return (double)w->count * species_mean_mass(&w->species);
}

/* Of the particles and the beads that move. */
static inline double world_mass(const world *w)
{
    return world_fluid_mass(w) + (double)beads_moving(&w->beads) * w->beads.mass;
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
