#include <complex.h>
#include <gsl/gsl_cdf.h>
#include <stdio.h>
#include <string.h>

#include "base/estimate.h"
#include "base/random.h"
#include "tests/test.h"

enum { BATCHES = 256 };

/* A stationary series of mean zero: a sum of two parts, each the real part of z' = a z + noise with
 * a = exp(i frequency - 1 / time). Times are in samples. */
typedef struct {
    double size, time, frequency;
} part;

static void simulate(const part parts[2], int batch_length, uint64_t replica, double *batches)
{
    random_stream stream = random_open(1, RANDOM_TEST, replica, 0);
    memset(batches, 0, BATCHES * sizeof *batches);
    for (const part *p = parts; p < parts + 2 && p->size > 0; p++) {
        double complex a = cexp(I * p->frequency - 1 / p->time), z = 0;
        double kick = sqrt(1 - exp(-2 / p->time));
        for (int i = 0; i < BATCHES * batch_length; i++) {
            double complex noise = random_normal(&stream);
            if (p->frequency > 0)
                noise += I * random_normal(&stream);
            z = i > 0 ? a * z + kick * noise : noise;
            batches[i / batch_length] += p->size * creal(z) / batch_length;
        }
    }
}

typedef struct {
    double covered, trusted; /* shares of the replicas */
} record;

static record record_of(const part parts[2], int batch_length, size_t count, int replicas)
{
    int covered = 0, trusted = 0;
    for (int r = 0; r < replicas; r++) {
        double batches[BATCHES];
        simulate(parts, batch_length, r, batches);
        shsd_estimate e = estimate_mean(batches, count);
        covered += fabs(e.value) < gsl_cdf_tdist_Qinv(0.025, e.dof) * e.error;
        trusted += e.reliable;
    }
    return (record){(double)covered / replicas, (double)trusted / replicas};
}

/* Each is 2048 samples long. A tail makes half the variance of the mean. */
static const struct {
    const char *name;
    part parts[2];
} kinds[] = {{"white", {{1, 1e-3, 0}}},
             {"alternating", {{1, 1.5, M_PI}}},
             {"AR(1), 1000 correlation times", {{1, 2, 0}}},
             {"AR(1), 200 correlation times", {{1, 10, 0}}},
             {"oscillating, 4 periods a decay", {{1, 10, 2.5}}},
             {"oscillating, half a period a decay", {{1, 10, 0.3}}},
             {"fast, with a tail of 200 correlation times", {{1, 1, 0}, {0.33, 10, 0}}},
             {"fast, with a tail of 100 correlation times", {{1, 1, 0}, {0.23, 20, 0}}}};

START_TEST(intervals_cover_the_truth)
{
    record r = record_of(kinds[_i].parts, 8, BATCHES, 10000); /* coverage is known to 0.0025 */
    printf("%s: %.3f covered, %.3f trusted\n", kinds[_i].name, r.covered, r.trusted);
    ck_assert_double_eq_tol(r.covered, 0.95, 0.02);
    ck_assert_double_gt(r.trusted, 0.99);
}
END_TEST

/* A tail that is slower still is too faint to see in one run. This is the harm that it does. */
START_TEST(a_hidden_tail_costs_some_coverage)
{
    record r = record_of((const part[]){{1, 1, 0}, {0.16, 40, 0}}, 8, BATCHES, 4000);
    printf("fast, with a tail of 50 correlation times: %.3f covered, %.3f trusted\n", r.covered,
           r.trusted);
    ck_assert_double_gt(r.covered, 0.88);
}
END_TEST

/* Of 256 samples. In the last, those that slipped through would cover the truth too seldom. */
static const struct {
    const char *name;
    part parts[2];
    size_t count;
} short_kinds[] = {{"10 correlation times", {{1, 25, 0}}, BATCHES},
                   {"5 periods", {{1, 100, 0.12}}, BATCHES},
                   {"30 correlation times in 64 samples", {{1, 2, 0}}, 64}};

START_TEST(a_short_series_is_flagged)
{
    record r = record_of(short_kinds[_i].parts, 1, short_kinds[_i].count, 1000);
    printf("%s: %.3f trusted\n", short_kinds[_i].name, r.trusted);
    ck_assert_double_le(r.trusted, 0.02);
}
END_TEST

START_TEST(a_drift_under_white_noise_is_flagged)
{
    double batches[BATCHES];
    simulate(kinds[0].parts, 1, 0, batches);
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
    tcase_add_loop_test(tests, intervals_cover_the_truth, 0, LENGTH(kinds));
    tcase_add_test(tests, a_hidden_tail_costs_some_coverage);
    tcase_add_loop_test(tests, a_short_series_is_flagged, 0, LENGTH(short_kinds));
    tcase_add_test(tests, a_drift_under_white_noise_is_flagged);
    tcase_add_test(tests, degenerate_series);
}
