/* Every verdict can be reached, and for the stated reason. */
#include <gsl/gsl_cdf.h>

#include "base/random.h"
#include "tests/test.h"
#include "validate/verify/check.h"

static arena memory;
static vcase the_case;
static random_stream stream;

static void set_up(void)
{
    the_case = (vcase){.memory = &memory};
    stream = random_open(1, RANDOM_TEST, 0, 0);
}

static void tear_down(void)
{
    arena_release(&memory);
}

/* Rehearses a check, and then makes it. */
#define JUDGE(call)                                                                                \
    do {                                                                                           \
        the_case =                                                                                 \
            (vcase){.memory = &memory, .suite_size = the_case.suite_size, .rehearsal = true};      \
        call;                                                                                      \
        the_case.rehearsal = false;                                                                \
        the_case.record.check_count = 0;                                                           \
        call;                                                                                      \
    } while (0)

static verdict last_verdict(void)
{
    return the_case.record.checks->verdict;
}

/* White noise whose mean has the given standard error. */
static trace noisy(double truth, double error)
{
    trace t = exactly(truth);
    for (int b = 0; b < BATCHES; b++)
        t.batch[b] += error * sqrt(BATCHES) * random_normal(&stream);
    return t;
}

static verdict verdict_of(trace measured, double expected, criterion rule)
{
    JUDGE(expect_equal(&the_case, "", measured, exactly(expected), rule));
    return last_verdict();
}

START_TEST(single_numbers)
{
    criterion exact = {.resolution = 0.01}, model = {.resolution = 0.01, .model = 0.02};
    ck_assert_int_eq(verdict_of(noisy(10, 0.01), 10, exact), VERDICT_PASS);
    ck_assert_int_eq(verdict_of(noisy(10.1, 0.01), 10, exact), VERDICT_FAIL);
    ck_assert_int_eq(verdict_of(noisy(10.1, 0.01), 10, model), VERDICT_PASS);
    ck_assert_int_eq(verdict_of(noisy(9.7, 0.01), 10, model), VERDICT_FAIL);
    ck_assert_int_eq(verdict_of(noisy(10, 0.1), 10, exact), VERDICT_INCONCLUSIVE);
    ck_assert_int_eq(verdict_of(noisy(12, 0.1), 10, exact), VERDICT_FAIL);
    ck_assert_int_eq(verdict_of(exactly(NAN), 10, model), VERDICT_FAIL);
    ck_assert_int_eq(verdict_of(exactly(10), INFINITY, model), VERDICT_FAIL);

    trace drifting = noisy(10, 0.001);
    for (int b = 0; b < BATCHES; b++)
        drifting.batch[b] += 0.1 * (b / (BATCHES - 1.0) - 0.5);
    ck_assert_int_eq(verdict_of(drifting, 10, exact), VERDICT_INCONCLUSIVE);
}
END_TEST

/* A small drift is plain in one side, and lost in the noise of the difference. */
START_TEST(an_unreliable_side_never_passes)
{
    trace slow = noisy(10, 1e-6), fast = noisy(10, 0.01);
    for (int b = 0; b < BATCHES; b++)
        slow.batch[b] += 0.001 * b / BATCHES;
    ck_assert(!trace_estimate(slow).reliable && trace_estimate(trace_sub(slow, fast)).reliable);

    JUDGE(expect_equal(&the_case, "", slow, fast, WITHIN(.resolution = 1)));
    ck_assert_int_eq(last_verdict(), VERDICT_INCONCLUSIVE);
    JUDGE(expect_equal(&the_case, "", fast, slow, WITHIN(.resolution = 1)));
    ck_assert_int_eq(last_verdict(), VERDICT_INCONCLUSIVE);
    JUDGE(expect_above(&the_case, "", slow, trace_shift(fast, -5)));
    ck_assert_int_eq(last_verdict(), VERDICT_INCONCLUSIVE);

    curve one = {"x", 3, (double[]){1, 2, 3}, (trace[]){fast, slow, fast}}, other = one;
    other.y = (trace[]){fast, fast, fast};
    JUDGE(expect_curve(&the_case, "", one, other, WITHIN(.resolution = 1)));
    ck_assert_int_eq(last_verdict(), VERDICT_INCONCLUSIVE);
}
END_TEST

START_TEST(one_sided_claims)
{
    const double values[] = {1.1, 1, 0.9, NAN};
    const verdict above[] = {VERDICT_PASS, VERDICT_INCONCLUSIVE, VERDICT_FAIL, VERDICT_FAIL};
    for (int k = 0; k < LENGTH(values); k++) {
        trace high = noisy(values[k], 0.01), low = noisy(-values[k], 0.01);
        JUDGE(expect_above(&the_case, "", high, exactly(1)));
        ck_assert_int_eq(last_verdict(), above[k]);
        JUDGE(expect_below(&the_case, "", low, exactly(-1)));
        ck_assert_int_eq(last_verdict(), above[k]);
    }
}
END_TEST

static verdict curve_verdict(int points, double offset, double spike, double shared_error)
{
    curve measured = {.variable = "x"}, expected = {.variable = "x"};
    trace shared = noisy(0, shared_error);
    for (int i = 0; i < points; i++) {
        curve_append(&the_case, &measured, i,
                     trace_add(shared, noisy(1 + offset + (i == 7 ? spike : 0), 0.01)));
        curve_append(&the_case, &expected, i, exactly(1));
    }
    JUDGE(expect_curve(&the_case, "", measured, expected, WITHIN(.resolution = 0.2)));
    return last_verdict();
}

START_TEST(curves)
{
    ck_assert_int_eq(curve_verdict(40, 0, 0, 0), VERDICT_PASS);
    ck_assert_int_eq(curve_verdict(40, 0, 0.1, 0), VERDICT_FAIL);
    ck_assert_int_eq(curve_verdict(40, 0.015, 0, 0), VERDICT_FAIL); /* no one point shows it */
    ck_assert_int_eq(curve_verdict(40, 0.015, 0, 0.02),
                     VERDICT_PASS); /* the points move together */
    ck_assert_int_eq(curve_verdict(40, 0, 0, 0.1), VERDICT_INCONCLUSIVE);
    ck_assert_int_eq(curve_verdict(0, 0, 0, 0), VERDICT_INCONCLUSIVE);
}
END_TEST

START_TEST(z_scores_have_unit_variance)
{
    enum { CHECKS = 2000 };
    double squares = 0;
    for (int k = 0; k < CHECKS; k++) {
        trace shared = noisy(5, 0.02);
        verdict_of(trace_ratio(trace_add(shared, noisy(5, 0.01)), shared), 2,
                   WITHIN(.resolution = 1));
        squares += pow(the_case.record.checks->z, 2) / CHECKS;
    }
    ck_assert_double_eq_tol(squares, 1, 5 * sqrt(2.0 / CHECKS));
}
END_TEST

START_TEST(every_point_of_a_curve_has_its_score)
{
    enum { POINTS = 2000 };
    curve_verdict(POINTS, 0, -0.08, 0);
    const check_record *k = the_case.record.checks;
    double squares = 0;
    for (int i = 0; i < POINTS; i++)
        squares += i == 7 ? 0 : pow(k->scores[i], 2) / POINTS;
    ck_assert_double_eq_tol(squares, 1, 5 * sqrt(2.0 / POINTS));
    ck_assert_double_lt(k->scores[7], -4);
}
END_TEST

/* Two replicas give Cauchy's law, whose quartile is 1; that of the normal law is 0.6745. */
START_TEST(a_score_allows_for_few_degrees_of_freedom)
{
    JUDGE(expect_below(&the_case, "", replicated((const double[]){0, 2}, 2), exactly(2)));
    const check_record *k = the_case.record.checks;
    ck_assert_double_eq_tol(k->z, -1, 1e-12);
    ck_assert_double_eq_tol(k->scores[0], -0.67449, 1e-5);
    ck_assert_int_eq(k->relation, RELATION_BELOW);
}
END_TEST

/* Student's t that is passed, either way, with a chance of 1% / shares / checks / comparisons. The
 * quantiles are from the finite series for even degrees of freedom (Abramowitz and Stegun, 26.7.4),
 * summed to 50 digits. */
static const struct {
    size_t cases, checks, points;
    int dof;
    double quantile;
} QUANTILES[] = {
    {1, 1, 1, 64, 4.000279},  /* 60 shares, however small the suite */
    {59, 1, 1, 64, 4.000279}, /* and still, with the spread's */
    {60, 1, 1, 64, 4.005173}, /* 61 */
    {1, 1, 1, 8, 6.615543},    {1, 1, 1, 2, 77.449984},  {1, 8, 1, 64, 4.595467},
    {99, 10, 1, 10, 8.150287}, {1, 2, 20, 64, 5.113975}, /* 20 points and 7 means */
};

START_TEST(chance_is_a_quantile_of_students_t)
{
    enum { MOST = 20 };
    size_t points = QUANTILES[_i].points;
    trace bar = estimated((shsd_estimate){1, 0.5, QUANTILES[_i].dof, true});
    curve measured = {"x", points, (double[MOST]){0}, scratch(&the_case, MOST, sizeof(trace))};
    for (size_t i = 0; i < points; i++)
        measured.y[i] = bar;
    the_case.suite_size = QUANTILES[_i].cases;
    criterion rule = {.resolution = 100};
    JUDGE(for (size_t k = 0; k < QUANTILES[_i].checks; k++) {
        if (points == 1)
            expect_equal(&the_case, "", bar, exactly(1), rule);
        else
            expect_curve(&the_case, "", measured, curve_level(&the_case, measured, 1), rule);
    });
    ck_assert_double_eq_tol(the_case.record.checks->chance / 0.5, QUANTILES[_i].quantile, 1e-6);
}
END_TEST

/* For the fewest degrees of freedom and the smallest chances, where an inverse may go astray. */
START_TEST(every_quantile_has_its_chance)
{
    for (int dof = 1; dof <= 64; dof++)
        for (uint64_t shares = 100; shares <= 1000000000000; shares *= 10) {
            the_case.suite_size = shares - 1;
            verdict_of(estimated((shsd_estimate){1, 1, dof, true}), 1, WITHIN(.resolution = 1));
            double tail = gsl_cdf_tdist_Q(the_case.record.checks->chance, dof);
            ck_assert_double_eq_tol(2 * tail * (double)shares, 0.01, 1e-4);
        }
}
END_TEST

START_TEST(the_verdict_turns_at_the_tolerance)
{
    const double allowed = 0.25 + 0.5 * QUANTILES[0].quantile;
    criterion rule = {.resolution = 2.001, .model = 0.25};
    for (int side = -1; side <= 1; side += 2) {
        ck_assert_int_eq(verdict_of(published(1 + side * (allowed - 1e-4), 0.5), 1, rule),
                         VERDICT_PASS);
        ck_assert_int_eq(verdict_of(published(1 + side * (allowed + 1e-4), 0.5), 1, rule),
                         VERDICT_FAIL);
    }
    ck_assert_int_eq(verdict_of(published(1, 0.5), 1, WITHIN(.resolution = 2)),
                     VERDICT_INCONCLUSIVE);
}
END_TEST

static void one_check_and_two_findings(vcase *c)
{
    report_gap(c, "gap", published(2, 0.01), exactly(1), "why");
    expect_equal(c, "check", published(1, 0.5), exactly(1), WITHIN(.resolution = 3));
    FINDING(c, expect_above(c, "timing", published(2, 0.01), exactly(1)));
}

START_TEST(findings_are_no_part_of_a_verdict)
{
    the_case.type = &(case_type){.run = one_check_and_two_findings};
    assert_ok(case_call(&the_case, true, &error) || case_call(&the_case, false, &error));
    const case_record *r = &the_case.record;
    ck_assert(r->verdict == VERDICT_PASS && r->check_count == 1 && r->finding_count == 2);
    ck_assert(r->findings[0].verdict == VERDICT_FAIL && r->findings[1].verdict == VERDICT_PASS);
    ck_assert_double_eq_tol(r->checks->chance / 0.5, QUANTILES[0].quantile, 1e-6);
}
END_TEST

static void quotient(const double *means, double *results, const void *context)
{
    (void)context;
    results[0] = means[0] / means[1];
}

START_TEST(the_jackknife_and_a_fit_agree_with_plain_arithmetic)
{
    trace inputs[] = {noisy(3, 0.01), noisy(2, 0.01)}, result;
    trace_apply(quotient, NULL, inputs, 2, &result, 1);
    shsd_estimate jackknife = trace_estimate(result),
                  plain = trace_estimate(trace_ratio(inputs[0], inputs[1]));
    ck_assert_double_eq_tol(jackknife.value, plain.value, 1e-4);
    ck_assert_double_eq_tol(jackknife.error, plain.error, 1e-4);

    curve parabola = {.variable = "x"};
    for (int x = 1; x <= 4; x++)
        curve_append(&the_case, &parabola, x, trace_mix(1, inputs[0], x * x, inputs[1]));
    trace fit[2];
    fit_powers(&the_case, parabola, (const double[]){1, 2, 3, 4}, (const double[]){0, 2}, 2, fit);
    for (int j = 0; j < 2; j++)
        ck_assert_double_eq_tol(fit[j].batch[17], inputs[j].batch[17], 1e-12);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, single_numbers);
    tcase_add_test(tests, an_unreliable_side_never_passes);
    tcase_add_test(tests, one_sided_claims);
    tcase_add_test(tests, curves);
    tcase_add_test(tests, z_scores_have_unit_variance);
    tcase_add_test(tests, every_point_of_a_curve_has_its_score);
    tcase_add_test(tests, a_score_allows_for_few_degrees_of_freedom);
    tcase_add_loop_test(tests, chance_is_a_quantile_of_students_t, 0, LENGTH(QUANTILES));
    tcase_add_test(tests, every_quantile_has_its_chance);
    tcase_add_test(tests, the_verdict_turns_at_the_tolerance);
    tcase_add_test(tests, findings_are_no_part_of_a_verdict);
    tcase_add_test(tests, the_jackknife_and_a_fit_agree_with_plain_arithmetic);
}
