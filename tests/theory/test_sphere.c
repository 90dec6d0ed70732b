/* A sphere in a boundless fluid, against a second derivation and inversion, and in its limits. */
#include <complex.h>

#include "tests/theory/spheres.h"
#include "theory/internal.h"

/* With u_r = f cos(theta) and u_theta = -g sin(theta), a wave's f, g and shear stress at the
 * surface, and the momentum that it holds. */
typedef struct {
    double complex f, g, stress, momentum;
} wave;

/* Solves for the amplitudes of the two waves: f = 1, and g - 1 = b stress. */
static double complex impedance(shsd_sphere b, double complex s)
{
    double complex x = b.radius * csqrt(s * b.density / b.shear_viscosity);
    double complex y =
        b.radius * s / csqrt(pow(b.sound_speed, 2) + s * b.longitudinal_viscosity / b.density);
    wave shear = {2 + 2 * x, -1 - x - x * x, 6 + x * (6 + x * (3 + x)), -2 - 2 * x};
    wave sound = {-2 - y * (2 + y), 1 + y, -6 - y * (6 + 2 * y), -1 - y};
    double stick = 1 / (1 + b.slip_length / b.radius);
    double complex p = stick * shear.g - (1 - stick) * shear.stress;
    double complex q = stick * sound.g - (1 - stick) * sound.stress;
    return displaced(b) * s *
           (shear.momentum * (q - stick * sound.f) + sound.momentum * (stick * shear.f - p)) /
           (shear.f * q - sound.f * p);
}

/* On Talbot's contour, which wraps round the negative axis. */
static double talbot(shsd_sphere b, double t)
{
    enum { NODES = 24 };
    double scale = 0.4 * NODES / t, sum = 0;
    for (int k = 0; k < NODES; k++) {
        double angle = M_PI * (k + 0.5) / NODES, cot = 1 / tan(angle);
        double complex s = scale * angle * (cot + I), ds = 1 + I * (angle * (1 + cot * cot) - cot);
        sum += creal(cexp(s * t) * ds * b.mass / (b.mass * s + impedance(b, s)));
    }
    return scale * sum / NODES;
}

START_TEST(it_matches_reference_values)
{
    const double lags[] = {0.1, 1, 6.42, 16},
                 values[] = {0.454287, 0.0685916, 0.0120801, 0.00344321};
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    assert_ok(shsd_pair_linear(1, &pair, &error));
    assert_ok(shsd_hnc_solve(pair, 0.5, &hnc, &error));
    shsd_hydrodynamics fluid = shsd_enskog_hydrodynamics(hnc);
    for (int i = 0; i < LENGTH(lags); i++)
        ck_assert_double_eq_tol(vacf(shsd_sphere_in(&fluid, 1.375), lags[i]) / values[i], 1, 5e-5);
    shsd_hnc_free(hnc);
    shsd_pair_free(pair);
}
END_TEST

START_TEST(another_derivation_and_inversion_agree)
{
    shsd_sphere b = random_sphere(_i);
    for (int power = -12; power <= 6; power++) {
        double t = ldexp(viscous_time(b), power);
        ck_assert_double_eq_tol(vacf(b, t), talbot(b, t), 1e-9);
    }
}
END_TEST

START_TEST(it_starts_at_equipartition_and_ends_in_the_tail)
{
    shsd_sphere b = random_sphere(_i);
    ck_assert_double_eq(vacf(b, 0), 1);
    ck_assert_double_eq_tol(vacf(b, 1e-14), 1, 1e-5);
    double late = 1e6 * viscous_time(b);
    ck_assert_double_eq_tol(vacf(b, late) / shsd_sphere_tail(&b, late), 1, 1e-4);
}
END_TEST

START_TEST(its_integral_is_the_mobility)
{
    shsd_sphere b = random_sphere(_i);
    double late = 1e6 * viscous_time(b), rest = 2 * late * shsd_sphere_tail(&b, late);
    double mobility = shsd_sphere_mobility(&b);
    ck_assert_double_eq_tol((integral(b, 0, late) + rest) / (b.mass * mobility), 1, 1e-7);
    ck_assert_double_eq_tol(sphere_langevin(&b, b.mass * mobility), exp(-1), 1e-14);
    if (_i % 3 < 2)
        ck_assert_double_eq_tol(1 / (mobility * M_PI * b.shear_viscosity * b.radius),
                                _i % 3 ? 4 : 6, 1e-13);
}
END_TEST

START_TEST(a_window_is_the_integral_of_its_lags)
{
    enum { STEPS = 100 };
    shsd_sphere b = random_sphere(_i);
    double from = viscous_time(b), step = 2 * from / STEPS, simpson = 0;
    for (int i = 0; i <= STEPS; i++)
        simpson += vacf(b, from + i * step) * step / 3 * (i % STEPS ? 2 + 2 * (i % 2) : 1);
    ck_assert_double_eq_tol(integral(b, from, 3 * from), simpson, 1e-7 * from);
}
END_TEST

/* Sound takes the momentum of the added mass away in one damped swing (Zwanzig and Bixon). */
START_TEST(the_inviscid_limit_has_a_closed_form)
{
    shsd_sphere b = random_sphere(_i), thin = b;
    b.shear_viscosity = b.longitudinal_viscosity = 0;
    thin.shear_viscosity = thin.longitudinal_viscosity = 1e-14;
    double half = displaced(b) / (2 * b.mass), decay = 1 + half;
    double complex swing = csqrt(1 - half * half);
    for (int i = 1; i < 40; i++) {
        double x = 0.02 * i * i, t = x * b.radius / b.sound_speed;
        double complex ring = ccos(swing * x) - decay * csin(swing * x) / swing;
        double expected = (1 + half * exp(-decay * x) * creal(ring)) / (1 + half);
        ck_assert_double_eq_tol(vacf(b, t), expected, 1e-9);
        ck_assert_double_eq_tol(vacf(thin, t), expected, 1e-5);
    }
}
END_TEST

START_TEST(an_incompressible_fluid_adds_its_mass_at_once)
{
    shsd_sphere b = random_sphere(_i), stiff = b;
    b.sound_speed = INFINITY;
    stiff.sound_speed = 1e5;
    ck_assert_double_eq_tol(vacf(b, 1e-16), b.mass / (b.mass + displaced(b) / 2), 1e-6);
    ck_assert_double_eq_tol(vacf(b, 1), vacf(stiff, 1), 1e-8);
}
END_TEST

START_TEST(bad_arguments_are_refused)
{
    shsd_sphere b = random_sphere(0);
    double x = 0, u[3] = {1, 0, 0};
    assert_fails(shsd_sphere_vacf(&b, -1, &x, &error), SHSD_BAD_INPUT, "lag");
    assert_fails(shsd_sphere_vacf_integral(&b, 0, NAN, &x, &error), SHSD_BAD_INPUT, "lag");
    assert_fails(shsd_sphere_flow(&b, u, (double[]){NAN, 0, 0}, u, &error), SHSD_BAD_INPUT,
                 "finite");
    b.box_side = 10 * b.radius;
    b.shear_viscosity = b.longitudinal_viscosity = 0;
    assert_fails(shsd_sphere_vacf(&b, 1, &x, &error), SHSD_NO_CONVERGENCE, "too weakly damped");
    assert_fails(shsd_sphere_flow(&b, u, u, u, &error), SHSD_BAD_INPUT, "viscosity");
    b.box_side = 3 * b.radius;
    assert_fails(shsd_sphere_vacf(&b, 1, &x, &error), SHSD_BAD_INPUT, "4 radii");
    b.slip_length = -1;
    assert_fails(shsd_sphere_vacf(&b, 1, &x, &error), SHSD_BAD_INPUT, "slip length");
    b.mass = 0;
    assert_fails(shsd_sphere_vacf(&b, 1, &x, &error), SHSD_BAD_INPUT, "mass");
    ck_assert(isnan(shsd_sphere_mobility(&b)) && isnan(shsd_sphere_tail(&b, 1)));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, it_matches_reference_values);
    tcase_add_loop_test(tests, another_derivation_and_inversion_agree, 0, 30);
    tcase_add_loop_test(tests, it_starts_at_equipartition_and_ends_in_the_tail, 0, 9);
    tcase_add_loop_test(tests, its_integral_is_the_mobility, 0, 9);
    tcase_add_loop_test(tests, a_window_is_the_integral_of_its_lags, 0, 3);
    tcase_add_loop_test(tests, the_inviscid_limit_has_a_closed_form, 0, 9);
    tcase_add_loop_test(tests, an_incompressible_fluid_adds_its_mass_at_once, 0, 9);
    tcase_add_test(tests, bad_arguments_are_refused);
}
