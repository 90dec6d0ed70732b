/* Judging that two simulations are of one fluid, in its statics and in its dynamics. */
#ifndef CASES_SAME_FLUID_H
#define CASES_SAME_FLUID_H

#include "validate/cases/case.h"

/* `state`, measuring what expect_same_fluid() needs. Its step must divide 0.1. */
shsd_options with_likeness(shsd_options state);

typedef struct {
    figure pairs, velocities;
    double resolution; /* of p and the collision rate; those of the curves are in proportion */
} likeness;

/* Adds the figures. `difference` says what their residuals are: "less the exact engine". */
likeness likeness_open(vcase *c, const char *difference, double resolution);

void draw_likeness(likeness l, pen p, const fluid *f);

/* Checks p, the collision rate, g(r) and C(t), and draws `f` with its residuals. */
void expect_same_fluid(likeness l, pen p, const fluid *f, const fluid *standard);

#endif
