/* The ladder of lags and the choice of a window, on random walks whose coefficients are known. */
#include <stdlib.h>

#include "base/random.h"
#include "measure/plateau.h"
#include "shsd.h"
#include "tests/test.h"

START_TEST(the_ladder_is_a_plain_sum_over_stretches)
{
    enum { SAMPLES = 500 };
    static double walk[SAMPLES][FLUX_MOMENTS], sums[TRANSPORT_WIDTH];
    static helfand_ladder ladder;
    random_stream stream = random_open(1, RANDOM_REPLICA, 0, 0);
    for (uint64_t t = 0; t < SAMPLES; t++) {
        for (int m = 0; m < FLUX_MOMENTS; m++)
            walk[t][m] = random_uniform(&stream);
        ladder_add(&ladder, t, walk[t], sums);
    }
    for (int rung = 0; rung < RUNGS; rung++) {
        uint64_t lag = rung_lag(rung), stride = lag < 4 ? 1 : lag / (lag % 3 ? 4 : 6);
        double count = 0, squares = 0;
        for (uint64_t t = 0; t + lag < SAMPLES; t += stride) {
            count++;
            squares += pow(walk[t + lag][8] - walk[t][8], 2);
        }
        ck_assert_double_eq(sums[rung_column(rung) + SUM_STRETCHES], count);
        ck_assert_double_eq_tol(sums[rung_column(rung) + SUM_SQUARES + PART_TRACE], squares, 1e-9);
    }
}

/* A flux with a large mean, impulses that give a coefficient of 1, and a part that gives another 1
 * and relaxes in `memory` samples. The particles diffuse freely, and so give no hint of that. */
static shsd_results *measure_walk(double memory, uint64_t samples, uint64_t seed)
{
    series *rows = series_create(TRANSPORT_WIDTH);
    helfand_ladder *ladder = calloc(1, sizeof *ladder);
    shsd_results *results = calloc(1, sizeof *results);
    ck_assert(rows && ladder && results);
    random_stream stream = random_open(seed, RANDOM_REPLICA, 0, 0);
    double moments[FLUX_MOMENTS] = {0}, slow[FLUX_MOMENTS] = {0};
    for (uint64_t t = 0; t < samples; t++) {
        for (int m = 0; m < FLUX_MOMENTS; m++) {
            slow[m] += (sqrt(24) * (random_uniform(&stream) - 0.5) - slow[m]) / memory;
            moments[m] += 100 + slow[m] + sqrt(24) * (random_uniform(&stream) - 0.5);
        }
        double row[TRANSPORT_WIDTH] = {[COLUMN_SAMPLE_TIME] = 1};
        ladder_add(ladder, t, moments, row);
        for (int rung = 0; rung < RUNGS; rung++) {
            row[rung_column(rung) + SUM_TRACER_STRETCHES] = 1;
            row[rung_column(rung) + SUM_DISPLACEMENTS] = 3 * (double)rung_lag(rung);
        }
        series_add(rows, row);
    }
    report_plateaus(rows, &(fluid_scales){1, 1, 1, 0.3, .mass = 1}, &(species_set){0}, results);
    free(rows);
    free(ladder);
    return results;
}

START_TEST(error_bars_cover_the_truth_whatever_the_memory)
{
    enum { WALKS = 16 };
    const char *names[] = {"bulk_viscosity", "thermal_conductivity", "shear_viscosity"};
    double memory = (double[]){2, 15}[_i], count = 0, sum = 0, squares = 0;
    for (uint64_t seed = 0; seed < WALKS; seed++) {
        shsd_results *results = measure_walk(memory, 30000, seed);
        for (int k = 0; k < LENGTH(names); k++) {
            shsd_estimate e;
            assert_ok(shsd_number(results, names[k], &e, &error));
            double z = (e.value - (k == 2 ? 4 : 2)) / e.error; /* shear has two parts */
            if (e.reliable)
                count++, sum += z, squares += z * z;
        }
        shsd_results_free(results);
    }
    ck_assert_double_gt(count, 0.9 * WALKS * LENGTH(names));
    ck_assert_double_lt(fabs(sum / count), 0.8);
    ck_assert_double_eq_tol(sqrt(squares / count), 1.1, 0.5);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_ladder_is_a_plain_sum_over_stretches);
    tcase_add_loop_test(tests, error_bars_cover_the_truth_whatever_the_memory, 0, 2);
}
