/* Setting particles and beads, --keep-start, and the list of options. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/library/fluid.h"

enum { MOST = 400 };

typedef struct {
    double positions[MOST][3], unwrapped[MOST][3], velocities[MOST][3];
    size_t count;
} state;

#define SOFT "phi", "0.8", "chi", "1", "box", "5"

static const char *const kinds[][17] = {
    {SOFT, "measure", "transport,velocity-autocorrelation,spectrum,pressure-tensor"},
    {SOFT, "engine", "exact", "measure", "structure-factor,profiles,crystal"},
    {SOFT, "engine", "reference"},
    {SOFT, "engine", "grid"},
    {"phi", "0.3", "chi", "inf", "box", "5", "engine", "exact"},
    {SOFT, "walls", "thermal", "force", "0.1,0,0"},
    {SOFT, "walls", "specular", "engine", "exact"},
    {SOFT, "bead-radius", "1", "measure", "bead-velocity-autocorrelation,bead-profile"},
    {SOFT, "bead-radius", "1", "bead-held", "yes"},
    {SOFT, "bead-radius", "1", "bead-force", "1,0,0", "engine", "exact"},
};
enum { PLAIN = 0, HARD = 4, WALLS = 5, BEAD = 7, HELD = 8, KINDS = LENGTH(kinds) };

static shsd_simulation *fluid_of(int kind)
{
    shsd_simulation *fluid = fluid_from(options_of(kinds[kind]));
    assert_ok(shsd_run(fluid, 5, &error));
    return fluid;
}

static state state_of(const shsd_simulation *fluid)
{
    state s = {.count = shsd_particle_count(fluid)};
    ck_assert_uint_le(s.count, MOST);
    shsd_particles(fluid, *s.positions, *s.unwrapped, *s.velocities);
    return s;
}

/* Twice as fast, and streaming along x. */
static void heat(shsd_simulation *fluid)
{
    state s = state_of(fluid);
    for (size_t i = 0; i < s.count; i++)
        for (int axis = 0; axis < 3; axis++)
            s.velocities[i][axis] = 2 * s.velocities[i][axis] + (axis == 0 ? 0.5 : 0);
    assert_ok(shsd_set_particles(fluid, NULL, *s.velocities, &error));
    state now = state_of(fluid);
    ck_assert_mem_eq(&now, &s, sizeof s);
}

static void assert_go_on_alike(shsd_simulation *one, shsd_simulation *other, uint64_t steps)
{
    shsd_simulation *both[] = {one, other};
    shsd_results *results[2];
    for (int k = 0; k < 2; k++) {
        assert_ok(shsd_run(both[k], steps, &error));
        assert_ok(shsd_results_create(both[k], &results[k], &error));
    }
    ck_assert_uint_eq(shsd_state_hash(one), shsd_state_hash(other));
    const char *name = NULL;
    for (size_t k = 0; (name = shsd_number_name(results[0], k)); k++) {
        double a = number_of(one, name).value, b = number_of(other, name).value;
        ck_assert_msg(a == b || (isnan(a) && isnan(b)), "%s is %g and %g", name, a, b);
    }
    for (int k = 0; k < 2; k++) {
        shsd_results_free(results[k]);
        shsd_free(both[k]);
    }
}

START_TEST(setting_what_was_read_changes_no_bit)
{
    shsd_simulation *set = fluid_of(_i), *left = fluid_of(_i);
    state s = state_of(set);
    assert_ok(shsd_set_particles(set, *s.positions, *s.velocities, &error));
    assert_ok(shsd_run(set, 20, &error));
    assert_ok(shsd_run(left, 20, &error));
    ck_assert_uint_eq(shsd_state_hash(set), shsd_state_hash(left));
    ck_assert(!shsd_note(set, 0) == !shsd_note(left, 0));
    shsd_free(set);
    shsd_free(left);
}
END_TEST

/* A loaded simulation has nothing left over from before the change, so it is the plain twin. */
START_TEST(it_goes_on_as_its_checkpoint_does)
{
    char path[] = "/tmp/shsd-setting-XXXXXX";
    close(mkstemp(path));
    shsd_simulation *fluid = fluid_of(_i), *loaded = NULL;
    heat(fluid);
    assert_ok(shsd_save(fluid, path, &error));
    assert_ok(shsd_load(path, 1, &loaded, &error));
    remove(path);
    assert_go_on_alike(fluid, loaded, _i == PLAIN ? 400 : 30);
}
END_TEST

START_TEST(the_balances_begin_again)
{
    shsd_simulation *fluid = fluid_of(_i);
    heat(fluid);
    assert_ok(shsd_run(fluid, 20, &error));
    ck_assert_double_eq_tol(shsd_energy_drift(fluid), 0, 1e-11);
    ck_assert_double_eq_tol(shsd_momentum_drift(fluid), 0, 1e-11);
    shsd_free(fluid);
}
END_TEST

/* p does not depend on kT. In units of the old kT, p - 1 would be four times too large. */
START_TEST(results_are_in_units_of_the_new_temperature)
{
    shsd_estimate p[2];
    for (int hot = 0; hot < 2; hot++) {
        shsd_simulation *fluid = fluid_from(OPTIONS(SOFT, "engine", "exact"));
        if (hot)
            heat(fluid);
        ck_assert_double_eq_tol(shsd_temperature(fluid), hot ? 4 : 1, 1e-12);
        assert_ok(shsd_warm_up(fluid, 50, &error));
        assert_ok(shsd_run(fluid, 300, &error));
        p[hot] = number_of(fluid, "compressibility_factor");
        shsd_free(fluid);
    }
    ck_assert_double_lt(hypot(p[0].error, p[1].error), 0.06);
    ck_assert_double_eq_tol(p[0].value, p[1].value, 5 * hypot(p[0].error, p[1].error));
}
END_TEST

START_TEST(a_new_temperature_is_noted_once)
{
    shsd_simulation *fluid = fluid_from(OPTIONS(SOFT));
    assert_ok(shsd_run(fluid, 100, &error));
    heat(fluid);
    heat(fluid);
    ck_assert(strstr(shsd_note(fluid, 0), "have kT = 4, any flow included"));
    ck_assert(strstr(shsd_note(fluid, 1), "changed from 1 to 4"));
    ck_assert(!shsd_note(fluid, 2));
    shsd_free(fluid);
}
END_TEST

static double last_correlation(const shsd_simulation *fluid)
{
    shsd_results *results = NULL;
    const shsd_estimate *c = NULL;
    size_t lags = 0;
    assert_ok(shsd_results_create(fluid, &results, &error));
    assert_ok(shsd_curve(results, "velocity_autocorrelation", &lags, NULL, &c, &error));
    double last = c[lags - 1].value;
    shsd_results_free(results);
    return last;
}

/* In free flight C(t) is 1, unless it spans a reversal. */
START_TEST(no_correlation_spans_the_change)
{
    shsd_simulation *fluid =
        fluid_from(OPTIONS("phi", "0.5", "chi", "0", "box", "5", "dt", "0.1", "measure",
                           "velocity-autocorrelation", "sample-every", "0.1", "max-lag", "0.5"));
    for (int turn = 0; turn < 4; turn++) {
        assert_ok(shsd_run(fluid, 10, &error));
        state s = state_of(fluid);
        for (size_t i = 0; i < s.count; i++)
            for (int axis = 0; axis < 3; axis++)
                s.velocities[i][axis] *= -1;
        assert_ok(shsd_set_particles(fluid, NULL, *s.velocities, &error));
    }
    ck_assert_double_eq_tol(last_correlation(fluid), 1, 1e-9);
    shsd_free(fluid);
}
END_TEST

START_TEST(positions_are_wrapped_and_keep_their_images)
{
    shsd_simulation *fluid = fluid_of(PLAIN);
    state s = state_of(fluid);
    memcpy(s.positions[7], (double[]){-0.25, 11, 5}, sizeof s.positions[7]);
    assert_ok(shsd_set_particles(fluid, *s.positions, NULL, &error));
    state now = state_of(fluid);
    ck_assert(now.positions[7][0] == 4.75 && now.positions[7][1] == 1 && now.positions[7][2] == 0);
    ck_assert_mem_eq(now.unwrapped, s.positions, sizeof now.unwrapped);
    shsd_free(fluid);
}
END_TEST

static const struct {
    int kind;
    bool velocity;
    double value[3]; /* of particle 3 */
    const char *words;
} bad[] = {
    {PLAIN, false, {1, NAN, 1}, "particle 3 has y = nan"},
    {PLAIN, false, {1, 1, 1e300}, "particle 3 has z = 1e+300"},
    {PLAIN, true, {INFINITY, 0, 0}, "particle 3 has the velocity inf"},
    {PLAIN, true, {4e4, 0, 0}, "a speed can be at most 30000"},
    {PLAIN, true, {2.9e4, 0, 0}, "the velocities have kT = 1.4"},
    {WALLS, false, {1, -0.01, 1}, "between walls"},
    {WALLS, false, {1, 5, 1}, "between walls"},
    {HELD, false, {2.5, 2.5, 1.6}, "particle 3 is inside bead 0"},
    {HARD, false, {1, 1, 1}, "overlapping"},
    {BEAD, true, {3e3, 0, 0}, "cross the gap"},
};

START_TEST(a_bad_state_is_refused_and_changes_nothing)
{
    shsd_simulation *fluid = fluid_of(bad[_i].kind), *twin = fluid_of(bad[_i].kind);
    state s = state_of(fluid);
    memcpy(bad[_i].velocity ? s.velocities[3] : s.positions[3], bad[_i].value, sizeof bad->value);
    assert_fails(shsd_set_particles(fluid, *s.positions, *s.velocities, &error), SHSD_BAD_INPUT,
                 bad[_i].words);
    assert_go_on_alike(fluid, twin, 20);
}
END_TEST

START_TEST(beads_can_be_set)
{
    shsd_simulation *fluid = fluid_of(BEAD), *held = fluid_of(HELD);
    double kick[3] = {0.5, 0, -1}, now[3];
    assert_ok(shsd_set_beads(fluid, NULL, kick, &error));
    shsd_beads(fluid, NULL, NULL, now);
    ck_assert(now[0] == kick[0] && now[1] == kick[1] && now[2] == kick[2]);
    assert_fails(shsd_set_beads(held, NULL, kick, &error), SHSD_BAD_INPUT, "is held");
    assert_fails(shsd_set_beads(fluid, kick, NULL, &error), SHSD_BAD_INPUT, "is inside bead 0");
    shsd_free(fluid);
    shsd_free(held);

    fluid = fluid_from(OPTIONS(SOFT, "bead-radius", "0.8", "beads", "2"));
    assert_fails(shsd_set_beads(fluid, (double[]){1, 1, 0.1, 1, 1, 4.9}, NULL, &error),
                 SHSD_BAD_INPUT, "beads 0 and 1 overlap");
    shsd_free(fluid);
}
END_TEST

static void write_start(const char *path, const state *s, bool moving)
{
    FILE *out = fopen(path, "w");
    fprintf(out, "%zu\nLattice=\"5 0 0 0 5 0 0 0 5\" Properties=species:S:1:pos:R:3%s\n", s->count,
            moving ? ":vel:R:3" : "");
    for (size_t i = 0; i < s->count; i++) {
        fputc('X', out);
        for (int k = 0; k < (moving ? 6 : 3); k++)
            fprintf(out, " %.17g", k < 3 ? s->positions[i][k] : s->velocities[i][k - 3]);
        fputc('\n', out);
    }
    fclose(out);
}

static void assert_refused(shsd_options *options, const char *words)
{
    assert_fails(shsd_create(options, NULL, &error), SHSD_BAD_INPUT, words);
    shsd_options_free(options);
}

START_TEST(a_kept_start_is_used_as_given)
{
    char path[] = "/tmp/shsd-kept-XXXXXX";
    close(mkstemp(path));
    shsd_simulation *source = fluid_from(OPTIONS(SOFT));
    heat(source);
    state s = state_of(source);
    write_start(path, &s, true);
#define KEPT "chi", "1", "start", path, "keep-start", "yes"
    shsd_simulation *kept = fluid_from(OPTIONS(KEPT));
    ck_assert_uint_eq(shsd_state_hash(kept), shsd_state_hash(source));
    ck_assert(shsd_settling_time(kept) == 0 && !shsd_note(kept, 0));
    ck_assert_double_eq_tol(shsd_temperature(kept), 4, 1e-12);
    ck_assert_double_eq_tol(shsd_time_step(kept) / shsd_time_step(source), 0.5, 0.03);

    assert_refused(OPTIONS(KEPT, "temperature", "2"), "leave out --temperature");
    assert_refused(OPTIONS(KEPT, "boost", "1,0,0"), "leave out --boost");
    assert_refused(OPTIONS(KEPT, "bead-radius", "1"), "has no beads");
    assert_refused(OPTIONS(SOFT, "keep-start", "yes"), "needs a file");
    write_start(path, &s, false);
    assert_refused(OPTIONS(KEPT), "needs a file with velocities");
    remove(path);
    shsd_free(source);
    shsd_free(kept);
}
END_TEST

START_TEST(a_setting_without_its_observer_is_noted)
{
    shsd_simulation *idle = fluid_from(OPTIONS(SOFT, "slabs", "4"));
    shsd_simulation *used = fluid_from(OPTIONS(SOFT, "slabs", "4", "measure", "profiles"));
    ck_assert_pstr_eq(shsd_note(idle, 0), "--slabs has no effect without --measure profiles");
    ck_assert_ptr_null(shsd_note(used, 0));
    shsd_free(idle);
    shsd_free(used);
}
END_TEST

START_TEST(times_become_steps)
{
    shsd_simulation *fluid = fluid_from(OPTIONS(SOFT, "dt", "0.03"));
    uint64_t steps = 0;
    assert_ok(shsd_steps_in(fluid, 2, &steps, &error));
    ck_assert_uint_eq(steps, 67);
    assert_fails(shsd_steps_in(fluid, -1, &steps, &error), SHSD_BAD_INPUT, "zero or more");
    assert_fails(shsd_steps_in(fluid, NAN, &steps, &error), SHSD_BAD_INPUT, "zero or more");
    assert_fails(shsd_steps_in(fluid, 1e11, &steps, &error), SHSD_BAD_INPUT, "the limit");
    shsd_free(fluid);
}
END_TEST

START_TEST(every_option_has_help_and_takes_its_choices)
{
    shsd_options *options = OPTIONS("phi", "1");
    const char *name = NULL, *choice = NULL;
    for (size_t k = 0; (name = shsd_option_name(k)); k++) {
        ck_assert_uint_gt(strlen(shsd_option_help(name)), 10);
        for (size_t c = 0; (choice = shsd_option_choice(name, c)); c++)
            assert_ok(shsd_options_set(options, name, choice, &error));
    }
    ck_assert_str_eq(shsd_option_name(0), "phi");
    ck_assert_str_eq(shsd_option_choice("walls", 0), "thermal");
    ck_assert_str_eq(shsd_option_choice("measure", 0), "pressure");
    ck_assert(!shsd_option_name(SIZE_MAX) && !shsd_option_help("fi"));
    ck_assert(!shsd_option_choice("phi", 0) && !shsd_option_choice("walls", 3));
    shsd_options_free(options);
    assert_refused(OPTIONS(SOFT, "wavenumber", "1"), "an option of the theory alone");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, setting_what_was_read_changes_no_bit, 0, KINDS);
    tcase_add_loop_test(tests, it_goes_on_as_its_checkpoint_does, 0, KINDS);
    tcase_add_loop_test(tests, the_balances_begin_again, 0, KINDS);
    tcase_add_test(tests, results_are_in_units_of_the_new_temperature);
    tcase_add_test(tests, a_new_temperature_is_noted_once);
    tcase_add_test(tests, no_correlation_spans_the_change);
    tcase_add_test(tests, positions_are_wrapped_and_keep_their_images);
    tcase_add_loop_test(tests, a_bad_state_is_refused_and_changes_nothing, 0, LENGTH(bad));
    tcase_add_test(tests, beads_can_be_set);
    tcase_add_test(tests, a_kept_start_is_used_as_given);
    tcase_add_test(tests, a_setting_without_its_observer_is_noted);
    tcase_add_test(tests, times_become_steps);
    tcase_add_test(tests, every_option_has_help_and_takes_its_choices);
}
