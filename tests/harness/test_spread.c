/* The pooled scores of synthetic runs: their law if the error bars are right, and the verdict if
 * they are not. */
#include <stdio.h>

#include "base/random.h"
#include "tests/test.h"
#include "validate/verify/check.h"
#include "validate/verify/spread.h"

static arena memory;
static vcase c;
static random_stream stream;

/* Rehearses a check, and then makes it. The pool keeps the scores of earlier ones. */
#define JUDGE(call)                                                                                \
    do {                                                                                           \
        c = (vcase){.memory = &memory,                                                             \
                    .suite_size = 100000,                                                          \
                    .rehearsal = true,                                                             \
                    .pool = c.pool,                                                                \
                    .pool_count = c.pool_count};                                                   \
        call;                                                                                      \
        c.rehearsal = false;                                                                       \
        c.record = (case_record){0};                                                               \
        call;                                                                                      \
    } while (0)

static void begin_run(void)
{
    arena_release(&memory);
    c = (vcase){.memory = &memory};
}

static void set_up(void)
{
    stream = random_open(1, RANDOM_TEST, 0, 0);
    begin_run();
}

static void tear_down(void)
{
    arena_release(&memory);
}

static trace noise(void)
{
    trace t = exactly(0);
    for (int b = 0; b < BATCHES; b++)
        t.batch[b] = sqrt(12) * (random_uniform(&stream) - 0.5);
    return t;
}

/* The same mean, with an error bar that is `factor` times what it should be. */
static void expect_zero(trace t, double factor)
{
    trace wrong = trace_shift(trace_scale(factor, t), (1 - factor) * trace_mean(t));
    JUDGE(expect_equal(&c, "", wrong, exactly(0), WITHIN(.resolution = 10, .floor = 1)));
}

/* The quick way in: noise() has a mean with a standard error of 1/16, and the mixtures below too.
 */
static void pool_directly(trace t, double factor)
{
    pool_score(&c, sqrt(BATCHES) * trace_mean(t) / factor, t);
}

/* Single numbers; curves of 12 points that move together, as a time correlation's do; and sets of 5
 * numbers that all but repeat each other. */
static void add_mixed_checks(void (*add)(trace, double), int sets, double factor)
{
    for (int set = 0; set < sets; set++) {
        for (int k = 0; k < 16; k++)
            add(noise(), factor);
        trace point = noise(), common = noise();
        for (int k = 0; k < 12; k++)
            add(point = trace_mix(0.9, point, sqrt(1 - 0.9 * 0.9), noise()), factor);
        for (int k = 0; k < 5; k++)
            add(trace_mix(k % 2 ? -0.96 : 0.96, common, 0.28, noise()), factor);
    }
}

static spread_record spread(void)
{
    return judge_spread(&memory, &c, 1, false_alarm_share(0));
}

START_TEST(the_mean_square_has_the_variance_that_is_claimed)
{
    const int runs = 80;
    double mean = 0, variance = 0, dof = 0;
    for (int run = 0; run < runs; run++) {
        begin_run();
        add_mixed_checks(pool_directly, 7, 1);
        spread_record s = spread();
        ck_assert_int_eq(s.verdict, VERDICT_PASS);
        mean += s.mean_square / runs;
        variance += pow(s.mean_square - 1, 2) * s.dof / 2 / runs;
        dof += s.dof / runs;
    }
    printf("mean square %.3f, with %.2f times the variance of %.0f degrees of freedom\n", mean,
           variance, dof);
    ck_assert_double_eq_tol(mean, 1, 4 * sqrt(2 / dof / runs));
    ck_assert_double_eq_tol(variance, 1, 4 * sqrt(2.0 / runs));
}
END_TEST

/* These have about the degrees of freedom of the quick tier. */
START_TEST(wrong_error_bars_fail)
{
    const double factors[] = {0.71, 0.8, 1.25, 1.3};
    add_mixed_checks(expect_zero, 36, factors[_i]);
    spread_record s = spread();
    ck_assert_int_eq(s.verdict, VERDICT_FAIL);
    ck_assert(factors[_i] < 1 ? s.mean_square > s.highest : s.mean_square < s.lowest);
}
END_TEST

START_TEST(copies_count_once)
{
    for (int k = 0; k < 150; k++) {
        trace t = noise();
        for (int copy = 0; copy < 4; copy++)
            expect_zero(t, 1);
    }
    spread_record s = spread();
    ck_assert_double_eq_tol(s.dof, (double)s.scores / 4, 0.15 * s.dof);
}
END_TEST

START_TEST(few_scores_are_not_judged)
{
    ck_assert_int_eq(spread().verdict, VERDICT_SKIPPED);
    add_mixed_checks(expect_zero, 3, 0.7);
    ck_assert_int_eq(spread().verdict, VERDICT_SKIPPED);
    ck_assert_uint_gt(spread().scores, 80);
}
END_TEST

START_TEST(only_exact_checks_with_a_history_are_pooled)
{
    criterion exact = {.resolution = 10, .floor = 1};
    trace stored = noise(), balance = exactly(0), drifting = noise();
    for (int b = 0; b < BATCHES; b++) {
        balance.batch[b] = stored.batch[b] - (b ? stored.batch[b - 1] : 0);
        drifting.batch[b] += 0.05 * (b - 127.5);
    }
    JUDGE(expect_equal(&c, "", noise(), exactly(0),
                       WITHIN(.resolution = 10, .model = 0.1, .floor = 1)));
    JUDGE(expect_equal(&c, "", exactly(1), exactly(1), exact));
    JUDGE(expect_equal(&c, "", noise(), published(0, 1), exact));
    JUDGE(expect_equal(&c, "", noise(), exactly(100), exact));
    JUDGE(expect_equal(&c, "", balance, exactly(0), exact));
    JUDGE(expect_equal(&c, "", drifting, exactly(0), exact));
    JUDGE(expect_above(&c, "", noise(), exactly(-1)));
    JUDGE(report_gap(&c, "", noise(), exactly(0.01), ""));
    ck_assert_uint_eq(spread().scores, 0);
    JUDGE(expect_equal(&c, "", noise(), exactly(0), exact));
    ck_assert_uint_eq(spread().scores, 1);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, the_mean_square_has_the_variance_that_is_claimed);
    tcase_add_loop_test(tests, wrong_error_bars_fail, 0, 4);
    tcase_add_test(tests, copies_count_once);
    tcase_add_test(tests, few_scores_are_not_judged);
    tcase_add_test(tests, only_exact_checks_with_a_history_are_pooled);
}
