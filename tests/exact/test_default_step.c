/* The default step in the states where it is hardest to choose, and what a run says of its step. */
#include "config/time_step.h"
#include "model/time_scales.h"
#include "tests/exact/fluids.h"

static shsd_results *run_for(shsd_options options, double warm_up, double time)
{
    shsd_simulation *s = started(options);
    double dt = shsd_time_step(s);
    ck_assert(options.dt > 0 || !shsd_note(s, 0) || flow_runs_away(&s->world.flow));
    shsd_free(s);
    return results_of(options, (uint64_t)(warm_up / dt), (uint64_t)(time / dt));
}

static bool says(const shsd_results *results, const char *words)
{
    for (size_t k = 0; shsd_results_note(results, k); k++)
        if (strstr(shsd_results_note(results, k), words))
            return true;
    return false;
}

/* Within the promise and four errors, which are at most `noise` of the value. */
static void assert_promised(shsd_estimate found, shsd_estimate exact, double noise)
{
    double error = hypot(found.error, exact.error), size = fabs(exact.value);
    ck_assert_double_lt(error, noise * size);
    ck_assert_double_eq_tol(found.value, exact.value, PROMISED_BIAS * size + 4 * error);
}

/* The values are the exact engine's, from a time of 400. */
START_TEST(stiff_crystals_keep_the_promise)
{
    shsd_options options = {.phi = _i % 2 ? 0.66 : 0.72,
                            .chi = _i % 2 ? 20 : 50,
                            .start = "fcc",
                            .particles = 108,
                            .measure = "potential-energy",
                            .sample_every = 0.01,
                            .engine = _i < 2 ? ENGINE_FAST : ENGINE_REFERENCE};
    const shsd_estimate p[] = {{.value = 66.938, .error = 0.014},
                               {.value = 19.798, .error = 0.005}};
    const shsd_estimate energy[] = {{.value = 1.1453, .error = 0.0012},
                                    {.value = 0.8838, .error = 0.0018}};
    shsd_results *results = run_for(options, 1, _i < 2 ? 40 : 15);
    assert_promised(number_in(results, "compressibility_factor"), p[_i % 2],
                    _i < 2 ? 0.002 : 0.005);
    assert_promised(number_in(results, "excess_energy"), energy[_i % 2], 0.015);
    ck_assert_ptr_null(shsd_results_note(results, 0));
    shsd_results_free(results);
}

/* Each bond of an ideal chain holds 3/2 kT. Steps three times as long would be 3% off. */
START_TEST(ideal_chains_keep_the_promise)
{
    shsd_options options = {.phi = 0.1,
                            .chi = 0,
                            .maxwell_chi = 1,
                            .particles = 500,
                            .chains = 50,
                            .chain_sequence = "ABABABABAB",
                            .species = "A:1,B:1",
                            .masses = "B:10",
                            .bond_stiffness = 50,
                            .measure = "potential-energy",
                            .sample_every = 0.5,
                            .seed = 1};
    shsd_results *results = run_for(options, 30, 400);
    assert_promised(number_in(results, "excess_energy"), (shsd_estimate){.value = 0.9 * 1.5},
                    0.005);
    shsd_results_free(results);
}

/* The values are the exact engine's, from a time of 12,000. The step of the fluid at rest would
 * leave both 2% low. */
START_TEST(walls_that_slide_fast_keep_the_promise)
{
    shsd_options options = {.phi = 0.5,
                            .chi = 1,
                            .box = vec_of(5, 8, 5),
                            .walls = SURFACE_THERMAL,
                            .lower_wall_velocity.x = -10,
                            .upper_wall_velocity.x = 10};
    shsd_results *results = run_for(options, 10, 800);
    shsd_estimate shear = {.value = 4.299, .error = 0.006},
                  normal = {.value = -15.997, .error = 0.014};
    assert_promised(number_in(results, "lower_wall_stress_x"), shear, 0.008);
    assert_promised(number_in(results, "lower_wall_stress_y"), normal, 0.005);
    const char *note = NULL; /* its viscosity is in doubt, but not its step */
    for (size_t k = 0; (note = shsd_results_note(results, k)); k++)
        ck_assert_msg(strstr(note, "channel"), "%s", note);
    shsd_results_free(results);
}

/* A force heats the fluid by what the start cannot tell. */
START_TEST(a_flow_says_when_it_has_heated_beyond_its_step)
{
    shsd_options options = {.phi = 0.5,
                            .chi = 1,
                            .box = vec_of(4, 8, 4),
                            .walls = SURFACE_THERMAL,
                            .force.x = _i == 0 ? 0.1 : 2,
                            .engine = _i == 2 ? ENGINE_EXACT : ENGINE_FAST,
                            .dt = _i == 3 ? 0.01 : 0};
    shsd_results *results = run_for(options, 20, 20);
    ck_assert_int_eq(says(results, "has heated the fluid"), _i == 1);
    shsd_results_free(results);
}

START_TEST(a_light_bead_gets_a_step_that_works)
{
    shsd_options options = {.phi = 0.5,
                            .chi = 1,
                            .box = vec_of(6, 6, 6),
                            .bead_radius = 1,
                            .bead_mass = _i ? 1e-4 : 0.01};
    shsd_results_free(run_for(options, 0, 1));
}

/* With --measure potential-energy and without. The step is that at which p is 2% low. */
START_TEST(a_run_sees_that_its_pressures_differ)
{
    shsd_options options = {.phi = 0.72,
                            .chi = 50,
                            .start = "fcc",
                            .particles = 108,
                            .engine = ENGINE_REFERENCE,
                            .dt = 0.002};
    if (_i)
        strcpy(options.measure, "potential-energy");
    shsd_results *results = run_for(options, 1, 40);
    ck_assert(says(results, "the positions give"));
    shsd_results_free(results);
}

/* Short runs and few particles give the least trustworthy errors. */
START_TEST(a_default_step_raises_no_alarm)
{
    shsd_options options = random_state((uint64_t)_i, 20 + 5 * _i);
    options.dt = 0;
    options.chi = options.phi < 0.4 ? 8 : 0.7;
    shsd_results *results = results_of(options, _i % 2 ? 200 : 0, 800);
    ck_assert_ptr_null(shsd_results_note(results, 0));
    shsd_results_free(results);
}

START_TEST(the_default_step_resolves_the_times_that_are_given)
{
    shsd_options options = (shsd_options[]){
        {.shortest_time = 0.05}, {.sample_every = 0.05}, {.max_lag = 0.2}, {.segment = 0.8}}[_i];
    options.phi = options.chi = 1;
    options.particles = 100;
    shsd_simulation *s = started(options);
    ck_assert_double_eq(shsd_time_step(s), 0.05);
    shsd_free(s);
}

/* A hundred times the speed gives a hundredth of the step. */
START_TEST(the_step_scales_with_the_thermal_speed)
{
    potential table;
    shsd_options options = fluid_numbered(_i, &table);
    options.engine = ENGINE_FAST;
    options.particles = 320;
    shsd_simulation *cold = started(options);
    options.temperature = 1e4;
    shsd_simulation *hot = started(options);
    ck_assert_double_eq_tol(100 * shsd_time_step(hot) / shsd_time_step(cold), 1, 1e-9);
    shsd_free(cold);
    shsd_free(hot);
    potential_close(&table);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, ideal_chains_keep_the_promise);
    tcase_add_loop_test(tests, stiff_crystals_keep_the_promise, 0, 4);
    tcase_add_test(tests, walls_that_slide_fast_keep_the_promise);
    tcase_add_loop_test(tests, a_flow_says_when_it_has_heated_beyond_its_step, 0, 4);
    tcase_add_loop_test(tests, a_light_bead_gets_a_step_that_works, 0, 2);
    tcase_add_loop_test(tests, a_run_sees_that_its_pressures_differ, 0, 2);
    tcase_add_loop_test(tests, a_default_step_raises_no_alarm, 0, 24);
    tcase_add_loop_test(tests, the_default_step_resolves_the_times_that_are_given, 0, 4);
    tcase_add_loop_test(tests, the_step_scales_with_the_thermal_speed, 0, 4);
}
