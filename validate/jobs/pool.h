/* A pool of threads that run jobs, while the calling thread stays free to dispatch them and to talk
 * to other ranks. Only that thread calls these functions. */
#ifndef JOBS_POOL_H
#define JOBS_POOL_H

#include "validate/jobs/job.h"

typedef struct pool pool;

typedef struct {
    job *job; /* NULL for none */
    shsd_status status;
    shsd_error error;
} outcome;

/* Calls `dispatch`, which must collect every job that it submits. */
void with_pool(int threads, void (*dispatch)(pool *p, void *context), void *context);

/* A job holds its thread from being submitted until it is collected. */
bool pool_has_room(const pool *p);
bool pool_is_idle(const pool *p);
void pool_submit(pool *p, job *j);

/* Waits for a job to end, but not beyond a time of seconds_now(). */
outcome pool_collect(pool *p, double deadline);

#endif
