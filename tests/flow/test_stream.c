/* One particle's flight, against closed forms and against many small steps. */
#include "engine/stream.h"
#include "tests/test.h"

static double flight_time;

static world channel(surface_kind kind, vec force, double dt)
{
    flight_time = dt;
    world w = {
        .box = box_periodic(vec_of(1e3, 3, 1e3)),
        .flow = {.active = true,
                 .walls = {{kind, .account = FROM_LOWER_WALL}, {kind, .account = FROM_UPPER_WALL}},
                 .force = force}};
    w.box.fold.y = 0;
    return w;
}

static particle at_height(double y, vec velocity)
{
    return (particle){.position = vec_of(500, y, 500), .velocity = velocity};
}

static void assert_vec(vec v, vec expected, double tolerance)
{
    for (int axis = 0; axis < 3; axis++)
        ck_assert_double_eq_tol(v.at[axis], expected.at[axis], tolerance);
}

/* From a height of 1/2 the fall takes 1/2, and every hop 1. */
START_TEST(a_dropped_particle_hops)
{
    world w = channel(SURFACE_SPECULAR, vec_of(1, -4, 0), 10.25);
    particle p = at_height(0.5, vec_of(0, 0, 0));
    stream_particle(&w, &p, flight_time, &w.latest);
    assert_vec(p.position, vec_of(500 + 10.25 * 10.25 / 2, 0.375, 500), 1e-11);
    assert_vec(p.velocity, vec_of(10.25, -1, 0), 1e-12);
    assert_vec(account_momentum(&w.latest.from[FROM_LOWER_WALL]), vec_of(0, 40, 0), 1e-12);
}
END_TEST

/* Both ends of the parabola are inside; its tip, at y = 3.4, is not. */
START_TEST(a_hit_between_two_inner_points_is_found)
{
    world w = channel(SURFACE_SPECULAR, vec_of(0, -4, 0), 1);
    particle p = at_height(2.9, vec_of(0, 2, 0));
    stream_particle(&w, &p, flight_time, &w.latest);
    ck_assert_double_eq_tol(account_momentum(&w.latest.from[FROM_UPPER_WALL]).y, -2 * sqrt(3.2),
                            1e-12);
}
END_TEST

START_TEST(bounce_back_reverses_the_velocity_relative_to_the_wall)
{
    world w = channel(SURFACE_BOUNCE_BACK, vec_of(0, 0, 0), 1);
    w.flow.walls[UPPER_WALL].velocity = vec_of(2, 0, 0);
    particle p = at_height(2, vec_of(1, 4, -1));
    stream_particle(&w, &p, flight_time, &w.latest);
    assert_vec(p.position, vec_of(500.25 + 0.75 * 3, 0, 499.75 + 0.75), 1e-12);
    assert_vec(account_momentum(&w.latest.from[FROM_UPPER_WALL]), vec_of(2, -8, 2), 1e-12);
    ck_assert_double_eq_tol(exact_value(w.latest.from[FROM_UPPER_WALL].energy), 4, 1e-12);
}
END_TEST

START_TEST(a_particle_at_rest_on_a_wall_slides)
{
    world w = channel(SURFACE_SPECULAR, vec_of(2, -3, 0), 1);
    particle p = at_height(0, vec_of(0, 0, 0));
    stream_particle(&w, &p, flight_time, &w.latest);
    assert_vec(p.position, vec_of(501, 0, 500), 1e-12);
    assert_vec(account_momentum(&w.latest.from[FROM_LOWER_WALL]), vec_of(0, 3, 0), 1e-12);
}
END_TEST

/* The plain twin: tiny steps, each followed by a look at the walls. */
static particle creep(const world *w, particle p, int steps)
{
    double h = flight_time / steps;
    for (int step = 0; step < steps; step++) {
        p.velocity = vec_add(p.velocity, vec_scale(h / 2, w->flow.force));
        p.position = vec_add(p.position, vec_scale(h, p.velocity));
        p.velocity = vec_add(p.velocity, vec_scale(h / 2, w->flow.force));
        if (p.position.y < 0 || p.position.y > 3) {
            p.position.y = (p.position.y < 0 ? 0 : 6) - p.position.y;
            p.velocity.y = -p.velocity.y;
            if (w->flow.walls[0].kind == SURFACE_BOUNCE_BACK)
                p.velocity = vec_of(-p.velocity.x, p.velocity.y, -p.velocity.z);
        }
    }
    return p;
}

START_TEST(random_flights_match_tiny_steps)
{
    random_stream stream = random_open(1, RANDOM_TEST, 0, (uint64_t)_i);
    for (int trial = 0; trial < 50; trial++) {
        vec force = vec_scale(6 * random_uniform(&stream), random_direction(&stream));
        world w = channel(_i ? SURFACE_SPECULAR : SURFACE_BOUNCE_BACK, force, 2);
        double height = 3 * random_uniform(&stream);
        particle p = at_height(height, vec_scale(5, random_direction(&stream)));
        particle twin = creep(&w, p, 200000);
        stream_particle(&w, &p, flight_time, &w.latest);
        assert_vec(p.position, twin.position, 3e-3);
    }
}
END_TEST

/* A flux-weighted Maxwellian has <v_y> = sqrt(pi kT / 2) and <v_y^2> = 2 kT. */
START_TEST(a_thermal_wall_emits_as_a_gas_would)
{
    enum { HITS = 100000 };
    world w = channel(SURFACE_THERMAL, vec_of(0, 0, 0), 0.01);
    w.flow.walls[UPPER_WALL] = (surface){SURFACE_THERMAL, vec_of(1, 0, -2), 4, FROM_UPPER_WALL};
    vec mean = {{0}}, square = {{0}};
    for (uint32_t hit = 0; hit < HITS; hit++) {
        particle p = at_height(2.999, vec_of(3, 1, 0));
        p.id = hit % 100;
        w.step = hit / 100;
        stream_particle(&w, &p, flight_time, &w.latest);
        vec v = vec_sub(p.velocity, vec_of(1, 0, -2));
        mean = vec_add(mean, vec_scale(1.0 / HITS, v));
        square = vec_add(square, vec_scale(1.0 / HITS, vec_of(v.x * v.x, v.y * v.y, v.z * v.z)));
    }
    assert_vec(mean, vec_of(0, -sqrt(2 * M_PI), 0), 5 * 2 / sqrt(HITS));
    assert_vec(square, vec_of(4, 8, 4), 5 * 8 / sqrt(HITS));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_dropped_particle_hops);
    tcase_add_test(tests, a_hit_between_two_inner_points_is_found);
    tcase_add_test(tests, bounce_back_reverses_the_velocity_relative_to_the_wall);
    tcase_add_test(tests, a_particle_at_rest_on_a_wall_slides);
    tcase_add_loop_test(tests, random_flights_match_tiny_steps, 0, 2);
    tcase_add_test(tests, a_thermal_wall_emits_as_a_gas_would);
}
