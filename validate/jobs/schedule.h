/* Running all that the rehearsals asked for, on every thread of every rank. */
#ifndef JOBS_SCHEDULE_H
#define JOBS_SCHEDULE_H

#include "validate/jobs/cache.h"

/* Collective. The leader takes what it can from its cache, writes all else in it, and ends with
 * every result; the other ranks end with only some. */
shsd_status run_experiments(workload *w, cache *c, shsd_error *error);

/* How long that is expected to take, from the start. */
double estimated_wall_seconds(workload *w);

#endif
