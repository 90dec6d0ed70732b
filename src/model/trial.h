/* A trial and a collision, as every engine makes them. They are inline so that the vectors stay in
 * registers. */
#ifndef MODEL_TRIAL_H
#define MODEL_TRIAL_H

#include "model/collision.h"

/* Particles at one place have no line between them, so they neither approach nor recede. */
static inline double kernel_rate(const collision_law *law, vec separation, double distance,
                                 vec relative)
{
    double closing_speed = distance > 0 ? -vec_dot(relative, separation) / distance : 0;
    switch (law->kernel) {
    case KERNEL_SHSD:
        return potential_force(&law->potential, distance) * closing_speed;
    case KERNEL_TRADITIONAL:
        return law->coefficient * vec_norm(relative);
    case KERNEL_APPROACHING:
        return closing_speed > 0 ? law->coefficient : 0;
    default:
        return law->coefficient;
    }
}

/* These two are for unit masses. The first reverses the relative velocity along the line of
 * centres. */
static inline vec hard_sphere_impulse(vec separation, vec relative)
{
    double square = vec_square(separation);
    return vec_scale(square > 1e-200 ? -vec_dot(relative, separation) / square : 0, separation);
}

/* Turns the relative velocity to a random direction. */
static inline vec isotropic_impulse(vec relative, random_stream *stream)
{
    vec turned = vec_scale(vec_norm(relative), random_direction(stream));
    return vec_scale(0.5, vec_sub(turned, relative));
}

/* Collides the pair, whatever its rate. */
static inline collision collide(rule_kind rule, const pair_masses *masses, particle *first,
                                particle *second, vec separation, random_stream *stream)
{
    vec relative = vec_sub(first->velocity, second->velocity);
    vec change = vec_scale(2, rule == RULE_HARD_SPHERE ? hard_sphere_impulse(separation, relative)
                                                       : isotropic_impulse(relative, stream));
    vec impulse = vec_scale(masses->reduced_mass, change);
    vec centre = vec_add(vec_scale(masses->share[0], first->velocity),
                         vec_scale(masses->share[1], second->velocity));
    first->velocity = vec_add(first->velocity, vec_scale(masses->share[1], change));
    second->velocity = vec_sub(second->velocity, vec_scale(masses->share[0], change));
    return (collision){.position = first->position,
                       .separation = separation,
                       .impulse = impulse,
                       .energy = vec_dot(impulse, centre),
                       .velocities = {first->velocity, second->velocity},
                       .species = {masses->species[0], masses->species[1]}};
}

/* One trial of the rejection method: the pair collides if `level`, drawn uniformly from zero to a
 * ceiling, lies below its rate. If so, `event` describes the collision. */
static inline bool try_collision(const collision_law *law, particle *first, particle *second,
                                 vec separation, double level, random_stream *stream,
                                 collision *event)
{
    double distance = vec_norm(separation);
    if (distance >= law->range)
        return false;

    /* The added Maxwell collisions take the lowest levels, and the kernel those above. */
    double added = distance < 1 ? law->maxwell_rate : 0;
    rule_kind rule = law->maxwell_rule;
    if (level >= added) {
        vec relative = vec_sub(first->velocity, second->velocity);
        if (level - added >= kernel_rate(law, separation, distance, relative))
            return false;
        rule = law->rule;
    }
    *event = collide(rule, &law->masses, first, second, separation, stream);
    return true;
}

#endif
