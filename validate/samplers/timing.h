/* Methods timed against each other, by the processor time of one job. They take turns in each of
 * many rounds, so that whatever else slows the machine drops out of their ratios.
 *
 * These are the only experiments whose rows depend on a clock. They may give findings, and never
 * checks. */
#ifndef SAMPLERS_TIMING_H
#define SAMPLERS_TIMING_H

#include "validate/samplers/dpd.h"
#include "validate/samplers/fluid.h"

enum { MOST_TIMED = 5 };

typedef struct {
    shsd_options options;
    dpd_settings dpd; /* runs in place of the options, if it has particles */
    double time_unit; /* of this method, in that of the others; zero stands for 1 */
} timed_method;

typedef struct {
    const double *rows; /* a round's seconds per particle and unit of time, for each method */
} timings;

/* Each turn simulates about `turn` units of time. */
timings time_methods(vcase *c, const timed_method *methods, int count, double turn);

/* The cost of one method over that of another, by their places in the list. */
trace cost_ratio(timings t, int one, int other);

#endif
