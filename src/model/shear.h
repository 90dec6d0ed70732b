/* Lees-Edwards shear: what the sliding images of the box do to particles. See docs/flows.md.
 *
 * Velocities are in the frame of the box. The mean flow is along x, and zero at half height. */
#ifndef MODEL_SHEAR_H
#define MODEL_SHEAR_H

#include "model/world.h"

/* Whether anything keeps the fluid from being uniform and in equilibrium. */
static inline bool world_is_driven(const world *w)
{
    return w->flow.active || box_is_sheared(&w->box);
}

/* x - tilt y of a point in the box, from 0 to side.x. */
static inline double box_leaning_x(const box *b, vec position)
{
    return fmod(position.x - box_tilt(b, b->side.x) * position.y + b->side.x, b->side.x);
}

/* The velocity less the steady flow at the particle's place. */
static inline vec thermal_velocity(const world *w, const particle *p)
{
    vec v = vec_sub(p->velocity, w->boost);
    v.x -= w->box.shear_rate * (p->position.y - w->box.side.y / 2);
    return v;
}

/* box_wrap() for a particle that has moved. One that crosses a sheared boundary is replaced by its
 * image, which has another velocity, and the difference is entered in `received`. */
void world_wrap(const world *w, particle *p, ledger *received);

/* To collide with an image of a particle, collide with this copy, and then take its velocity. */
static inline particle particle_as_image(const particle *p, box_image image)
{
    particle seen = *p;
    seen.velocity = vec_add(p->velocity, image.velocity);
    return seen;
}

/* `impulse` is what the image's partner gained. A moving image does work with it. */
static inline void take_from_image(particle *p, const particle *seen, box_image image, vec impulse,
                                   ledger *received)
{
    p->velocity = vec_sub(seen->velocity, image.velocity);
    if (image.velocity.x != 0)
        exact_add(&received->from[FROM_SHEAR].energy, image.velocity.x * impulse.x);
}

/* Moves the images on by `time`. The slide is kept within half the box's length, and the particles'
 * counts of crossings follow, so that no unwrapped position changes with it. */
void shear_advance(world *w, double time);

/* Adds gradient (y - side.y / 2) to the velocities along x. */
void shear_add_flow(world *w, double gradient);

/* Gives a fluid at rest the box's linear profile. */
static inline void shear_start_flow(world *w)
{
    if (box_is_sheared(&w->box))
        shear_add_flow(w, w->box.shear_rate);
}

/* Collective: the mean of the velocities less the linear profile of the box. */
vec shear_mean_velocity(const world *w);

/* Rough estimates: the time in which the stress of the solvent relaxes, and the share by which
 * shear raises kT in unit time. */
double rough_stress_time(const world *w);
double rough_shear_heating(const world *w);

#endif
