/* Anything that takes time is an experiment. It yields BATCHES rows of numbers, in one chain or in
 * several independent ones that are laid end to end and can run at the same time. */
#ifndef HARNESS_EXPERIMENT_H
#define HARNESS_EXPERIMENT_H

#include "validate/harness/case.h"
#include "validate/harness/trace.h"

/* Fills `batches` rows. It is called from any thread, and uses only that one. */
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

typedef struct sample {
    experiment experiment;
    double *rows;
    double seconds;         /* as they were spent */
    const vcase *last_user; /* these two keep a case from counting it twice */
    bool last_use_rehearsed;
} sample;

/* The seeds come from the run's seed and the key, so no result depends on which other cases ran. */
const sample *perform(vcase *c, experiment e);

trace column_of(const double *rows, size_t width, size_t column);

/* Runs all that the rehearsals asked for, the longest first, on all the threads. */
shsd_status run_experiments(laboratory *lab, shsd_error *error);

/* How long that is expected to take. */
double estimated_wall_seconds(const laboratory *lab);

#endif
