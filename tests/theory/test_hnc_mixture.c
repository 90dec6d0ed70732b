/* HNC and Enskog's theory for mixtures, and the ideal chain, against limits and identities. */
#include "pair.h"
#include "potentials.h"

static shsd_pair core(form f, double chi, double range)
{
    shsd_pair *made = model_pair(&(model){f, chi}), pair = *made;
    shsd_pair_free(made);
    pair.range = range;
    return pair;
}

static shsd_status solve_two(shsd_pair aa, shsd_pair ab, shsd_pair bb, double of_a, double of_b,
                             hnc_mixture **m, shsd_error *why)
{
    double n = of_a + of_b;
    mixture_state state = {2, (shsd_pair[]){aa, ab, ab, bb}, (double[]){of_a / n, of_b / n},
                           (double[]){0.5, 7}, n};
    return hnc_mixture_solve(&state, m, why);
}

/* A tracer of longer range sets the grid, so that the others' edges fall between its points. */
START_TEST(identical_species_are_a_pure_fluid)
{
    double chi = (double[]){1.3, 4, INFINITY}[_i], phi = _i == 2 ? 0.2 : 0.7, mass = 4;
    shsd_pair same = core(_i == 1 ? QUADRATIC : LINEAR, chi, 1), tracer = core(LINEAR, 0.5, 1.37);
    shsd_hnc *pure;
    assert_ok(shsd_hnc_solve(&same, phi, &pure, &error));
    shsd_pair pairs[] = {same, same, tracer, same, same, tracer, tracer, tracer, tracer};
    mixture_state state = {3, pairs, (double[]){0.3, 0.7, 0}, (double[]){mass, mass, 1},
                           density_of_phi(phi)};
    hnc_mixture *m;
    assert_ok(hnc_mixture_solve(&state, &m, &error));
    double s0 = shsd_hnc_s(pure, 0), tolerance = 5e-5;
    assert_close(mixture_compressibility_factor(m), shsd_hnc_compressibility_factor(pure),
                 tolerance);
    ck_assert_double_eq_tol(mixture_excess_energy(m), shsd_hnc_excess_energy(pure), tolerance);
    assert_close(shsd_hnc_g(hnc_partial(m, 0, 1), 1.2), shsd_hnc_g(pure, 1.2), tolerance);
    assert_close(mixture_s0(m), s0, tolerance);
    assert_close(mixture_partial_s0(m, 1, 0), sqrt(0.21) * (s0 - 1), tolerance);
    assert_close(mixture_sound_speed(m), shsd_enskog_sound_speed(pure) / 2, tolerance);
    assert_close(mixture_collision_rate(m), shsd_enskog_collision_rate(pure) / 2, tolerance);
    assert_close(mixture_tracer_diffusion(m, 1), shsd_enskog_diffusion(pure) / 2, tolerance);
    ck_assert_double_eq_tol(mixture_inconsistency(m), hnc_inconsistency(pure), 2e-3);
    ck_assert_double_eq_tol(mixture_nearness_to_demixing(m, 0), 0, 1e-7);
    hnc_mixture_free(m);
    shsd_hnc_free(pure);
}
END_TEST

/* HNC's pressure and chemical potentials come from one free energy, so dP = sum of n dmu. */
START_TEST(gibbs_and_duhem_hold)
{
    double n[2] = {0.5, 0.9}, step = 0.005, pressure = 0, chemical = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
        double at[2] = {n[0] + sign * step * (_i == 0), n[1] + sign * step * (_i == 1)};
        hnc_mixture *m;
        assert_ok(solve_two(core(LINEAR, 1, 0.8), core(QUADRATIC, 2, 1.1), core(LINEAR, 0.7, 1.25),
                            at[0], at[1], &m, &error));
        pressure += sign * (at[0] + at[1]) * (mixture_compressibility_factor(m) - 1);
        for (unsigned a = 0; a < 2; a++)
            chemical += sign * n[a] * mixture_excess_chemical_potential(m, a);
        hnc_mixture_free(m);
    }
    assert_close(chemical, pressure, 1e-4);
}
END_TEST

/* Chapman and Enskog's first approximation: 3 / (8 n d^2 sqrt(2 pi mu)). */
START_TEST(a_tracer_among_dilute_hard_spheres_diffuses_as_in_kinetic_theory)
{
    double n = 1e-6, d = 1.4, reduced_mass = 0.5 * 7 / 7.5;
    hnc_mixture *m;
    assert_ok(solve_two(core(LINEAR, INFINITY, 1), core(LINEAR, INFINITY, d),
                        core(LINEAR, INFINITY, 1.8), n, 0, &m, &error));
    assert_close(mixture_tracer_diffusion(m, 1),
                 3 / (8 * n * d * d * sqrt(2 * M_PI * reduced_mass)), 1e-4);
    assert_close(mixture_excess_chemical_potential(m, 1), n * 4 * M_PI / 3 * d * d * d, 1e-4);
    hnc_mixture_free(m);
}
END_TEST

/* In the mean field the concentration has S = 1 / (1 - n (u_AB - u_AA) / 2), where u is the
 * integral pi chi, so it is unstable at n pi (chi_AB - chi_AA) = 2. */
START_TEST(weak_cores_demix_where_the_mean_field_says)
{
    double n = 600, chi = 0.002, critical = 2 / (M_PI * n);
    shsd_pair like = core(LINEAR, chi, 1);
    hnc_mixture *m;
    assert_ok(
        solve_two(like, core(LINEAR, chi + 0.8 * critical, 1), like, n / 2, n / 2, &m, &error));
    assert_close(mixture_nearness_to_demixing(m, 0), 0.8, 0.01);
    hnc_mixture_free(m);
    assert_fails(
        solve_two(like, core(LINEAR, chi + 2 * critical, 1), like, n / 2, n / 2, &m, &error),
        SHSD_NO_CONVERGENCE, "may separate");
}
END_TEST

START_TEST(the_ideal_chain_has_the_moments_of_its_bonds)
{
    double stiffness = 3, length = 0.6 * _i, weight = 0, squares = 0, inverse = 0;
    for (int i = 0; i < 10000; i++) {
        double r = (i + 0.5) * 1e-3, w = r * r * exp(-stiffness * pow(r - length, 2) / 2);
        weight += w;
        squares += w * r * r;
        inverse += w / r;
    }
    chain_sizes three = ideal_chain(3, stiffness, length);
    assert_close(three.bond_length_squared, squares / weight, 1e-6);
    assert_close(three.end_to_end_squared, 2 * squares / weight, 1e-6);
    assert_close(three.gyration_radius_squared, 4 * squares / weight / 9, 1e-6);
    if (length > 0)
        ck_assert(isnan(three.hydrodynamic_radius));
    else
        assert_close(9 / three.hydrodynamic_radius, (4 + M_SQRT2) * inverse / weight, 1e-6);
}
END_TEST

/* A long Gaussian chain has D = 8 / (3 sqrt(6 pi^3) eta R), where R is its end-to-end distance. */
START_TEST(the_hydrodynamic_radius_gives_zimms_diffusion)
{
    chain_sizes chain = ideal_chain(1000000, 4, 0);
    assert_close(1 / (6 * M_PI * chain.hydrodynamic_radius),
                 8 / (3 * sqrt(6 * pow(M_PI, 3) * chain.end_to_end_squared)), 2e-3);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, identical_species_are_a_pure_fluid, 0, 3);
    tcase_add_loop_test(tests, gibbs_and_duhem_hold, 0, 2);
    tcase_add_test(tests, a_tracer_among_dilute_hard_spheres_diffuses_as_in_kinetic_theory);
    tcase_add_test(tests, weak_cores_demix_where_the_mean_field_says);
    tcase_add_loop_test(tests, the_ideal_chain_has_the_moments_of_its_bonds, 0, 3);
    tcase_add_test(tests, the_hydrodynamic_radius_gives_zimms_diffusion);
}
