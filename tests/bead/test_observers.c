/* The beads' observers, against sums over a stored path and against what is known exactly. */
#include "measure/observers.h"
#include "tests/simulations.h"

enum { STEPS = 600, BEADS = 2 };

typedef struct {
    vec position[STEPS][BEADS], velocity[STEPS][BEADS];
} path;

static vec block_mean(const path *p, size_t end, size_t block, size_t k)
{
    vec sum = vec_of(0, 0, 0);
    for (size_t step = end + 1 - block; step <= end; step++)
        sum = vec_add(sum, p->velocity[step][k]);
    return vec_scale(1 / (double)block, sum);
}

/* Only y and z count if the beads are pulled along x. */
static double dot(vec a, vec b, bool pulled)
{
    return pulled ? 1.5 * (a.y * b.y + a.z * b.z) : vec_dot(a, b);
}

static void correlate_plainly(const path *p, size_t lag, bool pulled, double *product,
                              double *square)
{
    size_t block = 1, terms = 0;
    while (lag / block >= 16)
        block *= 2;
    *product = *square = 0;
    for (size_t end = lag + block - 1; end < STEPS; end += block)
        for (size_t k = 0; k < BEADS; k++, terms++) {
            vec moved = vec_sub(p->position[end][k], p->position[end - lag][k]);
            *product +=
                dot(block_mean(p, end, block, k), block_mean(p, end - lag, block, k), pulled);
            *square += dot(moved, moved, pulled);
        }
    *product /= 3 * (double)terms;
    *square /= (double)terms;
}

static void follow(shsd_simulation *s, path *p)
{
    for (size_t step = 0; step < STEPS; step++) {
        assert_ok(shsd_run(s, 1, &error));
        shsd_beads(s, NULL, (double *)p->position[step], (double *)p->velocity[step]);
        for (size_t k = 0; k < BEADS; k++) {
            vec boost = s->world.boost,
                carried = vec_scale((double)step * shsd_time_step(s), boost);
            p->position[step][k] = vec_sub(p->position[step][k], carried);
            p->velocity[step][k] = vec_sub(p->velocity[step][k], boost);
        }
    }
}

/* The boost takes the beads through the faces of the box. */
START_TEST(the_correlator_agrees_with_sums_over_the_path)
{
    static path p;
    shsd_options options = {.phi = 0.3,
                            .chi = 1,
                            .box = vec_of(6, 6, 6),
                            .dt = 0.025,
                            .max_lag = 100,
                            .bead_radius = 1,
                            .beads = BEADS,
                            .bead_mass = 3,
                            .temperature = 1.5,
                            .boost = vec_of(1, -2, 0),
                            .bead_force = vec_of(_i, 0, 0),
                            .sample_every = 0.025,
                            .measure = "bead-velocity-autocorrelation"};
    shsd_simulation *s = started(options);
    follow(s, &p);
    shsd_results *results = NULL;
    size_t points = 0;
    const double *t = NULL;
    const shsd_estimate *vacf = NULL;
    assert_ok(shsd_results_create(s, &results, &error));
    assert_ok(shsd_curve(results, "bead_velocity_autocorrelation", &points, &t, &vacf, &error));
    ck_assert_double_eq_tol(t[points - 1], 512 * 0.025, 1e-12); /* the last that the run reached */
    for (size_t nth = 0; nth < points; nth++) {
        double product = 0, square = 0;
        correlate_plainly(&p, (size_t)round(t[nth] / 0.025), _i, &product, &square);
        ck_assert_double_eq_tol(vacf[nth].value, 3 * product / 1.5, 1e-10);
        ck_assert_double_eq_tol(curve_in(results, "bead_square_displacement")[nth].value, square,
                                1e-9);
    }
    shsd_results_free(results);
    shsd_free(s);
}
END_TEST

/* In free flight each displacement is exactly the velocity times the lag. */
START_TEST(no_lag_spans_unmeasured_steps)
{
    shsd_options options = {.phi = 0.01,
                            .chi = 0,
                            .particles = 20,
                            .dt = 0.025,
                            .bead_radius = 1e-3,
                            .bead_mass = 1,
                            .measure = "bead-velocity-autocorrelation"};
    shsd_simulation *s = started(options);
    for (int stretch = 0; stretch < 5; stretch++) {
        assert_ok(shsd_warm_up(s, 37, &error));
        assert_ok(shsd_run(s, 50, &error));
    }
    shsd_results *results = NULL;
    assert_ok(shsd_results_create(s, &results, &error));
    const result_curve *squares = results_find_curve(results, "bead_square_displacement");
    ck_assert(squares->points > 16 && squares->x[squares->points - 1] < 50 * 0.025);
    for (size_t k = 0; k < squares->points; k++)
        ck_assert_double_eq_tol(squares->y[k].value,
                                vec_square(s->world.beads.each->velocity) * pow(squares->x[k], 2),
                                1e-10);
    shsd_results_free(results);
    shsd_free(s);
}
END_TEST

START_TEST(a_million_times_the_lag_takes_little_more_memory)
{
    shsd_options options = {
        .phi = 0.3, .chi = 1, .particles = 200, .bead_radius = 1, .max_lag = 1e7};
    strcpy(options.measure, "bead-velocity-autocorrelation");
    shsd_simulation *s = started(options);
    const observer *o = simulation_observer(s, &bead_correlation_observer);
    ck_assert_uint_lt(observer_field_named(o, "records").bytes + series_bytes(o->series), 2e6);
    shsd_free(s);
}
END_TEST

static shsd_options ideal_fluid(void)
{
    return (shsd_options){.density = 1,
                          .chi = 0.62,
                          .kernel = KERNEL_MAXWELL,
                          .dt = 0.05,
                          .box = vec_of(5, 5, 5),
                          .bead_radius = 1.375,
                          .measure = "bead-profile"};
}

START_TEST(an_ideal_fluid_is_uniform_up_to_the_bead)
{
    shsd_options options = ideal_fluid();
    options.temperature = 2;
    options.bead_mass = 30;
    options.dt = 0.04;
    shsd_results *results = results_of(options, 100, 30000);
    double density = 114 / (125 - sphere_volume(1.375));
    assert_measured(number_in(results, "bead_temperature"), 2 * (1 - 30.0 / (30 + 114)), 0.06);
    assert_measured(number_in(results, "bead_contact_density"), density, 0.015);
    assert_measured(number_in(results, "bead_far_density"), density, 0.005);
    for (int shell = 0; shell < 11; shell++)
        assert_measured(curve_in(results, "bead_density")[shell], density, 0.015);
    shsd_results_free(results);
}
END_TEST

START_TEST(a_held_bead_bears_the_force_on_the_fluid)
{
    shsd_options options = ideal_fluid();
    options.bead_held = true;
    options.force = vec_of(0, 0, 0.05);
    shsd_results *results = results_of(options, 1000, 30000);
    assert_measured(number_in(results, "bead_force_z"), 114 * 0.05, 0.2);
    assert_measured(number_in(results, "bead_force_x"), 0, 0.2);

    /* The fluid goes round the bead, and not into it. */
    double stream = -number_in(results, "bead_velocity_z").value;
    ck_assert_double_gt(stream, 0.1);
    ck_assert_double_lt(fabs(curve_in(results, "bead_radial_flow")[0].value), 0.25 * stream);
    ck_assert_double_gt(curve_in(results, "bead_tangential_flow")[10].value, 0.8 * stream);
    shsd_results_free(results);
}
END_TEST

/* The fluid is given one velocity, which the bead sees as a uniform stream. */
START_TEST(a_uniform_stream_has_equal_amplitudes)
{
    shsd_options options = {.density = 10,
                            .box = vec_of(12, 12, 12),
                            .bead_radius = 1,
                            .bead_force = vec_of(0, -1, 0),
                            .bead_profile_bin = 2,
                            .measure = "bead-profile"};
    shsd_simulation *s = started(options);
    for (size_t i = 0; i < s->world.held; i++)
        s->world.particles[i].velocity = vec_add(s->world.beads.each->velocity, vec_of(0, 3, 0));
    observer *o = simulation_observer(s, &bead_profile_observer);
    assert_ok(observer_sample(o, &s->world, &error));
    const double *outer = o->row + SHELL_COLUMNS;
    ck_assert_double_eq_tol(outer[COLUMN_RADIAL_FLUX] / outer[COLUMN_SHELL_DENSITY], 3, 0.2);
    ck_assert_double_eq_tol(outer[COLUMN_TANGENTIAL_FLUX] / outer[COLUMN_SHELL_DENSITY], 3, 0.1);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_correlator_agrees_with_sums_over_the_path, 0, 2);
    tcase_add_test(tests, no_lag_spans_unmeasured_steps);
    tcase_add_test(tests, a_million_times_the_lag_takes_little_more_memory);
    tcase_add_test(tests, an_ideal_fluid_is_uniform_up_to_the_bead);
    tcase_add_test(tests, a_held_bead_bears_the_force_on_the_fluid);
    tcase_add_test(tests, a_uniform_stream_has_equal_amplitudes);
}
