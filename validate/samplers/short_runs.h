/* Many short runs of one set-up by several engines, from the same starts. They need no steady
 * state, so they take any options; and being independent, their error bars need no long run. */
#ifndef SAMPLERS_SHORT_RUNS_H
#define SAMPLERS_SHORT_RUNS_H

#include "validate/samplers/fluid.h"

enum { MOST_METHODS = 3 };

typedef enum {
    SHORT_RATE,
    SHORT_PRESSURE,
    SHORT_MEMORY,           /* of the velocities, over a time of 0.15 at kT = 1 */
    SHORT_ENERGY,           /* kinetic, at the end */
    SHORT_CONTACT,          /* the pressure on the walls, or the density at the beads */
    SHORT_DEFINED_RATE,     /* these two are summed over the pairs of each frame, by the */
    SHORT_DEFINED_PRESSURE, /* definition of the process and not by any code of the engines */
    SHORT_QUANTITIES
} short_quantity;

typedef struct {
    const char *name;
    engine_kind engine;
    const engine_type *forced; /* one of the exact engine's methods, or NULL */
    uint64_t steps;            /* in a frame */
    bool defined;              /* whether to take the sums over all pairs */
} short_method;

typedef struct {
    shsd_options options;
    double (*shape)(double r);          /* u, if the options have a table */
    uint64_t frames;                    /* of 0.05 at kT = 1 */
    short_method methods[MOST_METHODS]; /* the first also makes the starts */
} short_runs;

typedef struct {
    trace of[MOST_METHODS][SHORT_QUANTITIES];
} short_results;

const short_results *sample_short_runs(vcase *c, short_runs runs);

#endif
