/* A job is one chain of one experiment: the unit of work that is scheduled and cached. */
#ifndef JOBS_JOB_H
#define JOBS_JOB_H

#include "validate/jobs/experiment.h"
#include "validate/jobs/suite.h"

/* An experiment that some rehearsal asked for, with room for its results. */
typedef struct {
    experiment experiment;
    double *rows;
    sample sample;          /* all that cases see */
    double seconds;         /* as they were spent */
    const vcase *last_user; /* these two keep a case from counting it twice */
    bool last_use_rehearsed;
} dataset;

/* All the experiments of a run. It starts zeroed but for its settings; release its memory. */
typedef struct workload {
    suite_settings settings;
    arena memory;
    dataset **datasets;
    size_t dataset_count;
    bool resumed; /* whether a job was kept from an earlier run */
} workload;

typedef struct {
    dataset *dataset;
    size_t chain;
    uint64_t seed;
    double estimate; /* of the seconds */

    double *values; /* its part of the rows */
    size_t value_count;
    double seconds; /* of processor time */
} job;

/* The longest first, and in the same order on every rank. They belong to the workload. */
job *list_jobs(workload *w, size_t *count);

shsd_status job_simulate(job *j, shsd_error *error);

#endif
