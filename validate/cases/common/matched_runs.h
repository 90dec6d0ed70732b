/* One state, sampled by the dynamics and by Monte Carlo with the same N in the same box. */
#ifndef CASES_MATCHED_RUNS_H
#define CASES_MATCHED_RUNS_H

#include "validate/cases/case.h"

typedef struct {
    const char *name; /* ends the name of each check */
    fluid shsd, mc;
} matched_runs;

/* An exact check of the result `name`. Resolutions here are the quick tier's, as fractions of the
 * value or of 1. */
void expect_same(vcase *c, const matched_runs *runs, const char *quantity, const char *name,
                 double resolution);

/* A figure for the next function to draw in. */
#define PAIR_FIGURE(identifier, name, caption)                                                     \
    FIGURE(identifier, name,                                                                       \
           caption                                                                                 \
           " Bins with under 0.03 pairs per particle are not judged, and have no residual.",       \
           "r / D", "g(r)", "SHSD − MC (%)", percent_off)

/* Judges the bins of g(r) that hold that many pairs, and draws g. Colour 1 adds Monte Carlo's. */
void expect_same_pairs(vcase *c, const figure *f, int colour, const matched_runs *runs,
                       double resolution);

#endif
