/* Obstacles from a program's own signed distance. */
#include <stdlib.h>
#include <unistd.h>

#include "engine/fixed_hit.h"
#include "tests/solids/scenes.h"

/* Off centre, and with no thought of the images. */
static double ball(double x, double y, double z, const void *scale)
{
    return *(const double *)scale * (vec_norm(vec_of(x - 2.6, y - 3.1, z - 3.3)) - 2);
}

static const double ONE = 1;

static shsd_options with_function(shsd_distance_function *f, const void *context, double spacing)
{
    shsd_options options = cube_with(6, "");
    assert_ok(shsd_options_add_obstacle(&options, f, context, spacing, &error));
    return options;
}

/* Between walls or not; and if it falls short of the distance. */
START_TEST(a_sampled_sphere_is_a_sphere)
{
    const double scale = _i == 2 ? 0.1 : 1;
    shsd_options options = with_function(ball, &scale, 0),
                 exact = cube_with(6, "sphere:2.6,3.1,3.3,2");
    options.walls = exact.walls = _i == 1 ? SURFACE_THERMAL : SURFACE_NONE;
    world w = planned(&options), twin = planned(&exact);
    ck_assert_double_eq_tol(w.displaced / twin.displaced, 1, 5e-4);
    ck_assert(!solids_can_screen(w.flow.solids));
    random_stream r = random_open(1, RANDOM_TEST, 0, 0);
    for (int k = 0; k < 300; k++) {
        vec out = random_direction(&r);
        particle p = {vec_add(vec_of(2.6, 3.1, 3.3), vec_scale(2.3, out)),
                      vec_sub(normal_vector(&r, 0.3), vec_scale(3, out)), .id = 0};
        projectile body = {1, k % 2 && scale == 1 ? 0.1 : 0, normal_vector(&r, 1)};
        ck_assert_double_eq_tol(next_fixed_hit(&w, &p, &body, 1).time,
                                next_fixed_hit(&twin, &p, &body, 1).time, 5e-5);
    }
    world_close(&w);
    world_close(&twin);
}
END_TEST

static double of_scene(double x, double y, double z, const void *s)
{
    return plain_distance(s, vec_of(x, y, z));
}

/* A plate with edges, and a cylinder that crosses the box's face and makes crevices with it. */
START_TEST(a_fluid_keeps_out_of_a_sampled_shape_and_restarts)
{
    scene s = {
        vec_of(6, 6, 6), false, 2, {{CYLINDER, {0.5, 3, 1.5}}, {BLOCK, {1, 2.7, 1, 4, 3.3, 5}}}};
    shsd_options options = with_function(of_scene, &s, 0.25);
    assert_ok(shsd_options_set(&options, "obstacle", "sphere:4,0,3,1", &error));
    options.obstacle_surface = SURFACE_THERMAL + (unsigned)_i;
    options.walls = _i == 1 ? SURFACE_THERMAL : SURFACE_NONE;
    options.force = vec_of(1, -2, 0);
    shsd_simulation *one = started(options), *loaded = NULL;
    ck_assert(one->world.flow.solids->each[0].thin);
    char path[] = "/tmp/shsd-functions-XXXXXX";
    close(mkstemp(path));
    unlink(path);
    assert_ok(shsd_run(one, 30, &error));
    assert_ok(shsd_save(one, path, &error));
    assert_ok(shsd_load(path, 1, &loaded, &error));
    unlink(path);
    for (int look = 0; look < 10; look++) {
        assert_ok(shsd_run(one, 5, &error));
        for (const particle *p = one->world.particles; p < one->world.particles + one->world.held;
             p++)
            ck_assert(solids_distance(one->world.flow.solids, p->position) > 0 &&
                      plain_distance(&s, p->position) > -0.25 / 2);
    }
    assert_ok(shsd_run(loaded, 50, &error));
    ck_assert_uint_eq(shsd_state_hash(one), shsd_state_hash(loaded));
    ck_assert_double_lt(fabs(shsd_energy_drift(loaded)) + shsd_momentum_drift(loaded), 1e-12);
    shsd_free(one);
    shsd_free(loaded);
}
END_TEST

static const char *const complaints[] = {"the function gives nan at", "gives inf",
                                         "is no signed distance",     "is no signed distance",
                                         "nowhere negative",          "but the solid is not",
                                         "too thin for a grid",       "leaves no fluid"};

static double faulty(double x, double y, double z, const void *which)
{
    double d = ball(x, y, z, &ONE);
    const double values[] = {x > 5 ? NAN : d,
                             INFINITY,
                             3 * d,
                             d < 0 ? -1 : 1,
                             d + 3,
                             vec_norm(vec_of(x, y - 3, z - 3)) - 1,
                             fmin(d, fabs(z - 0.6) - 0.05),
                             -1};
    return values[*(const int *)which];
}

START_TEST(a_faulty_function_is_refused)
{
    shsd_options options = with_function(faulty, &_i, 0);
    assert_fails(shsd_create(&options, NULL, &error), SHSD_BAD_INPUT, complaints[_i]);
}
END_TEST

START_TEST(limits_are_kept)
{
    shsd_options options = with_function(ball, &ONE, 1e-3);
    assert_fails(shsd_create(&options, NULL, &error), SHSD_BAD_INPUT, "give a wider spacing");
    assert_fails(shsd_options_add_obstacle(&options, ball, &ONE, -1, &error), SHSD_BAD_INPUT,
                 "spacing");
    assert_fails(shsd_options_add_obstacle(&options, NULL, NULL, 0, &error), SHSD_BAD_INPUT,
                 "NULL");
    assert_fails(shsd_options_add_obstacle(NULL, ball, &ONE, 0, &error), SHSD_BAD_INPUT, "NULL");
    for (int k = 1; k < MOST_USER_SHAPES; k++)
        assert_ok(shsd_options_add_obstacle(&options, ball, &ONE, 0, &error));
    assert_fails(shsd_options_add_obstacle(&options, ball, &ONE, 0, &error), SHSD_BAD_INPUT,
                 "at most 8");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_sampled_sphere_is_a_sphere, 0, 3);
    tcase_add_loop_test(tests, a_fluid_keeps_out_of_a_sampled_shape_and_restarts, 0, 3);
    tcase_add_loop_test(tests, a_faulty_function_is_refused, 0, LENGTH(complaints));
    tcase_add_test(tests, limits_are_kept);
}
