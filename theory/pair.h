/* The fields of a pair potential. */
#ifndef THEORY_PAIR_H
#define THEORY_PAIR_H

#include <math.h>

#include "internal.h"

typedef enum { CORE_LINEAR, CORE_QUADRATIC, CORE_HARD, CORE_CUSTOM } core_shape;

struct shsd_pair {
    core_shape shape;
    double range;  /* the built-in shapes are made with 1, and may be given another */
    double height; /* u(0) */
    bool attracts; /* u < 0 somewhere */
    bool unstable; /* a dense enough fluid is known to collapse */
    shsd_pair_function *u;
    const void *context;

    /* Optional: the first r beyond this one where u has an extremum. Without it, a bump that fits
     * between two points of a quadrature cannot be seen. */
    double (*next_turn)(double r, const void *context);
};

/* u and du/dr at any r >= 0. */
static inline double core_energy(const shsd_pair *pair, double r, double *slope)
{
    *slope = 0;
    if (r >= pair->range)
        return 0;
    double overlap = 1 - r / pair->range;
    switch (pair->shape) {
    case CORE_LINEAR:
        *slope = -pair->height / pair->range;
        return pair->height * overlap;
    case CORE_QUADRATIC:
        *slope = -2 * pair->height / pair->range * overlap;
        return pair->height * overlap * overlap;
    case CORE_HARD:
        return INFINITY;
    default:
        return pair->u(r, slope, pair->context);
    }
}

enum { MOST_KINDS = THEORY_MOST_SPECIES * (THEORY_MOST_SPECIES + 1) / 2 };

/* Numbers the pairs of species, so that those of n species come before kind_of_pair(n, 0). */
static inline unsigned kind_of_pair(unsigned a, unsigned b)
{
    return a > b ? a * (a + 1) / 2 + b : b * (b + 1) / 2 + a;
}

static inline double density_of_phi(double phi)
{
    return 6 / M_PI * phi;
}

shsd_status core_check_stable(const shsd_pair *pair, shsd_error *error);

#endif
