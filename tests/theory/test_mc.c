/* The Monte Carlo's averages against answers that are known. */
#include "potentials.h"

static shsd_mc *sample(const model *m, size_t particles, double side, size_t bins, uint64_t sweeps)
{
    shsd_pair *pair = model_pair(m);
    shsd_mc *mc;
    assert_ok(shsd_mc_create(pair, particles, (double[]){side, side, side}, NULL, 1, &mc, &error));
    shsd_pair_free(pair);
    assert_ok(shsd_mc_warm_up(mc, 100 + 4000 / particles, &error));
    if (bins)
        assert_ok(shsd_mc_measure_g(mc, side / 2, bins, 0, &error));
    assert_ok(shsd_mc_run(mc, sweeps, &error));
    return mc;
}

static void assert_agrees(shsd_estimate found, double truth, double allowance, double resolution)
{
    ck_assert_double_lt(found.error, resolution);
    ck_assert_double_le(fabs(found.value - truth), 4.5 * found.error + allowance);
}

static const model two_body[] = {
    {LINEAR, 1}, {QUADRATIC, 4}, {WELL, 8}, {LINEAR, 1e4}, {LINEAR, INFINITY}};

/* The separation has the weight exp(-u) / Z, with Z = V - 2 B2, and the mean virial is 6 B2 / Z. */
START_TEST(two_particles_follow_the_boltzmann_factor)
{
    const model *m = &two_body[_i];
    double range = model_range(m), side = 2.5 * range, volume = pow(side, 3);
    double b2 = 2 * M_PI * (pow(range, 3) / 3 - boltzmann_moment(m, 2, 0, range));
    double z = volume - 2 * b2;
    shsd_mc *mc = sample(m, 2, side, 5, 400000);
    assert_agrees(shsd_mc_compressibility_factor(mc), 1 + b2 / z, 0, 0.004);
    for (size_t bin = _i < 3 ? 2 : 4; bin < 5; bin++) {
        double r0 = side / 10 * (double)bin, r1 = r0 + side / 10;
        double mean = 3 * boltzmann_moment(m, 2, r0, r1) / (pow(r1, 3) - pow(r0, 3));
        assert_agrees(shsd_mc_g(mc, bin), mean * volume / z, 0, 0.01);
    }
    shsd_mc_free(mc);
}
END_TEST

START_TEST(ideal_gas_has_no_structure)
{
    shsd_mc *mc = sample(&(model){LINEAR, 0}, 20, 3, 4, 20000);
    ck_assert_double_eq(shsd_mc_compressibility_factor(mc).value, 1);
    ck_assert_double_eq(shsd_mc_acceptance(mc).value, 1);
    for (size_t bin = 0; bin < 4; bin++)
        assert_agrees(shsd_mc_g(mc, bin), 1, 0, 0.01);
    shsd_mc_free(mc);
}
END_TEST

/* LAMMPS with 4000 particles. The allowance is for its time step and the smaller box here. */
START_TEST(dense_fluids_match_molecular_dynamics)
{
    static const model models[] = {{LINEAR, 1}, {LINEAR, 1}, {QUADRATIC, 12.5 / 3}};
    static const double phi[] = {0.5, 1, M_PI / 2}, p[] = {2.2178, 3.6917, 7.8842},
                        energy[] = {0.8413, 2.0843, 4.5448};
    shsd_mc *mc = sample(&models[_i], 1000, cbrt(1000 * M_PI / 6 / phi[_i]), 0, 600);
    assert_agrees(shsd_mc_compressibility_factor(mc), p[_i], 0.003, 0.004);
    assert_agrees(shsd_mc_excess_energy(mc), energy[_i], 0.003, 0.005);
    shsd_mc_free(mc);
}
END_TEST

/* A core, a well of depth 6 at r = 0.5, and a barrier. The context gives the two heights. */
static double sticky(double r, double *slope, const void *context)
{
    const double *heights = context, at[] = {0, 0.4, 0.5, 0.6, 0.8, 1};
    const double u[] = {heights[0], 0, -6, 0, heights[1], 0};
    int i = 0;
    while (i < 4 && r > at[i + 1])
        i++;
    *slope = (u[i + 1] - u[i]) / (at[i + 1] - at[i]);
    return u[i] + *slope * (r - at[i]);
}

START_TEST(collapse_is_a_clear_stop)
{
    shsd_pair *pair;
    shsd_mc *mc;
    shsd_hnc *hnc;
    double heights[] = {1, 0}, sides[] = {4, 4, 4};
    assert_ok(shsd_pair_custom(sticky, heights, 1, &pair, &error));
    assert_fails(shsd_mc_create(pair, 200, sides, NULL, 1, &mc, &error), SHSD_NO_CONVERGENCE,
                 "collapse");
    assert_fails(shsd_hnc_solve(pair, 0.1, &hnc, &error), SHSD_NO_CONVERGENCE, "collapse");
    shsd_pair_free(pair);

    heights[1] = 2; /* the integral of u is now positive, so only the run can tell */
    assert_ok(shsd_pair_custom(sticky, heights, 1, &pair, &error));
    assert_ok(shsd_mc_create(pair, 200, sides, NULL, 1, &mc, &error));
    assert_fails(shsd_mc_warm_up(mc, 1000, &error), SHSD_NO_CONVERGENCE, "collapse");
    shsd_mc_free(mc);
    shsd_pair_free(pair);
}
END_TEST

START_TEST(bad_requests_are_refused)
{
    shsd_pair *pair = model_pair(&(model){LINEAR, INFINITY});
    shsd_mc *mc;
    double cube[] = {4, 4, 4};
    assert_fails(shsd_mc_create(pair, 1, cube, NULL, 1, &mc, &error), SHSD_BAD_INPUT, "particles");
    assert_fails(shsd_mc_create(pair, 2, (double[]){4, 1.9, 4}, NULL, 1, &mc, &error),
                 SHSD_BAD_INPUT, "twice");
    assert_fails(shsd_mc_create(pair, 95, cube, NULL, 1, &mc, &error), SHSD_BAD_INPUT, "packing");
    assert_fails(shsd_mc_create(pair, 88, cube, NULL, 1, &mc, &error), SHSD_NO_CONVERGENCE, "jam");
    assert_fails(shsd_mc_create(pair, 2, cube, (double[]){0, 0, 0, 3.5, 0, 0}, 1, &mc, &error),
                 SHSD_BAD_INPUT, "overlap");
    assert_fails(shsd_mc_create(pair, 2, cube, (double[]){0, 0, 0, NAN, 0, 0}, 1, &mc, &error),
                 SHSD_BAD_INPUT, "finite");
    assert_ok(shsd_mc_create(pair, 2, cube, NULL, 1, &mc, &error));
    assert_fails(shsd_mc_measure_g(mc, 2.1, 10, 0, &error), SHSD_BAD_INPUT, "half");
    assert_fails(shsd_mc_measure_g(mc, 2, 0, 0, &error), SHSD_BAD_INPUT, "bins");
    ck_assert(isnan(shsd_mc_compressibility_factor(mc).value));
    shsd_mc_free(mc);
    shsd_pair_free(pair);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, two_particles_follow_the_boltzmann_factor, 0, LENGTH(two_body));
    tcase_add_test(tests, ideal_gas_has_no_structure);
    tcase_add_loop_test(tests, dense_fluids_match_molecular_dynamics, 0, 3);
    tcase_add_test(tests, collapse_is_a_clear_stop);
    tcase_add_test(tests, bad_requests_are_refused);
}
