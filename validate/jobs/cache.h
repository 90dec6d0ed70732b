/* Finished jobs, kept until the report is written so that an interrupted run can go on. Each has a
 * file, whose name is a digest of all that the job depends on. So runs that differ can share a
 * folder, and never see each other's work. The format is in docs/storage.md. */
#ifndef JOBS_CACHE_H
#define JOBS_CACHE_H

#include "validate/jobs/job.h"

typedef struct {
    const char *folder; /* it is made when there is something to keep; NULL keeps nothing */
    uint64_t run;       /* a digest of the build, the tier and the inputs */
    void (*warn)(const char *format, ...) __attribute__((format(printf, 1, 2))); /* or NULL */
} cache;

/* For this build and this run. If the build cannot be identified it warns, and keeps nothing. */
cache cache_open(workload *w, const char *folder);

/* A full disk costs only the means to resume, so a failure is a warning, given once. */
void cache_write(cache *c, const job *j);

/* Gives the job its values and seconds, or returns false unless they are there and whole. */
bool cache_read(const cache *c, job *j);

/* Removes these jobs, and the folder if that empties it. Returns whether anything is left. */
bool cache_erase(const cache *c, const job *jobs, size_t count);

#endif
