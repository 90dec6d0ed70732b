/* The flight of a particle between collisions: free, or under the force and between the walls. */
#ifndef ENGINE_STREAM_H
#define ENGINE_STREAM_H

#include "model/shear.h"

/* Without wrapping. The random numbers are keyed by the step and the particle's id. The force's
 * impulse is left for stepper_step() to enter. */
void fly_in_flow(const world *w, particle *p, double time, ledger *received);

/* The flight of the coming step, or the first part of it. */
static inline void stream_for(const world *w, particle *p, double time, ledger *received)
{
    if (__builtin_expect(w->flow.active, 0))
        fly_in_flow(w, p, time, received);
    else
        p->position = vec_add(p->position, vec_scale(time, p->velocity));
    if (!box_holds(&w->box, p->position))
        world_wrap(w, p, received);
}

/* A whole step, unless the beads' flight has moved the particle already. What is entered in
 * `received` must end up in w->latest. */
static inline void stream_particle(const world *w, particle *p, double dt, ledger *received)
{
    if (__builtin_expect(p->flown, 0))
        p->flown = 0;
    else
        stream_for(w, p, dt, received);
}

#endif
