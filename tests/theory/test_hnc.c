#include "base/random.h"
#include "data/theory_values.h"
#include "potentials.h"
#include "theory/internal.h"

static shsd_hnc *solve(const model *m, double phi)
{
    shsd_pair *pair = model_pair(m);
    shsd_hnc *hnc;
    assert_ok(shsd_hnc_solve(pair, phi, &hnc, &error));
    shsd_pair_free(pair);
    ck_assert_double_le(hnc_residual(hnc), 1e-10);
    return hnc;
}

START_TEST(linear_core_matches_another_solver)
{
    const double *row = HNC_VALUES[_i].values;
    shsd_hnc *hnc = solve(&(model){LINEAR, 1}, HNC_VALUES[_i].phi);
    double found[] = {hnc_moment(hnc, 2),
                      hnc_moment(hnc, 3),
                      hnc_moment(hnc, 4),
                      shsd_hnc_compressibility_factor(hnc),
                      shsd_hnc_s(hnc, 0),
                      shsd_enskog_diffusion(hnc),
                      shsd_enskog_bulk_viscosity(hnc),
                      shsd_enskog_shear_viscosity(hnc),
                      shsd_enskog_thermal_conductivity(hnc)};
    for (int j = 0; j < LENGTH(found); j++)
        ck_assert_double_eq_tol(found[j], row[j], 1e-5 * row[j] + 0.5e-6);
    assert_close(shsd_enskog_sound_speed(hnc), sqrt(1 / row[4] + 2 * row[3] * row[3] / 3), 1e-5);
    shsd_hnc_free(hnc);
}
END_TEST

START_TEST(dpd_fluid_matches_another_solver)
{
    shsd_hnc *hnc = solve(&(model){QUADRATIC, 12.5 / 3}, M_PI / 2);
    assert_close(3 * shsd_hnc_compressibility_factor(hnc), HNC_DPD_PRESSURE, 2e-5);
    assert_close(1 / shsd_hnc_s(hnc, 0), HNC_DPD_MODULUS, 2e-5);
    shsd_hnc_free(hnc);
}
END_TEST

START_TEST(enskog_reduces_to_the_papers_formulas)
{
    random_stream stream = random_open(1, RANDOM_TEST, (uint64_t)_i, 0);
    double chi = pow(10, 4 * random_uniform(&stream) - 2), root_pi = sqrt(M_PI);
    double phi = (0.4 + 3 / chi) * random_uniform(&stream);
    shsd_hnc *hnc = solve(&(model){LINEAR, chi}, phi);
    double x2 = hnc_moment(hnc, 2), x3 = hnc_moment(hnc, 3), x4 = hnc_moment(hnc, 4);
    double zeta = root_pi / (48 * phi * chi * x2),
           bulk = 48 * phi * phi * chi * x4 / pow(M_PI, 1.5);
    double eta = 5 / (48 * root_pi * chi * x2) * pow(1 + 24 * phi * chi * x3 / 5, 2) + 0.6 * bulk;
    double kappa =
        25 / (64 * root_pi * chi * x2) * pow(1 + 36 * phi * chi * x3 / 5, 2) + 1.5 * bulk;
    assert_close(shsd_hnc_compressibility_factor(hnc), 1 + 12 * phi * chi * x3, 1e-10);
    assert_close(shsd_hnc_excess_energy(hnc), 36 * phi * chi * (x2 - x3), 1e-9);
    assert_close(shsd_enskog_collision_rate(hnc), 72 * phi * chi * x2 / root_pi, 1e-10);
    assert_close(shsd_enskog_diffusion(hnc), zeta, 1e-10);
    assert_close(shsd_enskog_bulk_viscosity(hnc), bulk, 1e-10);
    assert_close(shsd_enskog_shear_viscosity(hnc), eta, 1e-10);
    assert_close(shsd_enskog_thermal_conductivity(hnc), kappa, 1e-10);
    assert_close(shsd_enskog_schmidt(hnc), eta * M_PI / (6 * phi * zeta), 1e-10);
    assert_close(shsd_hnc_g_shell(hnc, 0, 1), 3 * x2, 1e-10);
    shsd_hnc_free(hnc);
}
END_TEST

static const struct {
    model model;
    double phi;
} states[] = {{{LINEAR, 1}, 5},        {{LINEAR, 30}, 0.3}, {{LINEAR, INFINITY}, 0.4},
              {{QUADRATIC, 100}, 0.5}, {{WELL, 6}, 0.4},    {{LENNARD_JONES, 1}, 0.42}};

/* S comes from c and g from the closure, so they agree only if Ornstein-Zernike is solved. */
START_TEST(s_is_the_transform_of_g)
{
    shsd_hnc *hnc = solve(&states[_i].model, states[_i].phi);
    double dr = 1e-3, k[] = {0, 1.3, 7, 40, 300}, sums[LENGTH(k)] = {0};
    for (int i = 0; i < 30000; i++) {
        double r = (i + 0.5) * dr, h = shsd_hnc_g(hnc, r) - 1;
        for (int j = 0; j < LENGTH(k); j++)
            sums[j] += 24 * states[_i].phi * r * dr * h * (j ? sin(k[j] * r) / k[j] : r);
    }
    for (int j = 0; j < LENGTH(k); j++)
        ck_assert_double_eq_tol(shsd_hnc_s(hnc, k[j]), 1 + sums[j], 2e-4);
    shsd_hnc_free(hnc);
}
END_TEST

/* HNC has a free energy, so its virial and energy routes agree: chi d(p - 1)/dchi = phi dU/dphi. */
START_TEST(virial_and_energy_routes_agree)
{
    double h = 2e-3, by_strength = 0, by_density = 0;
    for (int side = -1; side <= 1; side += 2) {
        model scaled = {states[_i].model.form, states[_i].model.strength * (1 + side * h)};
        shsd_hnc *a = solve(&scaled, states[_i].phi);
        shsd_hnc *b = solve(&states[_i].model, states[_i].phi * (1 + side * h));
        by_strength += side * shsd_hnc_compressibility_factor(a) / (2 * h);
        by_density += side * shsd_hnc_excess_energy(b) / (2 * h);
        shsd_hnc_free(a);
        shsd_hnc_free(b);
    }
    ck_assert_double_eq_tol(by_strength, by_density, 1e-3 * fabs(by_density) + 1e-12);
}
END_TEST

START_TEST(low_density_follows_the_virial_series)
{
    shsd_pair *pair = model_pair(&states[_i].model);
    shsd_virial *virial;
    assert_ok(shsd_virial_create(pair, &virial, &error));
    double n = 1e-4, phi = M_PI / 6 * n;
    shsd_hnc *hnc = solve(&states[_i].model, phi);
    ck_assert_double_eq_tol((shsd_hnc_compressibility_factor(hnc) - 1) / n,
                            shsd_virial_b2(virial) + n * shsd_virial_b3(virial), 1e-5);
    assert_close(shsd_hnc_g_shell(hnc, 0.9, 1.1), shsd_virial_g_shell(virial, phi, 0.9, 1.1), 1e-6);
    shsd_hnc_free(hnc);
    shsd_virial_free(virial);
    shsd_pair_free(pair);
}
END_TEST

START_TEST(steep_cores_tend_to_hard_spheres)
{
    static const model steep[] = {{LINEAR, 1e7}, {LINEAR, 1e12}, {QUADRATIC, 1e15}};
    shsd_hnc *soft = solve(&steep[_i], 0.3), *hard = solve(&(model){LINEAR, INFINITY}, 0.3);
    assert_close(shsd_hnc_compressibility_factor(soft), 1 + 1.2 * shsd_hnc_g(hard, 1), 1e-6);
    assert_close(shsd_enskog_shear_viscosity(soft), shsd_enskog_shear_viscosity(hard), 1e-6);
    shsd_hnc_free(soft);
    shsd_hnc_free(hard);
}
END_TEST

START_TEST(dense_weak_cores_tend_to_the_random_phase_approximation)
{
    shsd_hnc *hnc = solve(&(model){LINEAR, 1e-6}, 1e6);
    assert_close(shsd_hnc_compressibility_factor(hnc), 4.0, 1e-5);
    for (int k = 1; k < 20; k++)
        assert_close(1 / shsd_hnc_s(hnc, k), 1 + 72 * (2 - 2 * cos(k) - k * sin(k)) / pow(k, 4),
                     1e-5);
    shsd_hnc_free(hnc);
}
END_TEST

START_TEST(chi_zero_is_the_ideal_gas)
{
    shsd_hnc *hnc = solve(&(model){LINEAR, 0}, 3);
    ck_assert(shsd_hnc_compressibility_factor(hnc) == 1 && shsd_hnc_s(hnc, 2) == 1);
    ck_assert(shsd_hnc_g(hnc, 0) == 1 && shsd_hnc_g_shell(hnc, 0, INFINITY) == 1);
    ck_assert(shsd_enskog_collision_rate(hnc) == 0 && isinf(shsd_enskog_diffusion(hnc)));
    ck_assert(isnan(shsd_hnc_g(hnc, -1)) && isnan(shsd_hnc_s(hnc, -1)));
    assert_close(shsd_enskog_sound_speed(hnc), sqrt(5.0 / 3), 1e-15);
    shsd_hnc *nearly = solve(&(model){LINEAR, 1e-9}, 3);
    assert_close(shsd_enskog_schmidt(hnc), shsd_enskog_schmidt(nearly), 1e-7);
    shsd_hnc_free(nearly);
    shsd_hnc_free(hnc);
}
END_TEST

START_TEST(no_solution_gives_no_number)
{
    static const model models[] = {{LINEAR, 1}, {LINEAR, 1}, {LINEAR, 1e12}, {LENNARD_JONES, 1}};
    static const double phi[] = {8, 1e6, 1, 0.15};
    shsd_pair *pair = model_pair(&models[_i]);
    shsd_hnc *hnc;
    assert_fails(shsd_hnc_solve(pair, phi[_i], &hnc, &error), SHSD_NO_CONVERGENCE, "residual");
    ck_assert_ptr_null(hnc);
    assert_fails(shsd_hnc_solve(pair, -phi[_i], &hnc, &error), SHSD_BAD_INPUT, "phi");
    shsd_pair_free(pair);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, linear_core_matches_another_solver, 0, LENGTH(HNC_VALUES));
    tcase_add_test(tests, dpd_fluid_matches_another_solver);
    tcase_add_loop_test(tests, enskog_reduces_to_the_papers_formulas, 0, 20);
    tcase_add_loop_test(tests, s_is_the_transform_of_g, 0, LENGTH(states));
    tcase_add_loop_test(tests, virial_and_energy_routes_agree, 0, LENGTH(states));
    tcase_add_loop_test(tests, low_density_follows_the_virial_series, 0, LENGTH(states));
    tcase_add_loop_test(tests, steep_cores_tend_to_hard_spheres, 0, 3);
    tcase_add_test(tests, dense_weak_cores_tend_to_the_random_phase_approximation);
    tcase_add_test(tests, chi_zero_is_the_ideal_gas);
    tcase_add_loop_test(tests, no_solution_gives_no_number, 0, 4);
}
