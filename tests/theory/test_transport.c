/* Kinetic theory in its limits, and its inverse. */
#include <stdlib.h>

#include "base/random.h"
#include "shsd_theory.h"
#include "tests/test.h"
#include "theory/internal.h"

typedef shsd_status solver(const shsd_pair *, double, shsd_hnc **, shsd_error *);

static shsd_hnc *solved(solver *solve, double phi, double chi)
{
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    assert_ok(shsd_pair_linear(chi, &pair, &error));
    assert_ok(solve(pair, phi, &hnc, &error));
    shsd_pair_free(pair);
    return hnc;
}

START_TEST(the_low_density_lines_have_the_boltzmann_factor)
{
    double chi = (double[]){0.25, 1, 10}[_i], e = 3 * chi;
    double x2 = 1 / e - 2 / (e * e) + 2 * (1 - exp(-e)) / (e * e * e);
    shsd_hnc *dilute = solved(hnc_dilute, 2, chi);
    ck_assert_double_eq_tol(shsd_hnc_g(dilute, 0.5), exp(-e / 2), 1e-12);
    ck_assert_double_eq_tol(shsd_enskog_diffusion(dilute) * 96 * chi * x2, sqrt(M_PI), 1e-8);
    shsd_hnc_free(dilute);
}

START_TEST(hard_spheres_differ_from_enskog_by_the_later_sonine_terms)
{
    shsd_hnc *gas = solved(hnc_dilute, 1e-9, INFINITY);
    ck_assert_double_eq_tol(chapman_enskog_diffusion(6e-9 / M_PI, 1) / shsd_enskog_diffusion(gas),
                            1.019, 1e-4);
    ck_assert_double_eq_tol(chapman_enskog_shear_viscosity(0.5) / shsd_enskog_shear_viscosity(gas),
                            4 * 1.016, 4e-4);
    ck_assert_double_eq_tol(chapman_enskog_thermal_conductivity(1) /
                                shsd_enskog_thermal_conductivity(gas),
                            1.0252, 1e-4);
    shsd_hnc_free(gas);
}

START_TEST(the_maxwell_fluid_has_its_limits)
{
    ck_assert_double_eq_tol(shsd_maxwell_shear_viscosity(3, 0.103, 0), 3.94, 0.005);
    double prandtl = 2.5 * shsd_maxwell_shear_viscosity(1, 1e-5, 0) /
                     shsd_maxwell_thermal_conductivity(1, 1e-5, 0);
    ck_assert_double_eq_tol(prandtl, 2.0 / 3, 1e-6);
    ck_assert_double_eq_tol(shsd_maxwell_diffusion(1, 100, 0.2), 0.1, 1e-12); /* a random flight */
    ck_assert(isinf(shsd_maxwell_diffusion(1, 0, 0.1)));
    ck_assert(isnan(shsd_maxwell_diffusion(1, 1, -1)) && isnan(shsd_maxwell_bulk_viscosity(-1, 1)));
}

/* The waves that the box has, less the integral over all, both with a smooth cut-off. */
START_TEST(the_box_correction_is_the_missing_waves)
{
    double n = 2, eta = 1.5, zeta = 0.2, side = 5, k = 2 * M_PI / side, t = 0.1 / (k * k);
    double volume = side * side * side, sum = -t / volume;
    for (int x = -20; x <= 20; x++)
        for (int y = -20; y <= 20; y++)
            for (int z = -20; z <= 20; z++) {
                double square = k * k * (x * x + y * y + z * z);
                sum += square > 0 ? exp(-square * t) / square / volume : 0;
            }
    double missing = 2 / pow(4 * M_PI, 1.5) / sqrt(t) - sum;
    ck_assert_double_eq_tol(shsd_diffusion_box_correction(n, eta, zeta, side),
                            2 * missing / (3 * (eta + n * zeta)), 1e-8);
}

START_TEST(design_finds_the_fluid_that_it_was_asked_for)
{
    random_stream stream = random_open(1, RANDOM_REPLICA, (uint64_t)_i, 0);
    double chi = 0.05 * pow(180, random_uniform(&stream));
    double phi = 0.01 * pow(400, random_uniform(&stream)) / chi, found_phi = 0, found_chi = 0;
    shsd_hnc *hnc = solved(shsd_hnc_solve, phi, chi);
    assert_ok(shsd_design(shsd_enskog_sound_speed(hnc), shsd_enskog_shear_viscosity(hnc),
                          &found_phi, &found_chi, &error));
    ck_assert_double_eq_tol(found_phi / phi, 1, 1e-3);
    ck_assert_double_eq_tol(found_chi / chi, 1, 1e-3);
    shsd_hnc_free(hnc);
}

START_TEST(design_reaches_the_limits_that_it_names)
{
    double speed = (double[]){1.3, 9.5, 12}[_i], phi = 0, chi = 0;
    shsd_error why;
    ck_assert_int_eq(shsd_design(speed, NAN, &phi, &chi, &why), SHSD_BAD_INPUT);
    const char *least = strstr(why.message, "from "), *most = strstr(why.message, ") to ");
    ck_assert(least && most);
    assert_ok(shsd_design(speed, strtod(least + 5, NULL), &phi, &chi, &error));
    assert_ok(shsd_design(speed, strtod(most + 5, NULL), &phi, &chi, &error));
    ck_assert_double_eq_tol(phi, 99.5, 0.51);
    assert_fails(shsd_design(_i ? 12.1 : 1.29, 1, &phi, &chi, &error), SHSD_BAD_INPUT, "from 1.3");
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_low_density_lines_have_the_boltzmann_factor, 0, 3);
    tcase_add_test(tests, hard_spheres_differ_from_enskog_by_the_later_sonine_terms);
    tcase_add_test(tests, the_maxwell_fluid_has_its_limits);
    tcase_add_test(tests, the_box_correction_is_the_missing_waves);
    tcase_add_loop_test(tests, design_finds_the_fluid_that_it_was_asked_for, 0, 8);
    tcase_add_loop_test(tests, design_reaches_the_limits_that_it_names, 0, 3);
}
