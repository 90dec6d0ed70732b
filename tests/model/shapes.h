/* Potentials for tests to tabulate. */
#ifndef TESTS_MODEL_SHAPES_H
#define TESTS_MODEL_SHAPES_H

#include <math.h>

#include "model/potential.h"

static inline double lennard_jones(double r)
{
    return 4 * (pow(r, -12) - pow(r, -6));
}

/* A core, a well, a barrier and a second well, out to r = 1.5. */
static inline double rippled(double r)
{
    return (r < 0.5 ? 400 * (0.5 - r) * (0.5 - r) : 0) + 0.8 * cos(3 * M_PI * r);
}

/* At up to 1001 evenly spaced points. */
static inline shsd_status tabulate_shape(double (*shape)(double), double first, double last,
                                         int count, potential *u, shsd_error *error)
{
    double r[1001], energy[1001];
    for (int k = 0; k < count; k++) {
        r[k] = first + (last - first) * k / (count - 1);
        energy[k] = shape(r[k]);
    }
    return potential_tabulate(r, energy, (size_t)count, u, error);
}

#endif
