#include "validate/harness/experiment.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/random.h"
#include "base/status.h"
#include "validate/harness/progress.h"

static sample *find(const laboratory *lab, const char *key)
{
    for (size_t k = 0; k < lab->sample_count; k++)
        if (strcmp(lab->samples[k]->experiment.key, key) == 0)
            return lab->samples[k];
    return NULL;
}

const sample *perform(vcase *c, experiment e)
{
    sample *s = find(c->lab, e.key);
    if (!s && !c->rehearsal)
        require(c,
                FAIL(&c->error, SHSD_NO_CONVERGENCE, "%s did not plan %s", c->type->name, e.key));
    if (!s) {
        s = scratch(c, 1, sizeof *s);
        *s = (sample){.experiment = e, .rows = scratch(c, BATCHES * e.width, sizeof(double))};
        /* NOLINTNEXTLINE(bugprone-sizeof-expression): it is an array of pointers */
        *APPEND(&c->lab->memory, c->lab->samples, c->lab->sample_count) = s;
    }
    if (s->last_user != c || s->last_use_rehearsed != c->rehearsal)
        c->record.seconds += c->rehearsal ? e.seconds : s->seconds;
    s->last_user = c;
    s->last_use_rehearsed = c->rehearsal;
    return s;
}

trace column_of(const double *rows, size_t width, size_t column)
{
    trace t = {0};
    for (size_t b = 0; b < BATCHES; b++)
        t.batch[b] = rows[b * width + column];
    return t;
}

/* One chain of one experiment. */
typedef struct {
    sample *sample;
    size_t chain;
    double estimate;
} job;

static int longest_first(const void *one, const void *other)
{
    double a = ((const job *)one)->estimate, b = ((const job *)other)->estimate;
    return (a < b) - (a > b);
}

static job *list_jobs(laboratory *lab, size_t *count)
{
    job *jobs = NULL;
    for (size_t k = 0; k < lab->sample_count; k++) {
        const experiment *e = &lab->samples[k]->experiment;
        for (size_t chain = 0; chain < e->chains; chain++)
            *APPEND(&lab->memory, jobs, *count) =
                (job){lab->samples[k], chain, e->seconds / (double)e->chains};
    }
    if (jobs)
        qsort(jobs, *count, sizeof *jobs, longest_first);
    return jobs;
}

static uint64_t seed_of(const job *j, uint64_t run_seed)
{
    uint64_t hash = 0xcbf29ce484222325U; /* FNV-1a */
    for (const char *letter = j->sample->experiment.key; *letter; letter++)
        hash = (hash ^ (unsigned char)*letter) * 0x100000001b3U;
    random_stream stream = random_open(run_seed, RANDOM_REPLICA, hash, j->chain);
    return random_bits(&stream);
}

static double thread_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static shsd_status run_job(const job *j, uint64_t run_seed, double *seconds, shsd_error *error)
{
    const experiment *e = &j->sample->experiment;
    size_t batches = BATCHES / e->chains;
    double began = thread_seconds();
    shsd_status status = e->run(e->plan, seed_of(j, run_seed), batches,
                                j->sample->rows + j->chain * batches * e->width, error);
    *seconds = thread_seconds() - began;
    return status;
}

static int thread_count(const laboratory *lab)
{
    return lab->settings.threads > 0 ? lab->settings.threads : omp_get_max_threads();
}

static double estimated_work(const laboratory *lab)
{
    double seconds = 0;
    for (size_t k = 0; k < lab->sample_count; k++)
        seconds += lab->samples[k]->experiment.seconds;
    return seconds;
}

double estimated_wall_seconds(const laboratory *lab)
{
    return estimated_work(lab) / thread_count(lab);
}

shsd_status run_experiments(laboratory *lab, shsd_error *error)
{
    size_t count = 0;
    const job *jobs = list_jobs(lab, &count);
    progress meter =
        progress_begin(lab->settings.progress, count, estimated_work(lab), thread_count(lab));
    shsd_status status = SHSD_OK;

#pragma omp parallel for schedule(dynamic) num_threads(thread_count(lab))
    for (size_t k = 0; k < count; k++) {
        shsd_status mine = SHSD_OK;
#pragma omp critical(experiments)
        mine = status;
        if (mine != SHSD_OK)
            continue;

        double seconds = 0;
        shsd_error why = {""};
        mine = run_job(&jobs[k], lab->settings.seed, &seconds, &why);
#pragma omp critical(experiments)
        {
            if (mine != SHSD_OK && status == SHSD_OK)
                status =
                    FAIL(error, mine, "%s (in %s)", why.message, jobs[k].sample->experiment.key);
            jobs[k].sample->seconds += seconds;
            progress_advance(&meter, jobs[k].estimate);
        }
    }
    progress_end(&meter);
    return status;
}
