/* A job is one chain of one experiment: the unit of work that is dealt out, and kept. */
#ifndef JOBS_JOB_H
#define JOBS_JOB_H

#include "validate/jobs/experiment.h"

/* An experiment that some rehearsal asked for, with room for its results. */
typedef struct booking {
    experiment experiment;
    double *rows;
    sample sample;          /* all that cases see */
    double seconds;         /* as they were spent */
    const vcase *last_user; /* these two keep a case from counting it twice */
    bool last_use_rehearsed;
} booking;

typedef struct {
    booking *booking;
    size_t chain;
    uint64_t seed;
    double estimate; /* of the seconds */

    double *values; /* its part of the rows */
    size_t value_count;
    double seconds; /* of processor time */
} job;

/* The longest first, and in the same order on every rank. They belong to the laboratory. */
job *list_jobs(laboratory *lab, size_t *count);

shsd_status job_simulate(job *j, shsd_error *error);

#endif
