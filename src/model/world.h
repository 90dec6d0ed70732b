/* The model and its state: what engines advance and observers look at. */
#ifndef MODEL_WORLD_H
#define MODEL_WORLD_H

#include "model/box.h"
#include "model/collision.h"

typedef struct {
    box box;
    collision_law law;
    double temperature; /* at the start: twice the thermal energy over 3 (count - 1) */
    vec boost;          /* the mean velocity at the start */
    double dt;
    uint64_t seed;

    uint64_t step; /* taken so far; with the seed, it is all the random state that there is */
    size_t count;
    particle *particles;
} world;

/* Aligned to cache lines, and zeroed; NULL if there is no memory. Release them with free(). */
particle *particles_create(size_t count);

static inline double world_density(const world *w)
{
    return (double)w->count / box_volume(&w->box);
}

/* Free flight for one step. Time-driven engines move particles through this alone, so it is the
 * place for whatever a particle can meet on its way. */
static inline void stream_particle(const world *w, particle *p)
{
    p->position = vec_add(p->position, vec_scale(w->dt, p->velocity));
    if (!box_holds(&w->box, p->position))
        box_wrap(&w->box, p);
}

/* None of these depends on the order of the particles. */
vec world_momentum(const world *w);
double world_kinetic_energy(const world *w, vec frame_velocity);
uint64_t world_hash(const world *w);

#endif
