/* The verdict rules. See docs/verdicts.md.
 *
 * A check fails if the difference exceeds the model tolerance by more than chance allows. It is
 * inconclusive if chance allows more than its resolution, or if its error bar cannot be trusted. */
#ifndef VERIFY_CHECK_H
#define VERIFY_CHECK_H

#include "validate/verify/curve.h"

/* The first two are fractions of the expected value, or of `floor` if that is larger. */
typedef struct {
    double resolution;  /* the largest difference that chance may excuse */
    double model;       /* the tolerance of an approximation; zero for an exact claim */
    const char *reason; /* for that tolerance */
    double floor;
} criterion;

/* expect_equal(c, "p", measured, expected, WITHIN(.resolution = 0.001)) */
#define WITHIN(...) ((criterion){__VA_ARGS__})

void expect_equal(vcase *c, const char *name, trace measured, trace expected, criterion rule);

/* One check for a whole curve: of each point, and of the mean residual of the whole, of its
 * halves and of its quarters, which shows a smooth departure that no one point would. */
void expect_curve(vcase *c, const char *name, curve measured, curve expected, criterion rule);

/* These pass if the claim holds by more than chance allows, and fail if its opposite does. */
void expect_above(vcase *c, const char *name, trace measured, trace bound);
void expect_below(vcase *c, const char *name, trace measured, trace bound);

/* For what has no noise, such as a sum that is conserved to rounding. */
void expect_negligible(vcase *c, const char *name, double value, double limit, const char *reason);

#endif
