#include "potentials.h"

static shsd_virial *expand(const model *m)
{
    shsd_pair *pair = model_pair(m);
    shsd_virial *virial;
    assert_ok(shsd_virial_create(pair, &virial, &error));
    shsd_pair_free(pair);
    return virial;
}

START_TEST(linear_core_has_its_closed_form)
{
    static const double chi[] = {0.5, 1, 2, 30, 1e6}, b3[] = {0.1105, 0.4076, 0.9916};
    shsd_virial *virial = expand(&(model){LINEAR, chi[_i]});
    double e = 3 * chi[_i];
    double b2 = 2 * M_PI * (1.0 / 3 - 1 / e + 2 / (e * e) + 2 * expm1(-e) / (e * e * e));
    assert_close(shsd_virial_b2(virial), b2, 1e-11);
    if (_i < LENGTH(b3))
        ck_assert_double_eq_tol(shsd_virial_b3(virial), b3[_i], 0.5e-4);
    shsd_virial_free(virial);
}
END_TEST

START_TEST(hard_spheres_have_boltzmanns_coefficients)
{
    shsd_virial *virial = expand(&(model){LINEAR, INFINITY});
    assert_close(shsd_virial_b2(virial), 2 * M_PI / 3, 1e-12);
    assert_close(shsd_virial_b3(virial), 5 * M_PI * M_PI / 18, 1e-8);
    for (int i = 0; i < 15; i++) { /* f*f is the volume that two unit spheres share */
        double r = 1 + 0.1 * i, lens = r < 2 ? M_PI / 12 * (4 + r) * (2 - r) * (2 - r) : 0;
        assert_close(shsd_virial_g_shell(virial, M_PI / 60, r, r), 1 + lens / 10, 1e-7);
    }
    ck_assert_double_eq(shsd_virial_g_shell(virial, 0.1, 0, 1), 0);
    assert_close(shsd_virial_g_shell(virial, 0, 0, 3), 26.0 / 27, 1e-12);
    shsd_virial_free(virial);
}
END_TEST

START_TEST(any_potential_matches_the_midpoint_rule)
{
    static const model models[] = {{LINEAR, 0}, {QUADRATIC, 40}, {WELL, 6}, {LENNARD_JONES, 1}};
    const model *m = &models[_i];
    shsd_virial *virial = expand(m);
    ck_assert_double_eq_tol(shsd_virial_b2(virial), 2 * M_PI * (9 - boltzmann_moment(m, 2, 0, 3)),
                            1e-7);
    assert_close(shsd_virial_g_shell(virial, 0, 0.8, 1.3),
                 3 * boltzmann_moment(m, 2, 0.8, 1.3) / (pow(1.3, 3) - pow(0.8, 3)), 1e-7);
    shsd_virial_free(virial);
}
END_TEST

static double constant(double r, double *slope, const void *context)
{
    *slope = 0;
    return r < 1 ? *(const double *)context : 0;
}

START_TEST(bad_potentials_are_refused)
{
    shsd_pair *pair;
    assert_fails(shsd_pair_linear(-1, &pair, &error), SHSD_BAD_INPUT, "chi");
    assert_fails(shsd_pair_quadratic(NAN, &pair, &error), SHSD_BAD_INPUT, "chi");
    assert_fails(shsd_pair_custom(NULL, NULL, 1, &pair, &error), SHSD_BAD_INPUT, "function");
    assert_fails(shsd_pair_custom(constant, &(double){1}, 0, &pair, &error), SHSD_BAD_INPUT,
                 "range");
    assert_fails(shsd_pair_custom(constant, &(double){1}, 0.5, &pair, &error), SHSD_BAD_INPUT,
                 "shift");
    assert_fails(shsd_pair_custom(constant, &(double){NAN}, 1, &pair, &error), SHSD_BAD_INPUT,
                 "must be a number");
    shsd_virial *virial;
    model abyss = {LENNARD_JONES, 1e6};
    pair = model_pair(&abyss);
    assert_fails(shsd_virial_create(pair, &virial, &error), SHSD_NO_CONVERGENCE, "overflow");
    shsd_pair_free(pair);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, linear_core_has_its_closed_form, 0, 5);
    tcase_add_test(tests, hard_spheres_have_boltzmanns_coefficients);
    tcase_add_loop_test(tests, any_potential_matches_the_midpoint_rule, 0, 4);
    tcase_add_test(tests, bad_potentials_are_refused);
}
