/* The transport observer in a simulation: its fluxes exactly, and its results against theory. */
#include <stdlib.h>

#include "measure/helfand.h"
#include "measure/observers.h"
#include "shsd_theory.h"
#include "tests/simulations.h"

static shsd_simulation *simulate(shsd_options options)
{
    strcpy(options.measure, "transport");
    return started(options);
}

static shsd_results *results_after(shsd_options options, double time)
{
    shsd_simulation *s = simulate(options);
    shsd_results *results = NULL;
    assert_ok(shsd_warm_up(s, 50, &error));
    assert_ok(shsd_run(s, (uint64_t)round(time / shsd_time_step(s)), &error));
    assert_ok(shsd_results_create(s, &results, &error));
    shsd_free(s);
    return results;
}

/* Where nothing crosses the box, a moment is a sum over particles of a position times a charge.
 * These are the first of each part. */
static void sum_moments(const world *w, double dt, double *sums)
{
    double scale = 1 / sqrt(box_volume(&w->box) * w->temperature);
    memset(sums, 0, FLUX_PARTS * sizeof *sums);
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        vec r = p->position, v = vec_scale(scale, vec_sub(p->velocity, w->boost));
        r = vec_sub(r, vec_scale((double)w->step * dt, w->boost));
        sums[PART_SYMMETRIC] += (v.x * r.y + v.y * r.x) / 2;
        sums[PART_ROTATIONAL] += (v.x * r.y - v.y * r.x) / 2;
        sums[PART_TRACE] += vec_dot(v, r) / 3;
        sums[PART_HEAT] += vec_square(v) / 2 * r.x / scale / sqrt(w->temperature);
    }
}

START_TEST(fluxes_add_up_to_the_moments_of_a_cloud)
{
    shsd_options options = (shsd_options[]){
        {.engine = ENGINE_FAST, .maxwell_chi = 1},
        {.engine = ENGINE_REFERENCE, .kernel = KERNEL_TRADITIONAL},
        {.engine = ENGINE_EXACT, .maxwell_chi = 1},
        {.engine = ENGINE_GRID, .displacement = true},
    }[_i];
    options.chi = 0.5;
    options.density = 100.0 / 8000;
    options.particles = 100;
    options.temperature = 2;
    options.boost = vec_of(1, -2, 0.5);
    options.dt = options.sample_every = 0.1;
    shsd_simulation *s = simulate(options);
    world *w = &s->world;
    for (particle *p = w->particles; p < w->particles + w->count; p++)
        p->position = vec_add(vec_of(8.5, 8.5, 8.5), vec_scale(0.15, p->position));

    double before[FLUX_PARTS], after[FLUX_PARTS];
    assert_ok(shsd_run(s, 1, &error));
    sum_moments(w, shsd_time_step(s), before);
    assert_ok(shsd_run(s, 2, &error));
    sum_moments(w, shsd_time_step(s), after);
    const double *sums = simulation_observer(s, &transport_observer)->row + rung_column(0);
    for (int part = 0; part < FLUX_PARTS; part++) {
        double change = after[part] - before[part];
        ck_assert_double_gt(fabs(change), 1e-5);
        ck_assert_double_eq_tol(sums[SUM_CHANGES + FIRST_MOMENT[part]], change, 1e-7);
    }
    shsd_free(s);
}

static void assert_near(const shsd_results *results, const char *name, double theory)
{
    shsd_estimate measured = number_in(results, name);
    ck_assert_msg(measured.reliable, "%s has no plateau", name);
    ck_assert_double_lt(measured.error, 0.1 * theory);
    ck_assert_double_eq_tol(measured.value, theory, 0.05 * theory + 5 * measured.error);
}

/* Kinetic theory is good to chi / 2. The exact engine's looks are several collisions apart. */
START_TEST(the_maxwell_fluid_follows_kinetic_theory)
{
    bool exact = _i;
    double phi = exact ? 1 : 3, chi = 0.1, step = exact ? 0 : 0.3;
    shsd_results *results = results_after((shsd_options){.phi = phi,
                                                         .chi = chi,
                                                         .kernel = KERNEL_MAXWELL,
                                                         .engine = exact ? ENGINE_EXACT : 0,
                                                         .particles = exact ? 60 : 160,
                                                         .boost = vec_of(3, 0, -1),
                                                         .dt = exact ? 3 : step},
                                          exact ? 12000 : 5000);
    assert_near(results, "diffusion", shsd_maxwell_diffusion(phi, chi, step));
    assert_near(results, "shear_viscosity", shsd_maxwell_shear_viscosity(phi, chi, step));
    assert_near(results, "thermal_conductivity", shsd_maxwell_thermal_conductivity(phi, chi, step));
    assert_near(results, "longitudinal_viscosity",
                shsd_maxwell_longitudinal_viscosity(phi, chi, step));
    if (!exact)
        assert_near(results, "bulk_viscosity", shsd_maxwell_bulk_viscosity(phi, chi));
    shsd_results_free(results);
}

/* Twice the speeds give the same paths in half the time. */
START_TEST(coefficients_grow_as_the_thermal_speed)
{
    shsd_options options = {.phi = 1, .chi = 1, .particles = 60, .dt = 0.03};
    shsd_results *cold = results_after(options, 150);
    options.temperature = 4;
    options.dt /= 2;
    shsd_results *hot = results_after(options, 75);
    const char *names[] = {"diffusion", "shear_viscosity", "bulk_viscosity",
                           "thermal_conductivity"};
    for (int k = 0; k < LENGTH(names); k++)
        ck_assert_double_eq_tol(number_in(hot, names[k]).value / number_in(cold, names[k]).value, 2,
                                1e-6);
    shsd_results_free(cold);
    shsd_results_free(hot);
}

START_TEST(the_order_of_particles_changes_no_bit)
{
    shsd_options options = {.phi = 1, .chi = 1, .particles = 300, .dt = 0.1, .sample_every = 0.1};
    shsd_simulation *s[2] = {simulate(options), simulate(options)};
    observer *o[2] = {simulation_observer(s[0], &transport_observer),
                      simulation_observer(s[1], &transport_observer)};
    for (int step = 0; step < 10; step++) {
        assert_ok(shsd_warm_up(s[0], 1, &error));
        s[1]->world.step++;
        for (size_t i = 0; i < options.particles; i++)
            s[1]->world.particles[i] = s[0]->world.particles[7 * i % options.particles];
        for (int k = 0; k < 2; k++)
            assert_ok(observer_after_step(o[k], &s[k]->world, &error));
    }
    ck_assert_double_gt(series_mean(o[0]->series, rung_column(0) + SUM_SQUARES), 0);
    ck_assert_mem_eq(o[0]->series, o[1]->series, series_bytes(o[0]->series));
    shsd_free(s[0]);
    shsd_free(s[1]);
}

START_TEST(no_stretch_spans_a_warm_up)
{
    shsd_simulation *s = simulate(
        (shsd_options){.phi = 1, .chi = 1, .particles = 60, .dt = 0.02, .sample_every = 0.02});
    for (int piece = 0; piece < 2; piece++) {
        assert_ok(shsd_run(s, 10, &error));
        assert_ok(shsd_warm_up(s, 5, &error));
    }
    const series *rows = simulation_observer(s, &transport_observer)->series;
    ck_assert_double_eq_tol(20 * series_mean(rows, rung_column(0) + SUM_STRETCHES), 2 * 8, 1e-9);
    shsd_free(s);
}

START_TEST(there_is_no_plateau_before_collisions_have_told)
{
    shsd_options options = {.phi = 0.1, .chi = (double[]){0, 0.01, 1}[_i], .particles = 30};
    options.sample_every = options.dt = 0.1;
    shsd_results *results = results_after(options, _i == 2 ? 0.1 : 500);
    ck_assert(!number_in(results, "shear_viscosity").reliable);
    ck_assert(!number_in(results, "diffusion").reliable);
    ck_assert_ptr_nonnull(strstr(shsd_results_note(results, 0), "no plateau"));
    shsd_results_free(results);
}

START_TEST(beads_bring_a_warning)
{
    static const char *const names[] = {
        "transport",        "spectrum",        "structure-factor",         "pair-correlation",
        "potential-energy", "pressure-tensor", "velocity-autocorrelation", "crystal"};
    for (int k = 0; k < LENGTH(names); k++)
        for (int beads = 0; beads < 2; beads++) {
            shsd_options options = {.phi = 0.5, .chi = 1, .particles = 200, .bead_radius = beads};
            assert_ok(shsd_options_set(&options, "measure", names[k], &error));
            shsd_results *results = results_of(options, 0, 1);
            const char *note = shsd_results_note(results, 0);
            ck_assert_int_eq(note && strstr(note, names[k]) && strstr(note, "leaves out the beads"),
                             beads);
            shsd_results_free(results);
        }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, fluxes_add_up_to_the_moments_of_a_cloud, 0, 4);
    tcase_add_loop_test(tests, the_maxwell_fluid_follows_kinetic_theory, 0, 2);
    tcase_add_test(tests, coefficients_grow_as_the_thermal_speed);
    tcase_add_test(tests, the_order_of_particles_changes_no_bit);
    tcase_add_test(tests, no_stretch_spans_a_warm_up);
    tcase_add_loop_test(tests, there_is_no_plateau_before_collisions_have_told, 0, 3);
    tcase_add_test(tests, beads_bring_a_warning);
}
