/* C(t) against a direct sum over stored velocities. The grid engine reorders its particles. */
#include "shsd.h"
#include "tests/test.h"

enum { PARTICLES = 60, SAMPLES = 50, POINTS = 7 };

static shsd_status create(const char *max_lag, shsd_simulation **s, shsd_error *failure)
{
    const char *const words[][2] = {
        {"engine", "grid"},   {"phi", "0.4"},     {"chi", "1"},
        {"particles", "60"},  {"dt", "0.05"},     {"sample-every", "0.1"},
        {"temperature", "2"}, {"boost", "3,0,0"}, {"measure", "velocity-autocorrelation"},
        {"max-lag", max_lag}};
    shsd_options *options = NULL;
    assert_ok(shsd_options_create(&options, &error));
    for (int k = 0; k < LENGTH(words); k++)
        assert_ok(shsd_options_set(options, words[k][0], words[k][1], &error));
    shsd_status status = shsd_create(options, s, failure);
    shsd_options_free(options);
    return status;
}

/* Over the pairs of samples that lie in one stretch of `unbroken` samples. */
static double direct_sum(double velocities[SAMPLES][3 * PARTICLES], int lag, int unbroken)
{
    double sum = 0;
    int terms = 0;
    for (int t = 0; t < SAMPLES; t++)
        for (int k = 0; k < 3 * PARTICLES && t % unbroken >= lag; k++, terms++) {
            double flow = k % 3 ? 0 : 3;
            sum += (velocities[t][k] - flow) * (velocities[t - lag][k] - flow);
        }
    return sum / terms;
}

/* The second time, unmeasured steps come between the stretches. */
START_TEST(it_equals_the_direct_sum)
{
    int unbroken = _i ? 10 : SAMPLES;
    static double velocities[SAMPLES][3 * PARTICLES];
    shsd_simulation *s = NULL;
    assert_ok(create("0.6", &s, &error));
    for (int t = 0; t < SAMPLES; t++) {
        assert_ok(shsd_warm_up(s, t % unbroken ? 0 : 5, &error));
        assert_ok(shsd_run(s, 2, &error));
        shsd_particles(s, NULL, NULL, velocities[t]);
    }
    shsd_results *results = NULL;
    size_t points = 0;
    const double *t = NULL;
    const shsd_estimate *c = NULL;
    assert_ok(shsd_results_create(s, &results, &error));
    assert_ok(shsd_curve(results, "velocity_autocorrelation", &points, &t, &c, &error));
    ck_assert_uint_eq(points, POINTS);
    for (int lag = 0; lag < POINTS; lag++) {
        ck_assert_double_eq_tol(t[lag], 0.1 * lag, 1e-12);
        ck_assert_double_eq_tol(
            c[lag].value,
            direct_sum(velocities, lag, unbroken) / direct_sum(velocities, 0, unbroken), 1e-12);
    }
    shsd_results_free(results);
    shsd_free(s);
}
END_TEST

START_TEST(too_few_or_too_many_lags_are_refused)
{
    shsd_simulation *s = NULL;
    assert_fails(create("0.05", &s, &error), SHSD_BAD_INPUT, "--max-lag 0.05 must span");
    assert_fails(create("1e9", &s, &error), SHSD_BAD_INPUT, "1 to 500 samples");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, it_equals_the_direct_sum, 0, 2);
    tcase_add_test(tests, too_few_or_too_many_lags_are_refused);
}
