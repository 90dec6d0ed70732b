#include <gsl/gsl_cdf.h>

#include "base/estimate.h"
#include "base/random.h"
#include "tests/test.h"

enum { BATCHES = 256 };

/* Batch means of x' = a x + noise, which has mean zero and a correlation time of -1/ln a. */
static void autoregression(double a, int batch_length, uint64_t replica, double *batches)
{
    random_stream stream = random_open(1, RANDOM_TEST, replica, 0);
    double x = random_normal(&stream);
    for (int b = 0; b < BATCHES; b++) {
        batches[b] = 0;
        for (int i = 0; i < batch_length; i++) {
            x = a * x + sqrt(1 - a * a) * random_normal(&stream);
            batches[b] += x / batch_length;
        }
    }
}

static const double memories[] = {-0.5, 0, 0.5, 0.9, 0.95};

START_TEST(intervals_cover_the_truth)
{
    const int replicas = 3000; /* the coverage is then known to 0.004 */
    int covered = 0, trusted = 0;
    for (int r = 0; r < replicas; r++) {
        double batches[BATCHES];
        autoregression(memories[_i], 16, r, batches);
        shsd_estimate e = estimate_mean(batches, BATCHES);
        covered += fabs(e.value) < gsl_cdf_tdist_Qinv(0.025, e.dof) * e.error;
        trusted += e.reliable;
    }
    ck_assert_double_eq_tol((double)covered / replicas, 0.95, 0.02);
    ck_assert_int_eq(trusted, replicas);
}
END_TEST

START_TEST(a_series_of_ten_correlation_times_is_flagged)
{
    int trusted = 0;
    for (int r = 0; r < 500; r++) {
        double batches[BATCHES];
        autoregression(exp(-10.0 / BATCHES), 1, r, batches);
        trusted += estimate_mean(batches, BATCHES).reliable;
    }
    ck_assert_int_le(trusted, 10);
}
END_TEST

/* About 30 correlation times in few batches: those that slip through cover the truth too seldom. */
START_TEST(a_short_series_with_some_memory_is_flagged)
{
    int trusted = 0;
    for (int r = 0; r < 1000; r++) {
        double batches[BATCHES];
        autoregression(0.6, 1, r, batches);
        trusted += estimate_mean(batches, 64).reliable;
    }
    ck_assert_int_le(trusted, 20);
}
END_TEST

START_TEST(a_drift_under_white_noise_is_flagged)
{
    double batches[BATCHES];
    autoregression(0, 1, 0, batches);
    ck_assert(estimate_mean(batches, BATCHES).reliable);
    for (int b = 0; b < BATCHES; b++)
        batches[b] += 3.0 * b / BATCHES;
    ck_assert(!estimate_mean(batches, BATCHES).reliable);
}
END_TEST

START_TEST(degenerate_series)
{
    double batches[BATCHES];
    for (int b = 0; b < BATCHES; b++)
        batches[b] = 0.1;
    shsd_estimate constant = estimate_mean(batches, BATCHES);
    ck_assert(constant.value == 0.1 && constant.error == 0 && constant.reliable);
    for (size_t count = 0; count < 48; count++)
        ck_assert(!estimate_mean(batches, count).reliable);
    batches[7] = NAN;
    ck_assert(!estimate_mean(batches, BATCHES).reliable);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, intervals_cover_the_truth, 0, LENGTH(memories));
    tcase_add_test(tests, a_series_of_ten_correlation_times_is_flagged);
    tcase_add_test(tests, a_short_series_with_some_memory_is_flagged);
    tcase_add_test(tests, a_drift_under_white_noise_is_flagged);
    tcase_add_test(tests, degenerate_series);
}
