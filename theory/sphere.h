/* What the predictions for a sphere share. */
#ifndef THEORY_SPHERE_H
#define THEORY_SPHERE_H

#include <math.h>

#include "shsd_theory.h"

shsd_status sphere_check(const shsd_sphere *sphere, shsd_error *error);

static inline bool in_box(const shsd_sphere *sphere)
{
    return isfinite(sphere->box_side);
}

/* beta = b / (a + 2b) for a slip length b: 0 without slip, and 1/2 with perfect slip. */
static inline double slip_parameter(const shsd_sphere *sphere)
{
    return sphere->slip_length > 0 ? 1 / (sphere->radius / sphere->slip_length + 2) : 0;
}

static inline double displaced_mass(const shsd_sphere *sphere)
{
    return 4 * M_PI / 3 * pow(sphere->radius, 3) * sphere->density;
}

/* The share of the box that the sphere fills. */
static inline double volume_fraction_of(const shsd_sphere *sphere)
{
    return 4 * M_PI / 3 * pow(sphere->radius / sphere->box_side, 3);
}

#endif
