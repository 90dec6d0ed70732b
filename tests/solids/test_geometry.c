/* Hits, volumes and screening, against closed forms and a plain twin. */
#include "engine/fixed_hit.h"
#include "tests/solids/scenes.h"

static vec place_at(const particle *p, vec acceleration, double t)
{
    return vec_add(p->position,
                   vec_add(vec_scale(t, p->velocity), vec_scale(t * t / 2, acceleration)));
}

/* Steps by the distance over the highest speed, until the gap is closed to 1e-9. */
static double traced_hit(const scene *s, const particle *p, const projectile *body, double horizon)
{
    double fastest = vec_norm(p->velocity) + horizon * vec_norm(body->acceleration), t = 0;
    while (t <= horizon) {
        double gap = plain_distance(s, place_at(p, body->acceleration, t)) - body->radius;
        if (gap < 1e-9)
            return t;
        t += gap / fastest;
    }
    return INFINITY;
}

START_TEST(first_hits_are_those_of_the_plain_twin)
{
    random_stream r = random_open((uint64_t)_i, RANDOM_TEST, 0, 0);
    scene s = random_scene(&r);
    shsd_options options = options_of(&s);
    world w = planned(&options);
    int hits = 0;
    for (int k = 0; k < 100; k++) {
        projectile body = {1, k % 4 ? 0 : 0.3, normal_vector(&r, k % 3 ? 2 : 0)};
        particle p = {.velocity = normal_vector(&r, 2)};
        for (int axis = 0; axis < 3; axis++)
            p.position.at[axis] = between(&r, axis == 1 ? 0 : -1, 1) * s.side.at[axis];
        double distance = plain_distance(&s, p.position), horizon = k % 2 ? 0.2 : 3;
        ck_assert(solids_contain(w.flow.solids, p.position) == (distance < 0));
        if (distance <= body.radius)
            continue;
        double time = next_fixed_hit(&w, &p, &body, horizon).time;
        double traced = traced_hit(&s, &p, &body, horizon);
        ck_assert_msg(time == traced || (time >= traced && time < traced + 1e-6), "%g, not %g",
                      time, traced);
        if (isinf(time))
            continue;
        double reached = plain_distance(&s, place_at(&p, body.acceleration, time)) - body.radius;
        ck_assert_msg(reached > -1e-14 && reached < 1e-11, "it stops %g away", reached);
        hits++;
    }
    ck_assert_int_gt(hits, 0);
    world_close(&w);
}
END_TEST

/* From the top of a sphere of radius 2, dropped from 1/2: it lands at 1/2, and every hop takes 1.
 */
START_TEST(a_particle_hops_on_a_sphere)
{
    shsd_options options = cube_with(8, "block:0,0,0,1,1,1\nsphere:4,3,4,2");
    options.obstacle_surface = SURFACE_SPECULAR;
    options.force = vec_of(0, -4, 0);
    world w = planned(&options);
    ledger l = {.of_solid = solids_open_accounts(w.flow.solids)};
    particle p = {.position = vec_of(4, 5.5, 4)};
    stream_particle(&w, &p, 10.25, &l);
    ck_assert_double_eq_tol(p.position.y, 5.375, 1e-9);
    ck_assert_double_eq_tol(p.velocity.y, -1, 1e-9);
    ck_assert_double_eq_tol(account_momentum(&l.of_solid[1]).y, 40, 1e-9);
    ck_assert(vec_is_zero(account_momentum(&l.of_solid[0])));
    world_close(&w);
}
END_TEST

static const struct {
    const char *obstacles;
    bool walls;
    vec position, velocity, force;
} awkward[] = {
    /* At rest on a face, on a sphere and in a pipe, pressed by the force. */
    {"block:0,0,0,8,2,8", false, {{4, 2, 4}}, {{1, 0, 0}}, {{0, -1, 0}}},
    {"sphere:4,4,4,2", false, {{4, 6, 4}}, {{0, 0, 0}}, {{0, -1, 0}}},
    {"pipe:4,4,4", false, {{4, 0, 4}}, {{0, 0, 0}}, {{1, -1, 0}}},
    /* Along a face, along the inside of a pipe, and tangent to a cylinder. */
    {"block:2,2,2,5,5,5", false, {{1, 5, 3}}, {{3, 0, 0}}, {{0, 0, 0}}},
    {"pipe:4,4,3", false, {{4, 1, 4}}, {{0, 0, 0.1}}, {{0, 0, 0}}},
    {"cylinder:4,4,2", false, {{1, 6, 4}}, {{5, 0, 0}}, {{0, 0, 0}}},
    /* At a corner, at the face that two blocks share, and into an inner corner. */
    {"block:2,2,2,5,5,5", false, {{1, 1, 1}}, {{2, 2, 2}}, {{0, 0, 0}}},
    {"block:2,2,2,4,5,5\nblock:4,2,2,6,5,5", false, {{4, 1, 3}}, {{0, 3, 0}}, {{0, 0, 0}}},
    {"block:0,0,0,8,1,8\nblock:0,0,0,1,8,8", false, {{2, 2, 4}}, {{-2, -2, 0}}, {{-1, -1, 0}}},
    /* Into cusps: between two spheres, a sphere and its image, and a cylinder and a wall. */
    {"sphere:3,4,4,1\nsphere:5,4,4,1", false, {{4, 5, 4}}, {{0, -2, 0}}, {{0, -1, 0}}},
    {"sphere:4,4,4,4", false, {{0, 5, 4}}, {{0, -2, 0}}, {{0, 0, 0}}},
    {"cylinder:4,2,2", true, {{3, 1e-6, 4}}, {{2, 0, 0}}, {{1, 0, 0}}},
    /* On a wall, towards a block that stands on it; and fast, at a thin plate. */
    {"block:4,0,0,5,3,8", true, {{3.9, 0, 4}}, {{1, 0, 0}}, {{0, -1, 0}}},
    {"block:4,0,0,4.000000001,8,8", false, {{3, 4, 4}}, {{1e3, 1, 1}}, {{0, 0, 0}}},
};

START_TEST(awkward_flights_stay_outside_and_balance)
{
    shsd_options options = cube_with(8, awkward[_i / 3].obstacles);
    options.obstacle_surface = SURFACE_THERMAL + (unsigned)_i % 3;
    options.walls = awkward[_i / 3].walls ? options.obstacle_surface : SURFACE_NONE;
    options.force = awkward[_i / 3].force;
    world w = planned(&options);
    particle p = {awkward[_i / 3].position, awkward[_i / 3].velocity, .id = 0};
    ck_assert(solids_push_out(w.flow.solids, &p));
    const particle first = p;
    ledger l = {0};
    for (; w.step < 4; w.step++) {
        stream_particle(&w, &p, 0.25, &l);
        ck_assert_double_ge(solids_distance(w.flow.solids, p.position), w.flow.solids->skin / 2);
    }
    account given = ledger_total(&l);
    vec gained = vec_sub(vec_sub(p.velocity, first.velocity), options.force);
    double energy = vec_square(first.velocity) / 2;
    ck_assert_double_lt(vec_norm(vec_sub(gained, account_momentum(&given))), 1e-10);
    ck_assert_double_eq_tol(vec_square(p.velocity) / 2 - energy, exact_value(given.energy),
                            1e-10 * (1 + energy));
    if (_i / 3 == LENGTH(awkward) - 1)
        ck_assert_double_eq_tol(box_unwrapped(&w.box, &p).x, 0, 4);
    world_close(&w);
}
END_TEST

static const struct {
    const char *obstacles;
    bool walls;
    double volume;
} volumes[] = {
    {"sphere:0.3,7.9,4,2", false, 32 * M_PI / 3},
    {"sphere:4,1,4,2", true, 9 * M_PI},                            /* less a cap */
    {"sphere:3,4,4,2\nsphere:5,4,4,2", false, 18 * M_PI},          /* less a lens */
    {"sphere:4,4,4,2\nsphere:4,5.2,5.6,2", false, 18 * M_PI},      /* likewise, aslant */
    {"sphere:4,4,4,5", false, 500 * M_PI / 3 - 6 * 14 * M_PI / 3}, /* its images overlap */
    {"cylinder:1,-1,1.5", false, 18 * M_PI},
    {"pipe:4,1,3", false, 512 - 72 * M_PI},
    {"pipe:4,4,3\nblock:1,0,0,2,8,8", false, 512 - 63 * M_PI},
    {"block:7,7,7,9,10,11\nblock:0,0,0,2,2,2", false, 24 + 8 - 4},
    {"block:-9,3,0,20,3.001,8", false, 0.064},
    {"cylinder:4,4,2\nblock:4,4,0,7,7,4", false, 32 * M_PI + 36 - 4 * M_PI},
};

/* Where two surfaces meet, the quadrature is only of second order. */
START_TEST(volumes_of_unions_are_right)
{
    shsd_options options = cube_with(8, volumes[_i].obstacles);
    options.walls = volumes[_i].walls ? SURFACE_THERMAL : SURFACE_NONE;
    world w = planned(&options);
    bool creased = w.flow.solids->count > 1 || volumes[_i].walls || w.flow.solids->each->radius > 4;
    ck_assert_double_eq_tol(w.displaced / volumes[_i].volume, 1, creased ? 1e-4 : 1e-7);
    ck_assert_double_eq(w.count, round(3 / M_PI * (512 - volumes[_i].volume)));
    world_close(&w);
}
END_TEST

static const struct {
    const char *obstacles;
    vec one, other;
    bool screened;
} pairs[] = {
    {"block:4,2,2,4.1,6,6", {{3.7, 4, 4}}, {{4.5, 4.2, 4}}, true},
    {"block:4,2,2,4.1,6,6", {{3.7, 4, 4}}, {{3.9, 4.8, 4}}, false},
    {"block:4,2,2,4.1,6,6", {{3.8, 5.75, 4}}, {{4.25, 6.2, 4}}, false}, /* it cuts a corner */
    {"block:7.95,0,0,8.05,8,8", {{7.7, 4, 4}}, {{8.3, 4, 4}}, true},
    {"block:4,0,0,4.1,4,8\nblock:4,4,0,4.1,8,8", {{3.8, 3.75, 4}}, {{4.3, 4.25, 4}}, true},
    {"block:4,0,0,4.1,8,8\nblock:0,4,0,8,4.1,8", {{3.8, 3.6, 4}}, {{4.5, 4.2, 4}}, true},
    {"sphere:4,4,4,0.3", {{3.6, 4.2, 4}}, {{4.4, 4.2, 4}}, true},
    {"sphere:4,4,4,0.3", {{3.6, 4.22, 4}}, {{4.4, 4.22, 4}}, false}, /* beyond R / sqrt(2) */
    {"sphere:4,4,4,2", {{3.55, 5.96, 4}}, {{4.45, 5.96, 4}}, false},
    {"pipe:4,4,3.9", {{4, 7.7, 4}}, {{4, 8.3, 4}}, true},
    {"pipe:4,4,3.9", {{4, 7.7, 4}}, {{4.5, 7.7, 4.5}}, false},
};

START_TEST(pairs_are_screened_from_side_to_side)
{
    shsd_options options = cube_with(8, pairs[_i].obstacles);
    world w = planned(&options);
    vec separation = vec_sub(pairs[_i].one, pairs[_i].other);
    ck_assert(solids_screen(w.flow.solids, pairs[_i].one, separation) == pairs[_i].screened);
    ck_assert(solids_screen(w.flow.solids, pairs[_i].other, vec_scale(-1, separation)) ==
              pairs[_i].screened);
    world_close(&w);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, first_hits_are_those_of_the_plain_twin, 0, 24);
    tcase_add_test(tests, a_particle_hops_on_a_sphere);
    tcase_add_loop_test(tests, awkward_flights_stay_outside_and_balance, 0, 3 * LENGTH(awkward));
    tcase_add_loop_test(tests, volumes_of_unions_are_right, 0, LENGTH(volumes));
    tcase_add_loop_test(tests, pairs_are_screened_from_side_to_side, 0, LENGTH(pairs));
}
