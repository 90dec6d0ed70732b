/* The LLNS spectrum and correlations are found in two unrelated ways. Sum rules tie them. */
#include <stdlib.h>

#include "base/random.h"
#include "shsd_theory.h"
#include "tests/test.h"

typedef struct {
    shsd_hydrodynamics fluid;
    double k;
} wave;

static double between(random_stream *stream, double least, double most)
{
    return least * pow(most / least, random_uniform(stream));
}

/* From sharp sound peaks to overdamped ones. */
static wave random_wave(int number)
{
    random_stream s = random_open(1, RANDOM_TEST, 0, (uint64_t)number);
    wave w = {.k = between(&s, 0.2, 4)};
    w.fluid.density = between(&s, 0.5, 2);
    w.fluid.compressibility_factor = between(&s, 1, 4);
    w.fluid.s0 = between(&s, 0.1, 1);
    w.fluid.shear_viscosity = between(&s, 0.5, 2);
    w.fluid.longitudinal_viscosity = between(&s, 1, 5);
    w.fluid.thermal_conductivity = between(&s, 2, 8);
    return w;
}

/* The integral of w^power S(w) dw / 2 pi, over w = tan(angle). The integrand is then periodic and
 * smooth, so the midpoint rule converges exponentially. */
static void moment(wave w, int power, shsd_field_matrix sum)
{
    enum { POINTS = 20000 };
    memset(sum, 0, sizeof(shsd_field_matrix));
    for (int i = 0; i < POINTS; i++) {
        double frequency = tan(M_PI * ((i + 0.5) / POINTS - 0.5));
        double weight = pow(frequency, power) * (1 + frequency * frequency) / (2 * POINTS);
        shsd_field_matrix s;
        shsd_llns_spectrum(&w.fluid, w.k, frequency, s, NULL);
        for (int a = 0; a < SHSD_FIELDS; a++)
            for (int b = 0; b < SHSD_FIELDS; b++)
                sum[a][b] += weight * s[a][b];
    }
}

START_TEST(the_spectrum_obeys_its_sum_rules)
{
    wave w = random_wave(_i);
    shsd_field_matrix sum, covariance, imaginary;
    assert_ok(shsd_llns_correlation(&w.fluid, w.k, 0, covariance, imaginary, &error));
    moment(w, 0, sum);
    for (int a = 0; a < SHSD_FIELDS; a++)
        for (int b = 0; b < SHSD_FIELDS; b++)
            ck_assert_double_eq_tol(sum[a][b], covariance[a][b], 1e-8);
    for (int a = 0; a < SHSD_FIELDS; a++)
        for (int b = 0; b < SHSD_FIELDS; b++)
            ck_assert_double_eq_tol(covariance[a][b],
                                    (a == b) * (a == SHSD_DENSITY ? w.fluid.s0 : 1), 1e-15);

    moment(w, 1, sum); /* continuity, and the heating by compression */
    ck_assert_double_eq_tol(sum[SHSD_DENSITY][SHSD_VELOCITY], w.k, 1e-7);
    ck_assert_double_eq_tol(sum[SHSD_VELOCITY][SHSD_TEMPERATURE],
                            w.k * w.fluid.compressibility_factor * sqrt(2.0 / 3), 1e-7);
    moment(w, 2, sum); /* the f-sum rule */
    ck_assert_double_eq_tol(sum[SHSD_DENSITY][SHSD_DENSITY], w.k * w.k, 1e-7);
}
END_TEST

/* Simpson's rule on each side of t = 0, over t = +-u^2. */
START_TEST(the_spectrum_is_the_transform_of_the_correlation)
{
    enum { POINTS = 6000 };
    wave w = random_wave(_i);
    w.k = 1 + 0.2 * _i;
    double frequency = 0.3 * (_i - 2), du = 25.0 / POINTS;
    shsd_field_matrix sum = {{0}}, real, imaginary, s;
    for (int i = -POINTS; i <= POINTS; i++) {
        double t = i * abs(i) * du * du, weight = 2 * abs(i) * du * du * (i % 2 ? 4 : 2) / 3;
        shsd_llns_correlation(&w.fluid, w.k, t, real, imaginary, NULL);
        for (int a = 0; a < SHSD_FIELDS; a++)
            for (int b = 0; b < SHSD_FIELDS; b++)
                sum[a][b] += weight * (real[a][b] * cos(frequency * t) -
                                       imaginary[a][b] * sin(frequency * t));
    }
    assert_ok(shsd_llns_spectrum(&w.fluid, w.k, frequency, s, &error));
    for (int a = 0; a < SHSD_FIELDS; a++)
        for (int b = 0; b < SHSD_FIELDS; b++)
            ck_assert_double_eq_tol(sum[a][b], s[a][b], 1e-6);
}
END_TEST

START_TEST(it_matches_reference_values)
{
    const double expected[] = {0.711174, 0.107169, 0.137775, 0.0111548};
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    assert_ok(shsd_pair_linear(1, &pair, &error));
    assert_ok(shsd_hnc_solve(pair, 1, &hnc, &error));
    shsd_hydrodynamics fluid = shsd_enskog_hydrodynamics(hnc);
    for (int frequency = 0; frequency < LENGTH(expected); frequency++) {
        shsd_field_matrix s;
        assert_ok(shsd_llns_spectrum(&fluid, 0.5, frequency, s, &error));
        ck_assert_double_eq_tol(s[SHSD_DENSITY][SHSD_DENSITY] / expected[frequency], 1, 5e-5);
    }
    shsd_hnc_free(hnc);
    shsd_pair_free(pair);
}
END_TEST

START_TEST(bad_arguments_are_refused)
{
    wave w = random_wave(0);
    shsd_field_matrix s, t;
    assert_fails(shsd_llns_spectrum(&w.fluid, 0, 1, s, &error), SHSD_BAD_INPUT, "wavenumber");
    assert_fails(shsd_llns_spectrum(&w.fluid, 1, NAN, s, &error), SHSD_BAD_INPUT, "frequency");
    assert_fails(shsd_llns_correlation(&w.fluid, 1, INFINITY, s, t, &error), SHSD_BAD_INPUT, "lag");
    w.fluid.shear_viscosity = INFINITY;
    assert_fails(shsd_llns_spectrum(&w.fluid, 1, 1, s, &error), SHSD_BAD_INPUT, "shear viscosity");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_spectrum_obeys_its_sum_rules, 0, 12);
    tcase_add_loop_test(tests, the_spectrum_is_the_transform_of_the_correlation, 0, 8);
    tcase_add_test(tests, it_matches_reference_values);
    tcase_add_test(tests, bad_arguments_are_refused);
}
