/* The stopping rule of --precision, and the limit of a vanishing step. */
#include <gsl/gsl_cdf.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/random.h"
#include "base/series.h"
#include "tests/library/fluid.h"

/* Series of mean 1 and variance 1, whose correlations decay exponentially. The first stops when its
 * error bar has few degrees of freedom, and so is at its noisiest. */
static const struct {
    double correlation_time, precision;
} noises[] = {{20, 0.2}, {5, 0.06}, {0.01, 0.02}};

static shsd_estimate stopped_run(int which, uint64_t replica, uint64_t *steps)
{
    random_stream stream = random_open(1, RANDOM_TEST, replica, (uint64_t)which);
    double memory = exp(-1 / noises[which].correlation_time), x = random_normal(&stream);
    series *s = series_create(1);
    shsd_estimate e = NO_ESTIMATE;
    bool made = false;
    for (uint64_t look = 0;
         (look = shsd_precision_next_look(e, noises[which].precision, s->rows, &made)) > s->rows;) {
        while (s->rows < look) {
            x = memory * x + sqrt(1 - memory * memory) * random_normal(&stream);
            series_add(s, &(double){1 + x});
        }
        e = series_estimate(s, 0);
    }
    *steps += s->rows;
    free(s);
    return e;
}

/* The share has a standard error of 0.5%. */
START_TEST(stopped_runs_cover_the_mean)
{
    enum { REPLICAS = 2000 };
    uint64_t steps = 0;
    int covered = 0, missed_aim = 0;
    for (int replica = 0; replica < REPLICAS; replica++) {
        shsd_estimate e = stopped_run(_i, (uint64_t)replica, &steps);
        missed_aim += !e.reliable || e.error > noises[_i].precision * e.value;
        covered += fabs(e.value - 1) <= gsl_cdf_tdist_Pinv(0.975, e.dof) * e.error;
    }
    double least = 1 / tanh(0.5 / noises[_i].correlation_time) / pow(noises[_i].precision, 2);
    double length = (double)steps / REPLICAS / least;
    printf("correlation time %g: %.1f%% covered, in %.2f times the least length\n",
           noises[_i].correlation_time, 100.0 * covered / REPLICAS, length);
    ck_assert_int_eq(missed_aim, 0);
    ck_assert_double_gt(covered, 0.93 * REPLICAS);
    ck_assert(_i == 0 || length < 1.7);
}
END_TEST

START_TEST(one_lucky_error_bar_does_not_stop_a_run)
{
    shsd_estimate sharp = {1, 1e-9, 64, true}, doubtful = {1, 1e-9, 64, false};
    bool made = false;
    ck_assert_uint_eq(shsd_precision_next_look(sharp, 0.01, 1000, &made), 2000);
    ck_assert_uint_eq(shsd_precision_next_look(doubtful, 0.01, 2000, &(bool){true}), 4000);
    ck_assert_uint_eq(shsd_precision_next_look(sharp, 0.01, 2000, &made), 2000);
    ck_assert_uint_gt(shsd_precision_next_look((shsd_estimate){0, 1, 64, true}, 0.01, 500, NULL),
                      500);
}
END_TEST

START_TEST(the_limit_has_the_order_of_the_engine)
{
    shsd_options *options = _i ? OPTIONS("phi", "0.3", "chi", "1", "box", "5", "engine", "grid",
                                         "displacement", "true", "dt", "0.05")
                               : OPTIONS("phi", "0.3", "chi", "1", "box", "5");
    shsd_simulation *coarse = NULL, *finer = NULL;
    shsd_results *results = NULL;
    shsd_estimate limit = {0};
    assert_ok(shsd_create(options, &coarse, &error));
    assert_ok(shsd_create_finer(options, coarse, &finer, &error));
    ck_assert(shsd_state_hash(finer) != shsd_state_hash(coarse));
    ck_assert_double_eq(shsd_time_step(finer), shsd_time_step(coarse) / 3);
    assert_ok(shsd_run(coarse, 300, &error));
    assert_ok(shsd_run(finer, 900, &error));
    assert_ok(shsd_results_extrapolated(coarse, finer, &results, &error));
    assert_ok(shsd_number(results, "collision_rate", &limit, &error));

    shsd_estimate a = number_of(finer, "collision_rate"), b = number_of(coarse, "collision_rate");
    double gain = _i ? 3 : 9;
    ck_assert_double_eq_tol(limit.value, (gain * a.value - b.value) / (gain - 1), 1e-12);
    ck_assert_double_eq_tol(limit.error, hypot(gain * a.error, b.error) / (gain - 1), 1e-12);

    assert_fails(shsd_results_extrapolated(finer, coarse, NULL, &error), SHSD_BAD_INPUT,
                 "not made");
    assert_ok(shsd_options_set(options, "chi", "0.5", &error));
    assert_fails(shsd_create_finer(options, coarse, NULL, &error), SHSD_BAD_INPUT,
                 "not the options");
    assert_fails(shsd_create_finer(options, NULL, NULL, &error), SHSD_BAD_INPUT, "coarse");
    shsd_results_free(results);
    shsd_free(finer);
    shsd_free(coarse);
    shsd_options_free(options);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, stopped_runs_cover_the_mean, 0, LENGTH(noises));
    tcase_add_test(tests, one_lucky_error_bar_does_not_stop_a_run);
    tcase_add_loop_test(tests, the_limit_has_the_order_of_the_engine, 0, 2);
}
