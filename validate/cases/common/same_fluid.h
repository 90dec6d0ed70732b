/* Judging that two simulations are of one fluid, in its statics and in its dynamics. */
#ifndef CASES_SAME_FLUID_H
#define CASES_SAME_FLUID_H

#include "validate/cases/case.h"

/* `state`, measuring what expect_same_fluid() needs. Its step must divide 0.1. */
shsd_options with_pairs_and_velocities(shsd_options state);

/* C(t) for t > 0. */
curve velocity_autocorrelation_of(vcase *c, const fluid *f);

typedef struct {
    figure pairs, velocities;
    double resolution; /* of p and the collision rate; those of the curves are in proportion */
} fluid_comparison;

/* The words say what the figures' residuals are, "less the exact engine", and their lines. */
fluid_comparison comparing(const char *residual, const char *lines, double resolution);

void draw_fluid(vcase *c, fluid_comparison how, pen p, const fluid *f);

/* Checks p, the collision rate, g(r) and C(t), and draws `f` with its residuals. */
void expect_same_fluid(vcase *c, fluid_comparison how, pen p, const fluid *f,
                       const fluid *standard);

#endif
