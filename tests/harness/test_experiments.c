/* Planning, sharing and seeding of simulations. */
#include <stdatomic.h>

#include "base/random.h"
#include "base/status.h"
#include "tests/harness/plan.h"
#include "validate/jobs/schedule.h"
#include "validate/verify/check.h"

static atomic_int chains_run;
static trace seen;

static shsd_status draw(const void *plan, uint64_t seed, size_t batches, double *rows,
                        shsd_error *error)
{
    if (plan)
        return FAIL(error, SHSD_NO_MEMORY, "%s", (const char *)plan);
    chains_run++;
    random_stream stream = random_open(seed, RANDOM_TEST, 0, 0);
    for (size_t b = 0; b < batches; b++)
        rows[b] = random_normal(&stream);
    return SHSD_OK;
}

static trace ask(vcase *c, const char *key)
{
    return column_of(perform(c, (experiment){key, draw, NULL, 1, 4, 1})->rows, 1, 0);
}

static void honest(vcase *c)
{
    seen = ask(c, "shared");
    expect_equal(c, "mean", seen, exactly(0), WITHIN(.resolution = 1, .floor = 1));
}

static void wrong(vcase *c)
{
    expect_equal(c, "mean", trace_add(ask(c, "own"), ask(c, "shared")), exactly(2),
                 WITHIN(.resolution = 1));
}

static void checks_nothing(vcase *c)
{
    ask(c, "shared");
}

static void skips(vcase *c)
{
    skip(c, "too costly");
}

static void peeks_before_checking(vcase *c)
{
    if (trace_mean(ask(c, "shared")) != 0)
        honest(c);
}

static void peeks_before_asking(vcase *c)
{
    ask(c, trace_mean(ask(c, "shared")) != 0 ? "more" : "shared");
}

static int adjusted;

/* Fits one part of its check to the data; or last only the name, which it may. */
static void peeks_before_judging(vcase *c)
{
    trace t = ask(c, "shared");
    double parts[5] = {1, 1, 1, 0, 0};
    parts[adjusted] += fabs(trace_mean(t));
    expect_equal(c, text(c, "%g", parts[4]), t, exactly(0),
                 WITHIN(.resolution = parts[0], .model = parts[1], .floor = parts[2]));
    (parts[3] > 0 ? expect_above : expect_below)(c, "side", t, exactly(0));
}

static void breaks(vcase *c)
{
    perform(c, (experiment){"broken", draw, "it broke", 1, 2, 1});
}

static void reuses_a_key(vcase *c)
{
    perform(c, (experiment){"shared", draw, NULL, 2, 4, 1});
}

static void splits_unevenly(vcase *c)
{
    perform(c, (experiment){"thirds", draw, NULL, 1, 3, 1});
}

static verdict verdicts[4];

static shsd_status run_cases(void (*const *functions)(vcase *), int count, uint64_t seed,
                             int threads, shsd_error *error)
{
    case_type types[4];
    for (int k = 0; k < count; k++)
        types[k] = (case_type){"group/case", "", functions[k]};
    suite *s = NULL;
    shsd_status status = suite_plan(&(suite_settings){.seed = seed, .threads = threads},
                                    (const case_type *[]){types, types + 1, types + 2, types + 3},
                                    (size_t)count, &s, error);
    if (status == SHSD_OK)
        status = suite_run(s, NULL, error);
    for (int k = 0; k < count; k++)
        verdicts[k] = suite_report(s)->cases[k].verdict;
    suite_free(s);
    return status;
}

#define CASES(...) ((void (*const[])(vcase *)){__VA_ARGS__})

START_TEST(a_shared_simulation_runs_once)
{
    chains_run = 0;
    assert_ok(run_cases(CASES(honest, wrong, checks_nothing, skips), 4, 1, 2, &error));
    ck_assert_int_eq(chains_run, 8);
    ck_assert(verdicts[0] == VERDICT_PASS && verdicts[1] == VERDICT_FAIL);
    ck_assert(verdicts[2] == VERDICT_INCONCLUSIVE && verdicts[3] == VERDICT_SKIPPED);
    ck_assert(seen.batch[0] != seen.batch[BATCHES / 4]); /* each chain has its own seed */
}
END_TEST

START_TEST(results_depend_on_the_seed_and_not_on_other_cases)
{
    assert_ok(run_cases(CASES(honest), 1, 1, 1, &error));
    double alone = trace_mean(seen);
    assert_ok(run_cases(CASES(wrong, honest), 2, 1, 3, &error));
    ck_assert_double_eq(trace_mean(seen), alone);
    assert_ok(run_cases(CASES(honest), 1, 2, 1, &error));
    ck_assert_double_ne(trace_mean(seen), alone);
}
END_TEST

START_TEST(a_case_cannot_change_its_plan_after_seeing_data)
{
    assert_fails(run_cases(CASES(peeks_before_checking), 1, 1, 1, &error), SHSD_NO_CONVERGENCE,
                 "planned 0 checks");
    assert_fails(run_cases(CASES(peeks_before_asking), 1, 1, 1, &error), SHSD_NO_CONVERGENCE,
                 "did not plan");
}
END_TEST

START_TEST(a_case_cannot_change_a_criterion_after_seeing_data)
{
    for (adjusted = 0; adjusted < 4; adjusted++)
        assert_fails(run_cases(CASES(peeks_before_judging), 1, 1, 1, &error), SHSD_NO_CONVERGENCE,
                     "group/case changed the check");
    assert_ok(run_cases(CASES(peeks_before_judging), 1, 1, 1, &error));
}
END_TEST

START_TEST(an_experiment_that_breaks_the_contract_is_refused)
{
    assert_fails(run_cases(CASES(honest, reuses_a_key), 2, 1, 1, &error), SHSD_NO_CONVERGENCE,
                 "another experiment the key shared");
    assert_fails(run_cases(CASES(splits_unevenly), 1, 1, 1, &error), SHSD_NO_CONVERGENCE,
                 "into 3 chains");
}
END_TEST

START_TEST(a_failed_simulation_ends_the_run_with_its_reason)
{
    assert_fails(run_cases(CASES(honest, breaks), 2, 1, 2, &error), SHSD_NO_MEMORY, "it broke");
}
END_TEST

static const struct {
    const char *name, *size;
} paper_sizes[] = {{"structure/pair-correlation", "--particles 10000 "},
                   {"structure/structure-factor", "--particles 100000"},
                   {"structure/equation-of-state", "--particles 100000"},
                   {"structure/consistency", "--particles 100000"},
                   {"fluctuations/static-matrix", "--box 300,"},
                   {"bead/tail", "--box 25 "}};

START_TEST(the_paper_tier_has_the_papers_sizes)
{
    workload w = {0};
    vcase c = {*registered_case(paper_sizes[_i].name), TIER_PAPER, .memory = &w.memory,
               .workload = &w};
    assert_ok(case_call(&c, true, &error));
    ck_assert_uint_gt(w.dataset_count, 0);
    for (size_t k = 0; k < w.dataset_count; k++)
        ck_assert_ptr_nonnull(strstr(w.datasets[k]->experiment.key, paper_sizes[_i].size));
    arena_release(&w.memory);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_shared_simulation_runs_once);
    tcase_add_test(tests, results_depend_on_the_seed_and_not_on_other_cases);
    tcase_add_test(tests, a_case_cannot_change_its_plan_after_seeing_data);
    tcase_add_test(tests, a_case_cannot_change_a_criterion_after_seeing_data);
    tcase_add_test(tests, an_experiment_that_breaks_the_contract_is_refused);
    tcase_add_test(tests, a_failed_simulation_ends_the_run_with_its_reason);
    tcase_add_loop_test(tests, the_paper_tier_has_the_papers_sizes, 0, LENGTH(paper_sizes));
}
