#include "tests/library/fluid.h"

enum { COLLISIONS, VIRIAL, IMPULSE, ENERGY_MISMATCH, NEVER, COLUMNS };

static double dot(const double a[3], const double b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static void tally_collision(const shsd_collision *c, shsd_observer *tallies, void *context)
{
    (void)context;
    double gain = dot(c->velocities[0], c->impulse) - dot(c->impulse, c->impulse) / 2;
    shsd_tally(tallies, COLLISIONS, 1);
    shsd_tally(tallies, VIRIAL, dot(c->separation, c->impulse));
    shsd_tally(tallies, IMPULSE, sqrt(dot(c->impulse, c->impulse)));
    shsd_tally(tallies, ENERGY_MISMATCH, fabs(gain - c->energy));
}

static shsd_observer *watch_collisions(shsd_simulation *fluid, uint64_t every)
{
    shsd_observer *o = NULL;
    assert_ok(
        shsd_observe(fluid, "pairs", COLUMNS, every, tally_collision, NULL, NULL, &o, &error));
    return o;
}

static shsd_simulation *small_fluid(const char *engine)
{
    return fluid_from(OPTIONS("phi", "0.5", "chi", "1", "particles", "100", "engine", engine));
}

static const char *const engines[] = {"fast", "reference", "exact", "grid"};

START_TEST(it_can_repeat_the_built_in_pressure)
{
    shsd_simulation *fluid = small_fluid(engines[_i]);
    shsd_observer *o = watch_collisions(fluid, 1);
    assert_ok(shsd_warm_up(fluid, 50, &error));
    assert_ok(shsd_run(fluid, 300, &error));
    shsd_estimate p = number_of(fluid, "compressibility_factor");
    shsd_estimate virial = shsd_observer_mean(o, VIRIAL);
    ck_assert_double_eq_tol(1 + virial.value / 300, p.value, 1e-12);
    ck_assert_double_eq_tol(virial.error / 300, p.error, 1e-12);
    ck_assert_double_eq_tol(shsd_observer_mean(o, COLLISIONS).value / 50,
                            number_of(fluid, "collision_rate").value, 1e-12);
    ck_assert_double_lt(shsd_observer_mean(o, ENERGY_MISMATCH).value, 1e-11);
    ck_assert(!shsd_observer_mean(o, NEVER).reliable);
    ck_assert_double_nan(shsd_observer_mean(o, COLUMNS).value);
    shsd_free(fluid);
}
END_TEST

START_TEST(threads_and_the_cut_into_calls_change_no_bit)
{
    shsd_simulation *one =
        fluid_from(OPTIONS("phi", "1", "chi", "1", "particles", "8100", "threads", "1"));
    shsd_simulation *three =
        fluid_from(OPTIONS("phi", "1", "chi", "1", "particles", "8100", "threads", "3"));
    shsd_observer *a = watch_collisions(one, 3), *b = watch_collisions(three, 3);
    assert_ok(shsd_run(one, 12, &error));
    assert_ok(shsd_run(three, 5, &error));
    assert_ok(shsd_run(three, 7, &error));
    ck_assert_double_gt(shsd_observer_mean(a, VIRIAL).error, 0);
    for (size_t column = 0; column < COLUMNS; column++)
        ck_assert(same_estimate(shsd_observer_mean(a, column), shsd_observer_mean(b, column)));
    shsd_free(one);
    shsd_free(three);
}
END_TEST

static double impulse_per_collision(const double *means, const void *context)
{
    (void)context;
    return means[IMPULSE] / means[COLLISIONS];
}

/* The closing speeds of collisions follow Rayleigh's law with a mean of sqrt(pi kT). At a fixed
 * energy, with f = 3 (N - 1) degrees of freedom, the mean is lower by 1/4f. Over independent runs
 * the squared misses, in units of the error bars, must then average 1. */
START_TEST(the_error_of_a_ratio_is_honest)
{
    enum { RUNS = 40 };
    double truth = sqrt(M_PI) * (1 - 0.25 / (3 * 39)), squares = 0;
    for (int seed = 0; seed < RUNS; seed++) {
        shsd_options *options =
            OPTIONS("phi", "0.3", "chi", "1", "particles", "40", "engine", "exact");
        assert_ok(shsd_options_set_number(options, "seed", seed, &error));
        shsd_simulation *fluid = fluid_from(options);
        shsd_observer *o = watch_collisions(fluid, 4);
        shsd_estimate ratio = {0};
        assert_ok(shsd_warm_up(fluid, 30, &error));
        assert_ok(shsd_run(fluid, 512, &error));
        assert_ok(shsd_observer_derive(o, impulse_per_collision, NULL, &ratio, &error));
        squares += pow((ratio.value - truth) / ratio.error, 2);
        shsd_free(fluid);
    }
    ck_assert_double_gt(squares / RUNS, 0.4); /* chi^2 passes each with a chance under 0.001 */
    ck_assert_double_lt(squares / RUNS, 2);
}
END_TEST

static void sample_energy(const shsd_simulation *fluid, double *row, void *calls)
{
    double v[100][3];
    shsd_particles(fluid, NULL, NULL, *v);
    for (size_t id = 0; id < 100; id++)
        row[0] += dot(v[id], v[id]) / 2;
    ++*(int *)calls;
}

START_TEST(it_reads_the_particles_and_leaves_them_alone)
{
    shsd_simulation *fluid = small_fluid("fast"), *unobserved = small_fluid("fast");
    shsd_observer *o = NULL;
    int calls = 0;
    assert_ok(shsd_run(fluid, 3, &error));
    assert_ok(shsd_observe(fluid, "energy", 1, 7, NULL, sample_energy, &calls, &o, &error));
    assert_ok(shsd_warm_up(fluid, 20, &error));
    ck_assert_double_nan(shsd_observer_mean(o, 0).value);
    assert_ok(shsd_run(fluid, 76, &error));
    ck_assert_int_eq(calls, 10);
    ck_assert_double_eq_tol(shsd_observer_mean(o, 0).value, 1.5 * 99, 1e-10);
    assert_ok(shsd_run(unobserved, 99, &error));
    ck_assert_uint_eq(shsd_state_hash(fluid), shsd_state_hash(unobserved));
    shsd_free(fluid);
    shsd_free(unobserved);
}
END_TEST

typedef struct {
    size_t column;
    double term;
} tally;

static const tally bad_tallies[] = {{1, 1}, {SIZE_MAX, 1}, {0, NAN}, {0, -INFINITY}, {0, 2e9}};

static void tally_as_told(const shsd_collision *c, shsd_observer *tallies, void *context)
{
    (void)c;
    const tally *t = context;
    shsd_tally(tallies, t->column, t->term);
}

START_TEST(a_bad_tally_stops_the_run)
{
    shsd_simulation *fluid = small_fluid("fast");
    shsd_observer *o = NULL;
    tally bad = bad_tallies[_i];
    assert_ok(shsd_observe(fluid, "bad", 1, 1, tally_as_told, NULL, &bad, &o, &error));
    assert_fails(shsd_run(fluid, 50, &error), SHSD_BAD_INPUT, "'bad' may tally only");
    shsd_free(fluid);
}
END_TEST

static void sample_nan(const shsd_simulation *fluid, double *row, void *context)
{
    (void)fluid, (void)context;
    row[0] = NAN;
}

static shsd_status observe(shsd_simulation *fluid, const char *name, size_t columns, uint64_t every,
                           shsd_error *error)
{
    shsd_observer *o = NULL;
    return shsd_observe(fluid, name, columns, every, NULL, sample_nan, NULL, &o, error);
}

START_TEST(bad_requests_are_refused)
{
    shsd_simulation *fluid = small_fluid("fast");
    shsd_observer *o = NULL;
    assert_fails(observe(fluid, NULL, 1, 1, &error), SHSD_BAD_INPUT, "name");
    assert_fails(observe(fluid, "a b", 1, 1, &error), SHSD_BAD_INPUT, "name");
    assert_fails(observe(fluid, "a", 0, 1, &error), SHSD_BAD_INPUT, "columns");
    assert_fails(observe(fluid, "a", SIZE_MAX, 1, &error), SHSD_BAD_INPUT, "columns");
    assert_fails(observe(fluid, "a", 1, 0, &error), SHSD_BAD_INPUT, "one step");
    assert_fails(shsd_observe(fluid, "a", 1, 1, NULL, NULL, NULL, &o, &error), SHSD_BAD_INPUT,
                 "function");
    assert_ok(shsd_run(fluid, 1, &error));

    assert_ok(observe(fluid, "pressure", 1, 1, &error));
    assert_fails(observe(fluid, "pressure", 1, 1, &error), SHSD_BAD_INPUT, "already");
    for (int k = 2; k < 32; k++)
        assert_ok(observe(fluid, (char[]){'a', (char)('a' + k / 8), (char)('a' + k % 8), 0}, 1, 1,
                          &error));
    assert_fails(observe(fluid, "a", 1, 1, &error), SHSD_BAD_INPUT, "at most 32");
    assert_fails(shsd_run(fluid, 1, &error), SHSD_BAD_INPUT, "'pressure' put nan in column 0");
    shsd_free(fluid);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, it_can_repeat_the_built_in_pressure, 0, LENGTH(engines));
    tcase_add_test(tests, threads_and_the_cut_into_calls_change_no_bit);
    tcase_add_test(tests, the_error_of_a_ratio_is_honest);
    tcase_add_test(tests, it_reads_the_particles_and_leaves_them_alone);
    tcase_add_loop_test(tests, a_bad_tally_stops_the_run, 0, LENGTH(bad_tallies));
    tcase_add_test(tests, bad_requests_are_refused);
}
