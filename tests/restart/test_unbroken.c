/* 73 steps, a checkpoint and 127 more are 200 steps. */
#include <sys/wait.h>

#include "tests/restart/twins.h"

#define FLUID "phi=0.5 chi=1 particles=60 "
#define OBSERVERS "pressure-tensor,potential-energy,pair-correlation,structure-factor,crystal"

static const char *const setups[] = {
    FLUID "measure=" OBSERVERS,
    FLUID "measure=transport,spectrum,velocity-autocorrelation dt=0.05 sample-every=0.1 segment=2",
    FLUID "engine=reference boost=3,-2,1 temperature=2 seed=0",
    FLUID "engine=exact measure=transport dt=0.03",
    FLUID "engine=exact walls=thermal upper-wall-velocity=1,0,0 force=0,0,0.2 measure=profiles",
    "phi=0.3 chi=1 particles=200 engine=exact bead-radius=0.8 beads=3 bead-force=1,0,0",
    FLUID "engine=grid grid-shift=yes displacement=yes",
    FLUID "kernel=traditional maxwell-chi=0.5 dt=0.5",
    FLUID "walls=thermal upper-wall-velocity=1,0,0 force=0,0,0.2 measure=profiles",
    "phi=0.3 chi=inf particles=108 start=fcc engine=exact dt=0.02",
    "phi=0.3 particles=60 potential=from-zero",
    "phi=0.2 particles=60 potential=singular engine=exact dt=0.02",
    "phi=0.5 chi=1 box=6 bead-radius=1.2 measure=bead-velocity-autocorrelation,bead-profile",
    "phi=0.3 chi=1 particles=200 bead-radius=0.8 beads=3 bead-force=1,0,0",
    "phi=0.05 chi=1 particles=9000", /* several chunks, and enough for threads */
};

static bool same_number(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static void assert_same_estimate(shsd_estimate a, shsd_estimate b)
{
    ck_assert(same_number(a.value, b.value) && same_number(a.error, b.error));
    ck_assert(a.dof == b.dof && a.reliable == b.reliable);
}

static void assert_same_results(const shsd_simulation *one, const shsd_simulation *other)
{
    shsd_results *a = NULL, *b = NULL;
    assert_ok(shsd_results_create(one, &a, &error));
    assert_ok(shsd_results_create(other, &b, &error));
    ck_assert(a->number_count > 0 && a->number_count == b->number_count);
    ck_assert_uint_eq(a->curve_count, b->curve_count);
    for (size_t k = 0; k < a->number_count; k++)
        assert_same_estimate(a->numbers[k].estimate, b->numbers[k].estimate);
    for (size_t k = 0; k < a->curve_count; k++) {
        ck_assert_uint_eq(a->curves[k].points, b->curves[k].points);
        for (size_t i = 0; i < a->curves[k].points; i++)
            assert_same_estimate(a->curves[k].y[i], b->curves[k].y[i]);
    }
    shsd_results_free(a);
    shsd_results_free(b);
}

static void assert_same_state(const shsd_simulation *one, const shsd_simulation *other)
{
    ck_assert_uint_eq(shsd_state_hash(one), shsd_state_hash(other));
    ck_assert_double_eq(shsd_energy_drift(one), shsd_energy_drift(other));
    ck_assert_double_eq(shsd_momentum_drift(one), shsd_momentum_drift(other));
    ck_assert_double_eq(shsd_phi(one), shsd_phi(other));
    ck_assert_pstr_eq(shsd_note(one, 0), shsd_note(other, 0));
    size_t numbers = 3 * shsd_particle_count(one);
    double *unwrapped = arena_allocate(&memory, 2 * numbers, sizeof *unwrapped);
    shsd_particles(one, NULL, unwrapped, NULL);
    shsd_particles(other, NULL, unwrapped + numbers, NULL);
    ck_assert(memcmp(unwrapped, unwrapped + numbers, numbers * sizeof *unwrapped) == 0);
}

static shsd_simulation *saved_and_loaded(shsd_simulation *s, unsigned threads)
{
    assert_ok(shsd_save(s, "broken", &error));
    shsd_free(s);
    assert_ok(shsd_load("broken", threads, &s, &error));
    return s;
}

START_TEST(a_break_changes_nothing)
{
    put_file("from-zero", "0 3.5\n0.2 3\n0.5 1.5\n0.9 0.6\n1 0.5\n");
    put_file("singular", "0.5 1e6\n0.6 2000\n0.7 40\n0.8 10\n0.9 1\n1 -0.3\n1.2 0\n1.3 0\n");
    const char *setup = arena_format(&memory, "%s threads=1", setups[_i]);
    shsd_simulation *unbroken = simulation_of(setup), *broken = simulation_of(setup);
    ck_assert(remove("from-zero") == 0 && remove("singular") == 0);
    bool large = shsd_particle_count(unbroken) > 1000;
    uint64_t before = large ? 3 : 73, after = large ? 4 : 127;

    assert_ok(shsd_warm_up(unbroken, 5, &error));
    assert_ok(shsd_run(unbroken, before + after, &error));

    assert_ok(shsd_warm_up(broken, 2, &error));
    broken = saved_and_loaded(broken, 1);
    assert_ok(shsd_warm_up(broken, 3, &error));
    assert_ok(shsd_run(broken, before, &error));
    broken = saved_and_loaded(broken, large ? 3 : 1);
    assert_ok(shsd_run(broken, after, &error));

    assert_same_state(unbroken, broken);
    assert_same_results(unbroken, broken);
    assert_ok(shsd_save(unbroken, "unbroken", &error));
    assert_ok(shsd_save(broken, "broken", &error));
    ck_assert(same_image(image_of("unbroken"), image_of("broken")));
    shsd_free(unbroken);
    shsd_free(broken);
}

/* Beyond 256 rows a series sums them in batches, of which the last is only begun. */
START_TEST(a_break_within_a_batch)
{
    shsd_simulation *unbroken = simulation_of(FLUID), *broken = simulation_of(FLUID);
    static const uint64_t pieces[] = {256, 1, 255, 3, 85};
    for (int k = 0; k < LENGTH(pieces); k++) {
        assert_ok(shsd_run(unbroken, pieces[k], &error));
        assert_ok(shsd_run(broken, pieces[k], &error));
        broken = saved_and_loaded(broken, 1);
        assert_same_results(unbroken, broken);
    }
    shsd_free(unbroken);
    shsd_free(broken);
}

/* As if the version that saved it had other defaults. */
START_TEST(the_stored_pace_of_sampling_wins)
{
    static const char setup[] =
        FLUID "measure=transport,spectrum,pair-correlation dt=0.05 sample-every=0.15 segment=3";
    shsd_simulation *unbroken = simulation_of(setup), *broken = simulation_of(setup);
    broken->options.sample_every = broken->options.segment = 0;
    for (int piece = 0; piece < 2; piece++) {
        broken = saved_and_loaded(broken, 1);
        assert_ok(shsd_run(unbroken, 70, &error));
        assert_ok(shsd_run(broken, 70, &error));
    }
    assert_same_results(unbroken, broken);
    shsd_free(unbroken);
    shsd_free(broken);
}

START_TEST(the_stored_bins_win)
{
    static const char setup[] =
        "phi=0.5 chi=1 box=6 bead-radius=1 dt=0.02 max-distance=2 bin-width=0.25 max-wavenumber=5 "
        "shell-width=0.5 slabs=5 max-lag=0.3 site-radius=0.4 bead-profile-depth=1 "
        "bead-profile-bin=0.2 measure=pair-correlation,structure-factor,profiles,crystal,"
        "velocity-autocorrelation,bead-velocity-autocorrelation,bead-profile";
    shsd_simulation *unbroken = simulation_of(setup), *broken = simulation_of(setup);
    shsd_options *o = &broken->options;
    o->max_distance = o->bin_width = o->max_wavenumber = o->shell_width = o->max_lag = 0;
    o->site_radius = o->bead_profile_depth = o->bead_profile_bin = 0;
    o->slabs = 0;
    for (int piece = 0; piece < 2; piece++) {
        broken = saved_and_loaded(broken, 1);
        assert_ok(shsd_run(unbroken, 40, &error));
        assert_ok(shsd_run(broken, 40, &error));
    }
    assert_same_results(unbroken, broken);
    shsd_free(unbroken);
    shsd_free(broken);
}

START_TEST(the_program_goes_on_from_the_librarys)
{
    shsd_simulation *unbroken = simulation_of(FLUID "dt=0.01"), *broken = NULL;
    assert_ok(shsd_warm_up(unbroken, 5, &error));
    assert_ok(shsd_run(unbroken, 73, &error));
    assert_ok(shsd_save(unbroken, "broken", &error));
    assert_ok(shsd_run(unbroken, 127, &error));
    const char *program = arena_format(&memory, "%s/shsd", origin);
    pid_t child = fork();
    if (child == 0)
        _exit(execl(program, "shsd", "run", "--resume", "broken", "--time", "2", (char *)NULL));
    int status = -1;
    ck_assert(waitpid(child, &status, 0) == child && status == 0);
    assert_ok(shsd_load("broken", 1, &broken, &error));
    assert_same_state(unbroken, broken);
    assert_same_results(unbroken, broken);
    shsd_free(unbroken);
    shsd_free(broken);
}

static double soft_core(double r, const void *context)
{
    (void)context;
    return 4 * (1 - r * r);
}

static void count_collision(const shsd_collision *event, shsd_observer *tallies, void *context)
{
    (void)event, (void)context;
    shsd_tally(tallies, 0, 1);
}

static shsd_observer *counter_on(shsd_simulation *s)
{
    shsd_observer *counter = NULL;
    assert_ok(shsd_observe(s, "count", 1, 4, count_collision, NULL, NULL, &counter, &error));
    return counter;
}

START_TEST(a_programs_own_potential_and_observer)
{
    shsd_options options = {.phi = 0.5, .chi = NAN, .particles = 60, .threads = 1};
    assert_ok(shsd_options_set_potential(&options, soft_core, NULL, 1, &error));
    shsd_simulation *unbroken = NULL, *broken = NULL;
    assert_ok(shsd_create(&options, &unbroken, &error));
    const shsd_observer *first = counter_on(unbroken);
    assert_ok(shsd_run(unbroken, 73, &error));
    assert_ok(shsd_save(unbroken, "broken", &error));
    assert_ok(shsd_run(unbroken, 127, &error));

    assert_ok(shsd_load("broken", 1, &broken, &error));
    assert_fails(shsd_run(broken, 1, &error), SHSD_BAD_INPUT, "shsd_observe()");
    const shsd_observer *second = counter_on(broken);
    assert_ok(shsd_run(broken, 127, &error));
    assert_same_state(unbroken, broken);
    assert_same_estimate(shsd_observer_mean(first, 0), shsd_observer_mean(second, 0));
    shsd_free(unbroken);
    shsd_free(broken);
}

static void count_and_weigh(const shsd_collision *c, shsd_observer *tallies, void *unused)
{
    (void)unused;
    shsd_tally(tallies, 0, 1);
    shsd_tally(tallies, 1, c->impulse[0] * c->separation[0]);
}

/* The means are those of the version that wrote the file: as it was saved, and 60 steps on with the
 * present src/base/random.c linked into it. */
START_TEST(a_programs_own_observer_in_format_1)
{
    static const shsd_estimate means[2][2] = {
        {{27.5510204081633, 1.70222685711318, .reliable = false},
         {14.1627652722645, 1.47071782924895, .reliable = false}},
        {{27.5910364145658, 1.53146446428414, .reliable = true},
         {14.8969922102182, 1.39766688760176, .reliable = true}}};
    const char *source = getenv("srcdir");
    ck_assert(chdir(origin) == 0 && chdir(source ? source : "..") == 0);
    shsd_simulation *s = NULL;
    shsd_observer *own = NULL;
    assert_ok(shsd_load("tests/restart/format-1/mid-run/own.ckpt", 1, &s, &error));
    assert_ok(shsd_observe(s, "own", 2, 7, count_and_weigh, NULL, NULL, &own, &error));
    for (int later = 0; later < 2; later++) {
        for (size_t column = 0; column < 2; column++) {
            shsd_estimate mean = shsd_observer_mean(own, column);
            ck_assert_double_eq_tol(mean.value, means[later][column].value, 1e-6);
            ck_assert_double_eq_tol(mean.error, means[later][column].error, 1e-6);
            ck_assert(mean.reliable == means[later][column].reliable);
        }
        assert_ok(shsd_run(s, 60, &error));
    }
    shsd_free(s);
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_loop_test(tests, a_break_changes_nothing, 0, LENGTH(setups));
    tcase_add_test(tests, a_break_within_a_batch);
    tcase_add_test(tests, the_stored_pace_of_sampling_wins);
    tcase_add_test(tests, the_stored_bins_win);
    tcase_add_test(tests, the_program_goes_on_from_the_librarys);
    tcase_add_test(tests, a_programs_own_potential_and_observer);
    tcase_add_test(tests, a_programs_own_observer_in_format_1);
}
