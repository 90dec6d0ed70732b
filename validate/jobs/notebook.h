/* Finished jobs, kept until the report is written so that an interrupted run can go on. Each has a
 * file, whose name is a fingerprint of all that the job depends on. So runs that differ can share a
 * folder, and never see each other's work. The format is in docs/validation.md. */
#ifndef JOBS_NOTEBOOK_H
#define JOBS_NOTEBOOK_H

#include "validate/jobs/fingerprint.h"
#include "validate/jobs/job.h"

typedef struct {
    const char *folder; /* it is made when there is something to keep; NULL keeps nothing */
    fingerprint run;    /* the build, the tier and the inputs */
} notebook;

/* For this build and this run. If the build cannot be identified it warns, and keeps nothing. */
notebook notebook_open(laboratory *lab, const char *folder);

shsd_status notebook_write(const notebook *n, const job *j, shsd_error *error);

/* Gives the job its values and seconds, or returns false unless they are there and whole. */
bool notebook_read(const notebook *n, job *j);

/* Removes these jobs, and the folder if that empties it. Returns whether anything is left. */
bool notebook_erase(const notebook *n, const job *jobs, size_t count);

#endif
