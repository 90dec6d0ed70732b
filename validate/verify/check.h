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

/* The same without the means, for points whose errors are correlated in a way that is not known. */
void expect_points(vcase *c, const char *name, curve measured, curve expected, criterion rule);

/* These pass if the claim holds by more than chance allows, and fail if its opposite does. */
void expect_above(vcase *c, const char *name, trace measured, trace bound);
void expect_below(vcase *c, const char *name, trace measured, trace bound);

/* For what has no noise, such as a sum that is conserved to rounding. */
void expect_negligible(vcase *c, const char *name, double value, double limit, const char *reason);

/* Makes a finding of any of those: it is compared and reported alike, but in record.findings, where
 * it plays no part in a verdict or the exit status. FINDING(c, expect_below(c, "cost", ...)); */
#define FINDING(c, expectation) ((c)->finding = true, (expectation), (void)((c)->finding = false))

/* A finding of how far a measurement is from a prediction that is not expected to hold. */
void report_gap(vcase *c, const char *name, trace measured, trace predicted, const char *why);

/* The chance of a false alarm that each case has, and that the spread of the scores has. */
double false_alarm_share(size_t suite_size);

#endif
