/* When a pair in free flight collides. It has a budget, drawn from Exp(1), and collides once the
 * integral of its rate has used that up. For the shsd kernel the integral is the sum of the rises
 * of u along the path. */
#ifndef EXACT_EVENTS_PATH_H
#define EXACT_EVENTS_PATH_H

#include "model/bonds.h"
#include "model/collision.h"

/* The squared distance at time t is square + 2 dot t + speed_square t^2. */
typedef struct {
    double square, dot, speed_square;
} path;

static inline path path_of(vec separation, vec relative_velocity)
{
    return (path){vec_square(separation), vec_dot(separation, relative_velocity),
                  vec_square(relative_velocity)};
}

/* The time of the kernel's collision, or INFINITY if there is none. It may also give INFINITY for
 * one that comes after `horizon`. */
double kernel_collision_time(const collision_law *law, path p, double budget, double horizon);

/* The same for a constant rate within `range`. */
double steady_collision_time(double rate, double range, path p, double budget);

/* And for a bond. */
double bond_collision_time(const bond_type *type, path p, double budget);

#endif
