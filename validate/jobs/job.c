#include "validate/jobs/job.h"

#include <stdlib.h>
#include <string.h>

#include "base/random.h"
#include "base/status.h"
#include "validate/jobs/clock.h"

static uint64_t seed_of(uint64_t run_seed, const char *key, size_t chain)
{
    uint64_t hash = 0xcbf29ce484222325U; /* FNV-1a; another hash would change every result */
    for (const char *letter = key; *letter; letter++)
        hash = (hash ^ (unsigned char)*letter) * 0x100000001b3U;
    random_stream stream = random_open(run_seed, RANDOM_REPLICA, hash, chain);
    return random_bits(&stream);
}

static job job_of(dataset *d, size_t chain, uint64_t run_seed)
{
    const experiment *e = &d->experiment;
    size_t value_count = BATCHES / e->chains * e->width;
    return (job){.dataset = d,
                 .chain = chain,
                 .seed = seed_of(run_seed, e->key, chain),
                 .estimate = e->seconds / (double)e->chains,
                 .values = d->rows + chain * value_count,
                 .value_count = value_count};
}

static int longest_first(const void *one, const void *other)
{
    const job *a = one, *b = other;
    if (a->estimate != b->estimate)
        return a->estimate < b->estimate ? 1 : -1;
    return (a->seed > b->seed) - (a->seed < b->seed);
}

job *list_jobs(workload *w, size_t *count)
{
    job *jobs = NULL;
    *count = 0;
    for (size_t k = 0; k < w->dataset_count; k++)
        for (size_t chain = 0; chain < w->datasets[k]->experiment.chains; chain++)
            *APPEND(&w->memory, jobs, *count) = job_of(w->datasets[k], chain, w->settings.seed);
    if (jobs)
        qsort(jobs, *count, sizeof *jobs, longest_first);
    return jobs;
}

shsd_status job_simulate(job *j, shsd_error *error)
{
    const experiment *e = &j->dataset->experiment;
    shsd_error why = {""};
    double began = thread_seconds();
    memset(j->values, 0, j->value_count * sizeof *j->values);
    shsd_status status = e->run(e->plan, j->seed, BATCHES / e->chains, j->values, &why);
    j->seconds = thread_seconds() - began;
    return status == SHSD_OK ? SHSD_OK : FAIL(error, status, "%s (in %s)", why.message, e->key);
}
