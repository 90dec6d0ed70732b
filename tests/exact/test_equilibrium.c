/* The exact engine against answers that are known in closed form, against Monte Carlo, and at its
 * limits. */
#include "model/hard_start.h"
#include "shsd_theory.h"
#include "tests/exact/fluids.h"

static shsd_estimate measure(const engine_type *method, const shsd_options *options, uint64_t steps,
                             const char *name)
{
    shsd_results *results = results_by(method, *options, 100, steps);
    shsd_estimate number = number_in(results, name);
    shsd_results_free(results);
    return number;
}

static void assert_agrees(shsd_estimate measured, double exact, double resolution)
{
    ck_assert_double_lt(5 * measured.error, resolution);
    ck_assert_double_eq_tol(measured.value, exact, 5 * measured.error);
}

/* B2 = (1/2) times the integral of 1 - exp(-u). */
static double second_virial(const potential *u)
{
    enum { STEPS = 100000 };
    double sum = 0, h = u->range / STEPS;
    for (int k = 0; k < STEPS; k++) {
        double r = (k + 0.5) * h;
        sum -= 2 * M_PI * r * r * h * expm1(-potential_energy(u, r));
    }
    return sum;
}

/* Two particles have Q = V (V - 2 B2), so p = 1 + B2 / (V - 2 B2). The step, long or short,
 * must not matter. */
START_TEST(two_particles_have_the_exact_pressure)
{
    potential table, u;
    shsd_options options =
        fluid_numbered((int[]){0, 1, 2, 3, 7, 9, 10, 12, 0, 2, 3, 7}[_i], &table);
    assert_ok(potential_open(&options, &u, &error));
    double side = 3 * u.range, volume = side * side * side, b2 = second_virial(&u);
    options.box = vec_of(side, side, side);
    options.phi = 0;
    options.density = 2 / volume;
    options.dt = _i == 2 || _i == 9 ? 0.9 : 50;
    double excess = b2 / (volume - 2 * b2);
    assert_agrees(measure(_i < 8 ? &exact_by_events : &exact_by_trials, &options,
                          (uint64_t)((u.table ? 2e5 : 1e5) / options.dt), "compressibility_factor"),
                  1 + excess, 0.006);
    potential_close(&u);
    potential_close(&table);
}

START_TEST(trials_agree_with_monte_carlo)
{
    shsd_options options = {.phi = 1, .chi = 1, .particles = 150, .measure = "potential-energy"};
    shsd_pair *pair = NULL;
    if (_i) {
        options = (shsd_options){.density = 3,
                                 .chi = 25.0 / 6,
                                 .particles = 150,
                                 .potential = "quadratic",
                                 .measure = "potential-energy"};
        assert_ok(shsd_pair_quadratic(options.chi, &pair, &error));
    } else {
        assert_ok(shsd_pair_linear(options.chi, &pair, &error));
    }
    shsd_results *results = results_by(&exact_by_trials, options, 100, 6000);
    shsd_simulation *s = started(options);
    shsd_mc *mc = NULL;
    assert_ok(shsd_mc_create(pair, 150, s->world.box.side.at, NULL, 1, &mc, &error));
    assert_ok(shsd_mc_warm_up(mc, 300, &error));
    assert_ok(shsd_mc_run(mc, 8000, &error));
    shsd_estimate p = shsd_mc_compressibility_factor(mc);
    assert_alike(number_in(results, "compressibility_factor"), p, 0.002 * p.value);
    assert_alike(number_in(results, "structural_compressibility_factor"), p, 0.001 * p.value);
    assert_alike(number_in(results, "excess_energy"), shsd_mc_excess_energy(mc), 0.004);
    shsd_mc_free(mc);
    shsd_pair_free(pair);
    shsd_free(s);
    shsd_results_free(results);
}

START_TEST(trials_agree_with_events)
{
    potential table;
    shsd_options options = fluid_numbered(_i, &table);
    options.particles = _i == 8 ? 320 : 120;
    uint64_t steps = _i == 8 ? 300 : _i < 4 ? 1000 : 2000;
    shsd_results *trials = results_by(&exact_by_trials, options, 100, steps);
    shsd_results *events = results_by(&exact_by_events, options, 100, steps);
    shsd_estimate rate = number_in(events, "collision_rate");
    assert_alike(number_in(trials, "collision_rate"), rate, 0.015 * rate.value);
    assert_alike(number_in(trials, "compressibility_factor"),
                 number_in(events, "compressibility_factor"), 0.04);
    shsd_results_free(trials);
    shsd_results_free(events);
    potential_close(&table);
}

/* Both collide at a rate that does not depend on the speeds. */
START_TEST(maxwell_collisions_come_at_their_rate)
{
    shsd_options options = {.phi = 0.5, .particles = 100, .engine = ENGINE_EXACT};
    options.kernel = _i % 2 ? KERNEL_MAXWELL : KERNEL_SHSD;
    *(_i % 2 ? &options.chi : &options.maxwell_chi) = 0.5;
    assert_agrees(
        measure(_i < 2 ? &exact_by_events : &exact_by_trials, &options, 4000, "collision_rate"),
        6 / sqrt(M_PI) * 0.99, 0.1);
}

START_TEST(free_flight_and_a_huge_box_run)
{
    shsd_options options = {.phi = 1, .chi = 0, .particles = 100, .engine = ENGINE_EXACT};
    ck_assert_double_eq(measure(&exact_engine, &options, 100, "collision_rate").value, 0);
    options = (shsd_options){
        .density = 1e-16, .chi = INFINITY, .box = vec_of(1e6, 1e6, 1e6), .engine = ENGINE_EXACT};
    ck_assert_double_eq(measure(&exact_engine, &options, 100, "compressibility_factor").value, 1);
    options.chi = 1;
    ck_assert_double_eq(measure(&exact_by_trials, &options, 100, "compressibility_factor").value,
                        1);
}

START_TEST(dense_hard_spheres_start_without_overlaps)
{
    shsd_options options = {.phi = 0.55, .chi = INFINITY, .particles = 300, .engine = ENGINE_EXACT};
    options.seed = (uint64_t)_i;
    shsd_simulation *s = NULL;
    assert_ok(shsd_create(&options, &s, &error));
    s->world.particles[7].position = s->world.particles[9].position;
    assert_fails(check_no_overlaps(&s->world, &error), SHSD_BAD_INPUT, "7 and 9 are 0 apart");
    assert_ok(remove_overlaps(&s->world, 0, &error));
    assert_ok(check_no_overlaps(&s->world, &error));
    shsd_free(s);
}

START_TEST(what_cannot_be_run_is_refused)
{
    const struct {
        shsd_options options;
        const char *complaint;
    } cases[] = {
        {{.phi = 0.6, .chi = INFINITY, .engine = ENGINE_EXACT}, "up to --phi 0.55"},
        {{.phi = 1, .chi = 1e12, .engine = ENGINE_EXACT}, "up to --phi 0.55"},
        {{.phi = 0.3, .chi = INFINITY}, "--engine exact"},
        {{.phi = 0.3, .chi = 1e12, .engine = ENGINE_REFERENCE}, "--engine exact"},
        {{.phi = 1, .chi = 1e12, .kernel = KERNEL_MAXWELL, .engine = ENGINE_EXACT}, "at most"},
        {{.phi = 1, .maxwell_chi = 1e12, .engine = ENGINE_EXACT}, "at most"},
        {{.phi = 0.3, .chi = INFINITY, .force.x = 1, .engine = ENGINE_EXACT}, "hard core"},
        {{.phi = 0.3, .chi = INFINITY, .walls = SURFACE_THERMAL, .engine = ENGINE_EXACT},
         "hard core"},
        {{.phi = 0.3, .chi = INFINITY, .bead_radius = 1, .engine = ENGINE_EXACT}, "hard core"},
        {{.phi = 1, .chi = 1, .dt = 1e30, .engine = ENGINE_EXACT}, "--dt"}};
    for (int k = 0; k < LENGTH(cases); k++) {
        shsd_options options = cases[k].options;
        options.particles = 200;
        shsd_simulation *s = NULL;
        assert_fails(shsd_create(&options, &s, &error), SHSD_BAD_INPUT, cases[k].complaint);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, two_particles_have_the_exact_pressure, 0, 12);
    tcase_add_loop_test(tests, maxwell_collisions_come_at_their_rate, 0, 4);
    tcase_add_loop_test(tests, trials_agree_with_monte_carlo, 0, 2);
    tcase_add_loop_test(tests, trials_agree_with_events, 0, SOFT_FLUIDS);
    tcase_add_test(tests, free_flight_and_a_huge_box_run);
    tcase_add_loop_test(tests, dense_hard_spheres_start_without_overlaps, 0, 3);
    tcase_add_test(tests, what_cannot_be_run_is_refused);
}
