/* Fluids among obstacles: invariants, starts, checkpoints and refusals. */
#include <stdlib.h>
#include <unistd.h>

#include "engine/fast/plan.h"
#include "tests/solids/scenes.h"

static void assert_outside(const scene *s, const world *w)
{
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        if (plain_distance(s, p->position) < 0)
            ck_abort_msg("particle %u is inside, in step %d", (unsigned)p->id, (int)w->step);
}

static void assert_balanced(const shsd_simulation *s, size_t obstacles)
{
    ck_assert_double_eq_tol(shsd_energy_drift(s), 0, 1e-12);
    ck_assert_double_eq_tol(shsd_momentum_drift(s), 0, 1e-12);
    vec rest, own;
    double energy_left = 0, energy = 0;
    shsd_received(s, SHSD_OBSTACLES, rest.at, &energy_left);
    for (size_t k = 0; k < obstacles; k++) {
        shsd_received_from_obstacle(s, k, own.at, &energy);
        rest = vec_sub(rest, own);
        energy_left -= energy;
    }
    ck_assert_double_lt(vec_norm(rest) + fabs(energy_left), 1e-10);
}

static shsd_options random_fluid(const scene *s, random_stream *r)
{
    shsd_options o = options_of(s);
    o.obstacle_surface = SURFACE_THERMAL + random_below(r, 3);
    o.walls = s->walls ? SURFACE_THERMAL + random_below(r, 3) : SURFACE_NONE;
    o.force = normal_vector(r, random_below(r, 3));
    o.dt = between(r, 0.02, 0.2);
    o.seed = random_bits(r);
    if (random_below(r, 2)) {
        snprintf(o.species, sizeof o.species, "A:0.5,B:0.5");
        snprintf(o.masses, sizeof o.masses, "A:0.5,B:7");
    }
    return o;
}

/* Among thick solids alone the fast engine has timed trials, and watches for rebounds. */
static void thicken(scene *s)
{
    for (plain_solid *one = s->each; one < s->each + s->count; one++) {
        double *radius = &one->x[one->kind == SPHERE ? 3 : 2];
        for (int axis = 0; one->kind == BLOCK && axis < 3; axis++)
            one->x[3 + axis] = fmax(one->x[3 + axis], one->x[axis] + 1.1);
        if (one->kind != BLOCK)
            *radius = one->kind == PIPE ? 1.9 : fmax(*radius, 0.8);
    }
}

/* The plain kernels have their own test of whether a solid is near, and must give the same bits. */
START_TEST(among_random_solids_none_is_inside_and_all_balances)
{
    random_stream r = random_open((uint64_t)_i, RANDOM_TEST, 1, 0);
    scene s = random_scene(&r);
    if (_i % 2)
        thicken(&s);
    shsd_options options = random_fluid(&s, &r);
    options.engine = _i % 3 ? ENGINE_FAST : ENGINE_REFERENCE;
    shsd_simulation *one = started(options);
    options.simd = SIMD_NONE;
    shsd_simulation *twin = started(options);
    for (int look = 0; look < 8; look++) {
        assert_outside(&s, &one->world);
        assert_ok(shsd_run(one, 5, &error));
    }
    assert_balanced(one, (size_t)s.count);
    assert_ok(shsd_run(twin, 40, &error));
    ck_assert_uint_eq(shsd_state_hash(one), shsd_state_hash(twin));
    shsd_free(one);
    shsd_free(twin);
}
END_TEST

/* With no collisions and no thermal surface, both engines follow the same flights. */
START_TEST(watched_flights_are_the_plain_ones)
{
    random_stream r = random_open((uint64_t)_i, RANDOM_TEST, 2, 0);
    scene s = random_scene(&r);
    thicken(&s);
    shsd_options options = options_of(&s);
    options.chi = 0;
    options.obstacle_surface = _i % 2 ? SURFACE_SPECULAR : SURFACE_BOUNCE_BACK;
    options.force = normal_vector(&r, _i % 3);
    options.dt = _i < 8 ? 0.1 : 2;
    shsd_simulation *one = started(options);
    options.engine = ENGINE_REFERENCE;
    shsd_simulation *twin = started(options);
    ck_assert(watches_rebounds(&one->world));
    double places[2][3 * 200];
    for (int k = 0; k < 2; k++) {
        assert_ok(shsd_run(k ? twin : one, _i < 8 ? 10 : 1, &error));
        shsd_particles(k ? twin : one, NULL, places[k], NULL);
    }
    double furthest = 0;
    for (size_t k = 0; k < 3 * one->world.count; k++)
        furthest = fmax(furthest, fabs(places[0][k] - places[1][k]));
    ck_assert_double_lt(furthest, 1e-6);
    shsd_free(one);
    shsd_free(twin);
}
END_TEST

/* A few very fast particles knock others, which nothing watched, into the solids. */
START_TEST(strays_are_caught)
{
    scene s = {vec_of(6, 6, 6), _i, 2, {{SPHERE, {3, 3, 3, 2}}, {BLOCK, {0, 0, 0, 1.5, 3, 6}}}};
    shsd_options options = options_of(&s);
    options.phi = 1;
    options.chi = 3;
    options.dt = 0.1;
    shsd_simulation *hot = started(options);
    for (int step = 0; step < 60; step++) {
        double velocities[3 * 300];
        random_stream r = random_open(1, RANDOM_TEST, (uint64_t)step, 0);
        for (size_t k = 0; k < 3 * hot->world.count; k++)
            velocities[k] = k % 30 == (size_t)step % 30 ? 3 : random_normal(&r) / 10;
        assert_ok(shsd_set_particles(hot, NULL, velocities, &error));
        assert_ok(shsd_run(hot, 1, &error));
        assert_outside(&s, &hot->world);
        assert_balanced(hot, 2);
    }
    shsd_free(hot);
}
END_TEST

/* Two mirrors part the box. Neither a particle nor any energy passes them, in any engine. */
START_TEST(thin_plates_seal)
{
    shsd_options options = cube_with(6, "block:1,0,0,1.01,6,6\nblock:4,0,0,4.01,3,6\n"
                                        "block:4,3,0,4.01,6,6");
    options.obstacle_surface = SURFACE_SPECULAR;
    options.engine = _i == 2 ? ENGINE_REFERENCE : ENGINE_FAST;
    options.simd = _i == 1 ? SIMD_NONE : SIMD_AUTO;
    shsd_simulation *s = started(options);
    ck_assert_ptr_null(shsd_note(s, 1));
    double energy[2] = {0, 0};
    for (int look = 0; look < 2; look++) {
        for (const particle *p = s->world.particles; p < s->world.particles + s->world.held; p++)
            energy[look] += (p->position.x > 1 && p->position.x < 4) * vec_square(p->velocity);
        assert_ok(shsd_run(s, 50, &error));
    }
    ck_assert_double_eq_tol(energy[1], energy[0], 1e-10);
    shsd_free(s);
}
END_TEST

/* An ideal gas presses on half a sphere with n kT pi R^2, whatever its masses, and takes no heat
 * from it. The other half is in a slab. */
START_TEST(a_gas_presses_on_a_dome)
{
    shsd_options options = cube_with(6, "block:0,0,0,6,3,6\nsphere:3,3,3,2");
    options.chi = 0;
    options.phi = 2;
    options.temperature = 2;
    options.dt = 0.5;
    snprintf(options.species, sizeof options.species, "A:0.5,B:0.5");
    snprintf(options.masses, sizeof options.masses, "A:0.5,B:4");
    shsd_results *results = results_of(options, 20, 600);
    double force = 12 / M_PI * 2 * M_PI * 4;
    assert_measured(number_in(results, "obstacle_2_force_y"), -force, 0.02 * force);
    assert_measured(number_in(results, "obstacle_1_force_y"), force, 0.04 * force);
    assert_measured(number_in(results, "obstacle_2_force_x"), 0, 0.03 * force);
    assert_measured(number_in(results, "obstacle_2_heat"), 0, 0.04 * force);
    shsd_results_free(results);
}
END_TEST

START_TEST(threads_and_restarts_change_nothing)
{
    shsd_options options = cube_with(22, "cylinder:0,11,3\nsphere:11,11,11,4");
    assert_ok(shsd_options_set(&options, "obstacle",
                               _i ? "block:3,3,3,3.2,9,9" : "block:3,3,3,5,9,9", &error));
    options.force = vec_of(0.1, 0, 0);
    shsd_simulation *one = started(options), *two = started(options), *loaded = NULL;
    char file[] = "/tmp/shsd-obstacles-XXXXXX";
    close(mkstemp(file));
    unlink(file);
    assert_ok(shsd_run(one, 6, &error));
    assert_ok(shsd_run(two, 3, &error));
    assert_ok(shsd_save(two, file, &error));
    assert_ok(shsd_load(file, 2, &loaded, &error));
    unlink(file);
    assert_ok(shsd_run(loaded, 3, &error));
    ck_assert_uint_eq(shsd_state_hash(one), shsd_state_hash(loaded));
    ck_assert_mem_eq(one->world.flow.solids->received, loaded->world.flow.solids->received,
                     3 * sizeof(account));
    assert_balanced(loaded, 3);
    shsd_free(one);
    shsd_free(two);
    shsd_free(loaded);
}
END_TEST

START_TEST(starts_keep_out_of_solids)
{
    scene s = {vec_of(6, 6, 6), false, 2, {{SPHERE, {3, 3, 3, 2}}, {BLOCK, {0, 0, 0, 1, 6, 6}}}};
    shsd_options options = options_of(&s);
    options.phi = 0;
    options.density = 256.0 / 216;
    snprintf(options.start, sizeof options.start, "%s",
             (const char *[]){"fcc", "slab", "random"}[_i]);
    snprintf(options.species, sizeof options.species, "A:0.5,B:0.5");
    options.chains = _i == 2 ? 10 : 0;
    options.chain_length = _i == 2 ? 10 : 0;
    shsd_simulation *started_so = started(options);
    assert_outside(&s, &started_so->world);
    ck_assert_double_eq_tol(world_density(&started_so->world), options.density, _i ? 0.004 : 0.1);
    shsd_free(started_so);
}
END_TEST

START_TEST(particles_cannot_be_set_inside)
{
    shsd_simulation *s = started(cube_with(4, "block:0,0,0,1,1,1\nsphere:2,2,2,1"));
    double positions[3 * 64];
    shsd_particles(s, positions, NULL, NULL);
    assert_ok(shsd_run(s, 10, &error));
    memcpy(positions + 3, (double[]){2, 2, 2.9}, sizeof(vec));
    assert_fails(shsd_set_particles(s, positions, NULL, &error), SHSD_BAD_INPUT,
                 "particle 1, at 2,2,2.9, is 0.1 inside obstacle 2");
    positions[5] = 3;
    assert_ok(shsd_set_particles(s, positions, NULL, &error));
    assert_ok(shsd_run(s, 10, &error));
    assert_balanced(s, 2);
    shsd_free(s);
}
END_TEST

static const struct {
    const char *obstacles, *name, *value, *words;
} refusals[] = {
    {"ball:1,2,3,1", "seed", "1", "unknown shape 'ball'"},
    {"sphere:1,2,3", "seed", "1", "must be sphere:X,Y,Z,R, with 4 numbers"},
    {"sphere:1,2,3,1,5", "seed", "1", "a point for decimals"},
    {"sphere:1,2,3,inf", "seed", "1", "must be sphere"},
    {"sphere", "seed", "1", "must be sphere"},
    {"cylinder:1,2,0", "seed", "1", "a radius R above 0"},
    {"block:0,3,0,1,2,1", "seed", "1", "needs Y0 below Y1"},
    {"function", "seed", "1", "only a program can give a function"},
    {"pipe:3,3,3.1", "seed", "1", "the pipe is 6.2 across"},
    {"sphere:1,1,1,1\nsphere:3,8,3,1", "walls", "thermal", "number 2: it lies wholly beyond"},
    {"sphere:3,3,3,6", "seed", "1", "leaves no fluid"},
    {"block:0,0,0,3,6,6\nblock:3,0,0,6,6,6", "seed", "1", "leaves no fluid"},
    {"pipe:3,3,0.2", "seed", "1", "fewer than 2 particles"},
    {"sphere:3,3,3,1", "engine", "grid", "cut the cells"},
    {"sphere:3,3,3,1", "shear-rate", "0.1", "--shear-rate"},
    {"sphere:3,3,3,1", "chi", "inf", "hard core"},
    {"sphere:3,3,3,1", "particles", "100", "give --box"},
    {"", "obstacle-surface", "specular", "needs --obstacle"},
};

START_TEST(what_makes_no_sense_is_refused)
{
    shsd_options options = cube_with(6, refusals[_i].obstacles);
    assert_ok(shsd_options_set(&options, refusals[_i].name, refusals[_i].value, &error));
    assert_fails(shsd_create(&options, NULL, &error), SHSD_BAD_INPUT, refusals[_i].words);
}
END_TEST

START_TEST(there_is_a_limit_to_their_number)
{
    shsd_options options = cube_with(6, "");
    for (int k = 0; k <= MOST_SOLIDS; k++)
        assert_ok(shsd_options_set(&options, "obstacle", " Sphere: 1, 2, 3, 0.5 ", &error));
    assert_fails(shsd_create(&options, NULL, &error), SHSD_BAD_INPUT, "at most 1000 times");
}
END_TEST

static const struct {
    const char *obstacles, *name, *value, *words;
} doubts[] = {
    {"block:1,1,0,1.5,4,6", "seed", "1", "only approximate"},
    {"sphere:3,3,3,0.6", "seed", "1", "only approximate"},
    {"block:1,0,0,1.5,6,6", "walls", "thermal", "per its whole area"},
    {"pipe:3,3,3", "seed", "1", NULL},
    {"sphere:3,3,3,1", "force", "0,0.1,0", NULL},
    {"sphere:3,3,3,1", "obstacle-surface", "specular", NULL},
    {"sphere:3,3,3,1", "obstacle-surface", "bounce-back", "never be steady"},
};

START_TEST(doubts_are_noted)
{
    shsd_options options = cube_with(6, doubts[_i].obstacles);
    options.force.x = _i == LENGTH(doubts) - 1 ? 0.1 : 0;
    assert_ok(shsd_options_set(&options, doubts[_i].name, doubts[_i].value, &error));
    shsd_simulation *s = started(options);
    const char *note = shsd_note(s, 0);
    ck_assert_msg(doubts[_i].words ? note && strstr(note, doubts[_i].words) : !note, "%s",
                  note ? note : "no note");
    shsd_free(s);
}
END_TEST

/* The slowest mode of a channel 40 wide, whole or tiled, and of a pipe of radius 10. */
static const struct {
    const char *obstacle;
    vec box;
    double length;
} conduits[] = {{"block:0,0,0,4,2,4", {{4, 42, 4}}, 40 / M_PI},
                {"block:0,0,0,2,2,4\nblock:2,0,0,4,2,4", {{4, 42, 4}}, 40 / M_PI},
                {"pipe:11,11,10", {{3, 22, 22}}, 10 / 2.405}};

START_TEST(a_stream_is_remembered_until_it_has_diffused_to_a_surface)
{
    shsd_options o = options_unset();
    o.phi = 0.05;
    o.chi = 1;
    o.threads = 1;
    o.box = conduits[_i].box;
    snprintf(o.obstacle, sizeof o.obstacle, "%s", conduits[_i].obstacle);
    shsd_simulation *s = started(o);
    double length = sqrt(solids_flow_memory(s->world.flow.solids));
    ck_assert_double_eq_tol(length / conduits[_i].length, 1, 0.07);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, among_random_solids_none_is_inside_and_all_balances, 0, 36);
    tcase_add_loop_test(tests, watched_flights_are_the_plain_ones, 0, 12);
    tcase_add_loop_test(tests, strays_are_caught, 0, 2);
    tcase_add_loop_test(tests, thin_plates_seal, 0, 3);
    tcase_add_test(tests, a_gas_presses_on_a_dome);
    tcase_add_loop_test(tests, threads_and_restarts_change_nothing, 0, 2);
    tcase_add_loop_test(tests, starts_keep_out_of_solids, 0, 3);
    tcase_add_test(tests, particles_cannot_be_set_inside);
    tcase_add_loop_test(tests, what_makes_no_sense_is_refused, 0, LENGTH(refusals));
    tcase_add_test(tests, there_is_a_limit_to_their_number);
    tcase_add_loop_test(tests, doubts_are_noted, 0, LENGTH(doubts));
    tcase_add_loop_test(tests, a_stream_is_remembered_until_it_has_diffused_to_a_surface, 0,
                        LENGTH(conduits));
}
