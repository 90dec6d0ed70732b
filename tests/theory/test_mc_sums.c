/* The cells and the neighbour lists against a loop over all pairs, in random boxes from thin to
 * huge. */
#include "base/random.h"
#include "mc.h"
#include "potentials.h"

enum { PARTICLES = 150, BINS = 7 };

typedef struct {
    double energy, p, pairs[BINS];
} plain_sums;

static plain_sums sum_all_pairs(const model *m, const double *x, const double *sides, double r_max)
{
    plain_sums sums = {.p = 1};
    for (int i = 0; i < PARTICLES; i++)
        for (int j = 0; j < i; j++) {
            double r = 0, slope;
            for (int axis = 0; axis < 3; axis++)
                r = hypot(r, remainder(x[3 * i + axis] - x[3 * j + axis], sides[axis]));
            sums.energy += model_energy(r, &slope, m) / PARTICLES;
            sums.p -= r * slope / (3 * PARTICLES);
            if (r < r_max)
                sums.pairs[(int)(r / r_max * BINS)]++;
        }
    return sums;
}

START_TEST(one_sweep_measures_what_all_pairs_give)
{
    random_stream stream = random_open(1, RANDOM_TEST, (uint64_t)_i, 0);
    model m = {(form)(_i % 3), 1 + 5 * random_uniform(&stream)};
    double sides[3], x[3 * PARTICLES];
    for (int axis = 0; axis < 3; axis++)
        sides[axis] = model_range(&m) * (_i < 3 ? 2 : 2 * pow(12, pow(random_uniform(&stream), 2)));
    double r_max = fmin(sides[0], fmin(sides[1], sides[2])) / 2 * (_i % 2 ? 1 : 0.6);

    shsd_pair *pair = model_pair(&m);
    shsd_mc *mc;
    assert_ok(shsd_mc_create(pair, PARTICLES, sides, NULL, (uint64_t)_i, &mc, &error));
    assert_ok(shsd_mc_measure_g(mc, r_max, BINS, 0, &error));
    assert_ok(shsd_mc_warm_up(mc, 10, &error));
    assert_ok(shsd_mc_run(mc, 3, &error));
    shsd_mc_clear(mc);
    assert_ok(shsd_mc_run(mc, 1, &error));
    shsd_mc_positions(mc, x);

    plain_sums plain = sum_all_pairs(&m, x, sides, r_max);
    ck_assert_double_eq_tol(shsd_mc_excess_energy(mc).value, plain.energy, 2e-6 * plain.p);
    assert_close(shsd_mc_compressibility_factor(mc).value, plain.p, 2e-6);
    for (int b = 0; b < BINS; b++) {
        double shell = 4 * M_PI / 3 * (pow(b + 1, 3) - pow(b, 3)) * pow(r_max / BINS, 3);
        double ideal = PARTICLES * (PARTICLES - 1) / 2.0 * shell / (sides[0] * sides[1] * sides[2]);
        ck_assert_double_eq_tol(shsd_mc_g(mc, (size_t)b).value * ideal, plain.pairs[b], 1e-6);
    }
    ck_assert(isnan(shsd_mc_g(mc, BINS).value));
    shsd_mc_free(mc);
    shsd_pair_free(pair);
}
END_TEST

/* Stiff and dense, so that moves are short; and for long enough that every anchor moves. */
START_TEST(neighbour_lists_miss_no_pair)
{
    model m = {_i % 2 ? QUADRATIC : LINEAR, _i % 2 ? 100 : 15};
    double thin = 2.5 + _i / 2.0, side = sqrt(PARTICLES / 1.05 / thin), x[3 * PARTICLES];
    double sides[3] = {side, thin, side};
    shsd_pair *pair = model_pair(&m);
    shsd_mc *mc;
    assert_ok(shsd_mc_create(pair, PARTICLES, sides, NULL, (uint64_t)_i, &mc, &error));
    assert_ok(shsd_mc_warm_up(mc, 100, &error));
    for (int round = 0; round < 10; round++) {
        assert_ok(shsd_mc_warm_up(mc, 50, &error));
        shsd_mc_clear(mc);
        assert_ok(shsd_mc_run(mc, 1, &error));
        ck_assert_ptr_nonnull(mc->lists.of);
        shsd_mc_positions(mc, x);
        assert_close(shsd_mc_compressibility_factor(mc).value, sum_all_pairs(&m, x, sides, 1).p,
                     1e-5);
    }
    shsd_mc_free(mc);
    shsd_pair_free(pair);
}
END_TEST

START_TEST(hard_spheres_never_overlap)
{
    model hard = {LINEAR, INFINITY};
    shsd_pair *pair = model_pair(&hard);
    double side = cbrt(PARTICLES * M_PI / 6 / (double[]){0.5, 0.2, 1e-15}[_i]), x[3 * PARTICLES];
    double sides[3] = {side, side, side};
    shsd_mc *mc;
    assert_ok(shsd_mc_create(pair, PARTICLES, sides, NULL, 1, &mc, &error));
    for (int round = 0; round < 10; round++) {
        shsd_mc_positions(mc, x);
        ck_assert_double_eq(sum_all_pairs(&hard, x, sides, 1 - 1e-6).pairs[BINS - 1], 0);
        assert_ok(shsd_mc_warm_up(mc, 5, &error));
    }
    shsd_mc_free(mc);
    shsd_pair_free(pair);
}
END_TEST

START_TEST(given_positions_are_wrapped_and_kept)
{
    model well = {WELL, 3};
    shsd_pair *pair = model_pair(&well);
    shsd_mc *mc;
    double given[] = {0.5, -1, 12, 3, 1, -1e-30}, wrapped[] = {0.5, 3, 2, 0, 1, 0}, x[6];
    assert_ok(shsd_mc_create(pair, 2, (double[]){3, 4, 5}, given, 1, &mc, &error));
    shsd_mc_positions(mc, x);
    for (int i = 0; i < 6; i++)
        ck_assert_double_eq_tol(x[i], wrapped[i], 1e-9);
    shsd_mc_free(mc);
    shsd_pair_free(pair);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, one_sweep_measures_what_all_pairs_give, 0, 60);
    tcase_add_loop_test(tests, neighbour_lists_miss_no_pair, 0, 6);
    tcase_add_loop_test(tests, hard_spheres_never_overlap, 0, 3);
    tcase_add_test(tests, given_positions_are_wrapped_and_kept);
}
