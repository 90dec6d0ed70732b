/* A workload with one experiment, of chains that draw a few random numbers. */
#ifndef TESTS_HARNESS_DRAWS_H
#define TESTS_HARNESS_DRAWS_H

#include <stdatomic.h>

#include "base/random.h"
#include "validate/jobs/schedule.h"

#define scratch scratch_folder /* the harness has a function of that name */
#include "tests/report/scratch.h"
#undef scratch

enum { CHAINS = 16 };

typedef struct {
    double rows[BATCHES];
    shsd_status status;
    shsd_error error;
} findings;

static atomic_int chains_run;

/* It adds to the rows, so it would show anything that was left in them. */
static inline shsd_status draw(const void *plan, uint64_t seed, size_t batches, double *rows,
                               shsd_error *error)
{
    (void)plan, (void)error;
    random_stream stream = random_open(seed, RANDOM_TEST, 0, 0);
    for (size_t b = 0; b < batches; b++)
        rows[b] += random_normal(&stream);
    chains_run++;
    return SHSD_OK;
}

/* Runs the experiment, and keeps its work in the folder "kept". */
static inline findings find_out(suite_settings settings, chain_function *run, const void *plan)
{
    workload w = {.settings = settings};
    vcase c = {&(case_type){.name = "group/case"}, .memory = &w.memory, .workload = &w,
               .rehearsal = true};
    const sample *s = perform(&c, (experiment){"draws", run, plan, 1, CHAINS, 1});
    cache kept = team_leads(settings.team) ? cache_open(&w, "kept") : (cache){0};
    findings f = {0};
    f.status = run_experiments(&w, &kept, &f.error);
    memcpy(f.rows, s->rows, sizeof f.rows);
    arena_release(&w.memory);
    return f;
}

static inline void assert_same(const findings *one, const findings *other)
{
    ck_assert_msg(one->status == SHSD_OK, "%s", one->error.message);
    ck_assert_msg(other->status == SHSD_OK, "%s", other->error.message);
    for (int b = 0; b < BATCHES; b++)
        ck_assert(one->rows[b] == other->rows[b] && one->rows[b] != 0);
}

#endif
