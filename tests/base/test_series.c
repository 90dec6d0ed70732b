#include <stdlib.h>

#include "base/random.h"
#include "base/series.h"
#include "tests/test.h"

static const int lengths[] = {1, 255, 256, 257, 512, 513, 100003};

START_TEST(every_row_counts_in_the_mean)
{
    series *s = series_create(2);
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < lengths[_i]; i++)
            series_add(s, (double[]){i, round});
        ck_assert_double_eq(series_estimate(s, 0).value, (lengths[_i] - 1) / 2.0);
        ck_assert_double_eq(series_mean(s, 1), round);
        series_clear(s);
    }
    ck_assert(isnan(series_mean(s, 0)) && !series_estimate(s, 0).reliable);
    free(s);
}
END_TEST

static double ratio(const double *means, const void *context)
{
    (void)context;
    return means[0] / means[1];
}

START_TEST(shared_noise_cancels_in_a_ratio)
{
    const int rows = 10000;
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    series *s = series_create(3);
    for (int i = 0; i < rows; i++) {
        double shared = 5 + random_normal(&stream), own = 0.01 * random_normal(&stream);
        series_add(s, (double[]){2 * shared + own, shared, own});
    }
    shsd_estimate result;
    assert_ok(series_derive(s, ratio, NULL, &result, &error));
    ck_assert_double_eq_tol(result.value, 2, 5 * result.error);
    ck_assert_double_eq_tol(result.error / series_estimate(s, 2).error, 1.0 / 5, 0.004);
    ck_assert_double_eq_tol(series_estimate(s, 1).error * sqrt(rows), 1, 0.4);
    free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_row_counts_in_the_mean, 0, LENGTH(lengths));
    tcase_add_test(tests, shared_noise_cancels_in_a_ratio);
}
