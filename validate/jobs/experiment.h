/* Anything that takes time is an experiment. It yields BATCHES rows of numbers, in one chain or in
 * several independent ones that are laid end to end and can run at the same time.
 *
 * A chain may run in another thread, on another rank, or in an earlier run that was interrupted. So
 *   - its rows are all that comes back: it writes nowhere else, not even through its plan;
 *   - its rows depend on the key and the seed alone: not on a clock, a file or another chain.
 *     Timings are the exception, and so give findings and never checks.
 * A plan may hold pointers, since it never leaves the process that made it. */
#ifndef JOBS_EXPERIMENT_H
#define JOBS_EXPERIMENT_H

#include "validate/verify/case.h"
#include "validate/verify/trace.h"

/* Fills `batches` rows, which start as zeros. It uses one thread, and no team. */
typedef shsd_status chain_function(const void *plan, uint64_t seed, size_t batches, double *rows,
                                   shsd_error *error);

typedef struct {
    const char *key; /* says all that the result depends on; experiments with one key run once */
    chain_function *run;
    const void *plan; /* from scratch() */
    size_t width;     /* of a row */
    size_t chains;    /* a power of two, up to BATCHES */
    double seconds;   /* an estimate, for all the chains on one core */
} experiment;

/* The rows come from the plan that the rehearsal gave; the plan of the second call is ignored. */
typedef struct {
    const double *rows;
} sample;

/* The seeds come from the run's seed and the key, so no result depends on which other cases ran. */
const sample *perform(vcase *c, experiment e);

trace column_of(const double *rows, size_t width, size_t column);

#endif
