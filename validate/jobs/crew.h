/* Threads that run jobs, while the calling thread stays free to deal them out and to talk to other
 * ranks. Only that thread calls these functions. */
#ifndef JOBS_CREW_H
#define JOBS_CREW_H

#include "validate/jobs/job.h"

typedef struct crew crew;

typedef struct {
    job *job; /* NULL for none */
    shsd_status status;
    shsd_error error;
} outcome;

/* Calls `direct`, which must collect every job that it assigns. */
void with_crew(int threads, void (*direct)(crew *c, void *context), void *context);

/* A job holds its thread from being assigned until it is collected. */
bool crew_has_room(const crew *c);
bool crew_is_idle(const crew *c);
void crew_assign(crew *c, job *j);

/* Waits for a job to end, but not beyond a time of omp_get_wtime(). */
outcome crew_collect(crew *c, double deadline);

#endif
