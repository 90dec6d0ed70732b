/* NULL in each place of each public function: an output is then not wanted, and anything else is
 * bad input, or gives NaN, 0 or NULL where there is no status. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "shsd_theory.h"
#include "tests/library/fluid.h"

#define assert_bad(call) assert_fails(call, SHSD_BAD_INPUT, "")

static shsd_options *small(void)
{
    return OPTIONS("phi", "0.5", "chi", "1", "box", "5", "bead-radius", "1", "measure",
                   "bead-velocity-autocorrelation");
}

static void sample_one(const shsd_simulation *fluid, double *row, void *context)
{
    (void)fluid, (void)context;
    *row = 1;
}

static double first_mean(const double *means, const void *context)
{
    (void)context;
    return *means;
}

static double ramp(double r, const void *context)
{
    (void)context;
    return 1 - r;
}

static double ramp_with_slope(double r, double *slope, const void *context)
{
    *slope = -1;
    return ramp(r, context);
}

START_TEST(options)
{
    shsd_options *o = small();
    assert_ok(shsd_options_create(NULL, &error));
    assert_bad(shsd_options_set(NULL, "phi", "1", &error));
    assert_bad(shsd_options_set(o, NULL, "1", &error));
    assert_bad(shsd_options_set(o, "phi", NULL, &error));
    assert_bad(shsd_options_set_number(NULL, "phi", 1, &error));
    assert_bad(shsd_options_set_number(o, NULL, 1, &error));
    assert_bad(shsd_options_set_potential(NULL, ramp, NULL, 1, &error));
    assert_ok(shsd_options_set_potential(o, NULL, NULL, 1, &error));
    assert_ok(shsd_create(o, NULL, &error));
    assert_ok(shsd_options_set(o, "box", "2", &error));
    assert_bad(shsd_create(o, NULL, &error));
    shsd_options_free(o);
    shsd_options_free(NULL);
}
END_TEST

START_TEST(no_simulation)
{
    shsd_simulation *fluid = NULL;
    shsd_results *results = NULL;
    shsd_observer *o = NULL;
    assert_bad(shsd_create(NULL, &fluid, &error));
    assert_bad(shsd_load(NULL, 1, &fluid, &error));
    assert_bad(shsd_warm_up(NULL, 1, &error));
    assert_bad(shsd_run(NULL, 1, &error));
    assert_bad(shsd_save(NULL, "never-written", &error));
    assert_bad(shsd_results_create(NULL, &results, &error));
    assert_bad(shsd_observe(NULL, "one", 1, 1, NULL, sample_one, NULL, &o, &error));
    ck_assert(!fluid && !results && !o && !shsd_note(NULL, 0));
    ck_assert(!shsd_particle_count(NULL) && !shsd_bead_count(NULL) && !shsd_step_count(NULL));
    ck_assert(!shsd_species_name(NULL, 0) && !shsd_bonds(NULL, NULL, NULL, NULL));
    shsd_species(NULL, NULL, NULL);
    ck_assert(!shsd_state_hash(NULL) && isnan(shsd_phi(NULL)) && isnan(shsd_time_step(NULL)));
    ck_assert(isnan(shsd_settling_time(NULL)) && isnan(shsd_energy_drift(NULL)));
    ck_assert(isnan(shsd_momentum_drift(NULL)) && isnan(shsd_temperature(NULL)));
    ck_assert(!shsd_option_help(NULL) && !shsd_option_choice(NULL, 0));
    assert_bad(shsd_steps_in(NULL, 1, NULL, &error));
    assert_bad(shsd_set_particles(NULL, NULL, NULL, &error));
    assert_bad(shsd_set_beads(NULL, NULL, NULL, &error));

    double sides[3] = {0}, momentum[3] = {0}, energy = 0, untouched = 7;
    shsd_box(NULL, sides);
    ck_assert(!shsd_is_periodic(NULL, 0) && isnan(shsd_shear_offset(NULL)));
    shsd_received(NULL, SHSD_BODY_FORCE, momentum, &energy);
    ck_assert(isnan(sides[2]) && isnan(momentum[2]) && isnan(energy));
    shsd_particles(NULL, &untouched, &untouched, &untouched);
    shsd_beads(NULL, &untouched, &untouched, &untouched);
    ck_assert(untouched == 7);
    shsd_free(NULL);
}
END_TEST

START_TEST(a_simulation)
{
    shsd_simulation *fluid = fluid_from(small());
    double momentum[3] = {1, 1, 1}, energy = 1;
    shsd_box(fluid, NULL);
    shsd_particles(fluid, NULL, NULL, NULL);
    shsd_beads(fluid, NULL, NULL, NULL);
    assert_ok(shsd_set_particles(fluid, NULL, NULL, &error));
    assert_ok(shsd_set_beads(fluid, NULL, NULL, &error));
    assert_ok(shsd_steps_in(fluid, 1, NULL, &error));
    shsd_received(fluid, SHSD_BODY_FORCE, momentum, NULL);
    shsd_received(fluid, SHSD_BODY_FORCE, NULL, &energy);
    ck_assert(momentum[2] == 0 && energy == 0);

    char path[] = "/tmp/shsd-null-XXXXXX";
    close(mkstemp(path));
    assert_bad(shsd_save(fluid, NULL, &error));
    assert_bad(shsd_load(path, 1, NULL, &error));
    assert_ok(shsd_save(fluid, path, &error));
    assert_ok(shsd_load(path, 1, NULL, &error));
    remove(path);
    shsd_free(fluid);
}
END_TEST

START_TEST(results)
{
    shsd_simulation *fluid = fluid_from(small());
    shsd_results *r = NULL;
    assert_ok(shsd_run(fluid, 50, &error));
    assert_ok(shsd_results_create(fluid, NULL, &error));
    assert_ok(shsd_results_create(fluid, &r, &error));
    const char *number = shsd_number_name(r, 0), *curve = shsd_curve_name(r, 0);
    size_t points = 0;
    assert_ok(shsd_number(r, number, NULL, &error));
    assert_ok(shsd_curve(r, curve, NULL, NULL, NULL, &error));
    assert_ok(shsd_curve(r, curve, &points, NULL, NULL, &error));
    ck_assert(points > 0);
    assert_bad(shsd_number(r, NULL, NULL, &error));
    assert_bad(shsd_number(NULL, number, NULL, &error));
    assert_bad(shsd_curve(r, NULL, NULL, NULL, NULL, &error));
    assert_bad(shsd_curve(NULL, curve, NULL, NULL, NULL, &error));
    ck_assert(!shsd_results_note(NULL, 0) && !shsd_number_name(NULL, 0));
    ck_assert(!shsd_curve_name(NULL, 0));
    shsd_results_free(r);
    shsd_results_free(NULL);
    shsd_free(fluid);
}
END_TEST

START_TEST(observers)
{
    shsd_simulation *fluid = fluid_from(small());
    shsd_observer *o = NULL;
    shsd_estimate e;
    assert_bad(shsd_observe(fluid, NULL, 1, 1, NULL, sample_one, NULL, &o, &error));
    assert_bad(shsd_observe(fluid, "idle", 1, 1, NULL, NULL, NULL, &o, &error));
    assert_ok(shsd_observe(fluid, "unread", 1, 1, NULL, sample_one, NULL, NULL, &error));
    assert_ok(shsd_observe(fluid, "one", 1, 1, NULL, sample_one, NULL, &o, &error));
    assert_ok(shsd_run(fluid, 5, &error));
    shsd_tally(NULL, 0, 1);
    ck_assert(isnan(shsd_observer_mean(NULL, 0).value));
    assert_ok(shsd_observer_derive(o, first_mean, NULL, NULL, &error));
    assert_bad(shsd_observer_derive(o, NULL, NULL, &e, &error));
    assert_bad(shsd_observer_derive(NULL, first_mean, NULL, &e, &error));
    shsd_free(fluid);
}
END_TEST

START_TEST(structure)
{
    shsd_pair *pair = NULL;
    shsd_virial *virial = NULL;
    shsd_hnc *hnc = NULL;
    assert_ok(shsd_pair_linear(1, NULL, &error));
    assert_ok(shsd_pair_quadratic(1, NULL, &error));
    assert_ok(shsd_pair_custom(ramp_with_slope, NULL, 1, NULL, &error));
    assert_bad(shsd_pair_custom(NULL, NULL, 1, &pair, &error));
    assert_bad(shsd_virial_create(NULL, &virial, &error));
    assert_bad(shsd_hnc_solve(NULL, 1, &hnc, &error));
    assert_ok(shsd_pair_linear(1, &pair, &error));
    assert_ok(shsd_virial_create(pair, NULL, &error));
    assert_ok(shsd_hnc_solve(pair, 1, NULL, &error));
    assert_ok(shsd_design(4, 2, NULL, NULL, &error));
    const double numbers[] = {shsd_virial_b2(NULL),
                              shsd_virial_b3(NULL),
                              shsd_virial_g_shell(NULL, 1, 0, 1),
                              shsd_hnc_g(NULL, 1),
                              shsd_hnc_g_shell(NULL, 0, 1),
                              shsd_hnc_s(NULL, 1),
                              shsd_hnc_compressibility_factor(NULL),
                              shsd_hnc_excess_energy(NULL),
                              shsd_enskog_sound_speed(NULL),
                              shsd_enskog_collision_rate(NULL),
                              shsd_enskog_diffusion(NULL),
                              shsd_enskog_shear_viscosity(NULL),
                              shsd_enskog_bulk_viscosity(NULL),
                              shsd_enskog_thermal_conductivity(NULL),
                              shsd_enskog_schmidt(NULL),
                              shsd_enskog_hydrodynamics(NULL).s0};
    for (int k = 0; k < LENGTH(numbers); k++)
        ck_assert_double_nan(numbers[k]);
    shsd_pair_free(pair);
    shsd_pair_free(NULL);
    shsd_virial_free(NULL);
    shsd_hnc_free(NULL);
}
END_TEST

START_TEST(hydrodynamics)
{
    const shsd_hydrodynamics fluid = {1, 2, 0.3, 1, 2, 4};
    const shsd_sphere bead = shsd_sphere_in(&fluid, 1), unknown = shsd_sphere_in(NULL, 1);
    const double x[3] = {2, 0, 0};
    shsd_field_matrix real, imaginary, alone;
    assert_ok(shsd_llns_correlation(&fluid, 1, 1, real, imaginary, &error));
    assert_ok(shsd_llns_correlation(&fluid, 1, 1, alone, NULL, &error));
    ck_assert_mem_eq(alone, real, sizeof alone);
    assert_ok(shsd_llns_correlation(&fluid, 1, 1, NULL, alone, &error));
    ck_assert_mem_eq(alone, imaginary, sizeof alone);
    assert_ok(shsd_llns_spectrum(&fluid, 1, 1, NULL, &error));
    assert_bad(shsd_llns_correlation(NULL, 1, 1, real, imaginary, &error));
    assert_bad(shsd_llns_spectrum(NULL, 1, 1, real, &error));

    assert_ok(shsd_sphere_vacf(&bead, 1, NULL, &error));
    assert_ok(shsd_sphere_vacf_integral(&bead, 0, 1, NULL, &error));
    assert_ok(shsd_sphere_flow(&bead, x, x, NULL, &error));
    assert_bad(shsd_sphere_vacf(&unknown, 1, NULL, &error));
    assert_bad(shsd_sphere_vacf(NULL, 1, NULL, &error));
    assert_bad(shsd_sphere_vacf_integral(NULL, 0, 1, NULL, &error));
    assert_bad(shsd_sphere_flow(NULL, x, x, NULL, &error));
    assert_bad(shsd_sphere_flow(&bead, NULL, x, NULL, &error));
    assert_bad(shsd_sphere_flow(&bead, x, NULL, NULL, &error));
    ck_assert(isnan(shsd_sphere_mobility(NULL)) && isnan(shsd_sphere_tail(NULL, 1)));
}
END_TEST

START_TEST(monte_carlo)
{
    const double sides[3] = {4, 4, 4};
    shsd_pair *pair = NULL;
    shsd_mc *mc = NULL;
    double untouched = 7;
    assert_ok(shsd_pair_linear(1, &pair, &error));
    assert_bad(shsd_mc_create(NULL, 10, sides, NULL, 1, &mc, &error));
    assert_bad(shsd_mc_create(pair, 10, NULL, NULL, 1, &mc, &error));
    assert_ok(shsd_mc_create(pair, 10, sides, NULL, 1, NULL, &error));
    assert_ok(shsd_mc_create(pair, 10, sides, NULL, 1, &mc, &error));
    assert_bad(shsd_mc_measure_g(NULL, 1, 1, 1, &error));
    assert_bad(shsd_mc_warm_up(NULL, 1, &error));
    assert_bad(shsd_mc_run(NULL, 1, &error));
    shsd_mc_clear(NULL);
    shsd_mc_positions(mc, NULL);
    shsd_mc_positions(NULL, &untouched);
    ck_assert(untouched == 7 && isnan(shsd_mc_compressibility_factor(NULL).value));
    ck_assert(isnan(shsd_mc_excess_energy(NULL).value) && isnan(shsd_mc_acceptance(NULL).value));
    ck_assert(isnan(shsd_mc_g(NULL, 0).value));
    shsd_mc_free(mc);
    shsd_mc_free(NULL);
    shsd_pair_free(pair);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, options);
    tcase_add_test(tests, no_simulation);
    tcase_add_test(tests, a_simulation);
    tcase_add_test(tests, results);
    tcase_add_test(tests, observers);
    tcase_add_test(tests, structure);
    tcase_add_test(tests, hydrodynamics);
    tcase_add_test(tests, monte_carlo);
}
