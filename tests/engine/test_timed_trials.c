/* Collisions of the fast engine that have times of their own. */
#include <stdio.h>

#include "engine/fast/fast.h"
#include "model/trial.h"
#include "tests/simulations.h"

static void take_step(shsd_simulation *s, void (*receive)(void *, const collision *, size_t),
                      void *context)
{
    const collision_sink sink = {.receive = receive, .context = context};
    assert_ok(stepper_step(&s->engine, &s->world, shsd_time_step(s), &sink, &error));
}

typedef struct {
    size_t count;
    collision last;
} record;

static void keep_last(void *context, const collision *events, size_t count)
{
    record *r = context;
    r->count += count;
    r->last = events[count - 1];
}

static void assert_near(vec found, vec expected)
{
    ck_assert_double_lt(vec_norm(vec_sub(found, expected)), 1e-12);
}

/* The pair closes from 1.1 to 0.7 across the periodic boundary, and collides with the probability
 * 1 - exp(-u(0.7)). It must then be where the event says, and fly on from there. */
START_TEST(a_lone_pair_climbs_the_potential_and_turns_where_it_collides)
{
    enum { TRIES = 20000 };
    const double dt = 0.2;
    const vec force = vec_of(0, _i < 2 ? 0 : 3, 0);
    shsd_options options = {
        .density = 2.0 / 64, .chi = 1, .box = vec_of(4, 4, 4), .dt = dt, .force = force, .seed = 1};
    snprintf(options.potential, OPTION_TEXT, _i % 2 ? "quadratic" : "linear");
    shsd_simulation *s = started(options);
    world *w = &s->world;
    double collisions = 0;
    for (int k = 0; k < TRIES; k++) {
        w->particles[0] = (particle){vec_of(3.9, 1, 1), vec_of(1, 0, 0), .id = 0};
        w->particles[1] = (particle){vec_of(1, 1, 1), vec_of(-1, 0, 0), .id = 1};
        record seen = {0};
        take_step(s, keep_last, &seen);
        collisions += (double)seen.count;
        if (!seen.count || k > TRIES / 50)
            continue;
        const collision *e = &seen.last;
        double t = dt - e->time_left, side = e->impulse.x > 0 ? 1 : -1; /* of the event's first */
        double x = fmod(4.45 + side * (0.55 - t), 4);
        assert_near(e->position, vec_of(x, 1 + force.y * t * t / 2, 1));
        assert_near(e->separation, vec_of(side * (1.1 - 2 * t), 0, 0));
        assert_near(e->velocities[0], vec_of(side, force.y * t, 0));
        const particle *p = &w->particles[w->particles->id];
        assert_near(box_unwrapped(&w->box, p),
                    vec_of(3.9 + t - e->time_left, 1 + force.y * dt * dt / 2, 1));
    }
    double chance = 1 - exp(-potential_energy(&w->law.potential, 0.7));
    ck_assert_double_eq_tol(collisions / TRIES, chance, 5 * sqrt(chance * (1 - chance) / TRIES));
    shsd_free(s);
}
END_TEST

static void count_by_species(void *counts, const collision *events, size_t count)
{
    for (const collision *e = events; e < events + count; e++)
        ((double *)counts)[e->species[0] + e->species[1]]++;
}

/* Two beams along x, in which every particle of a species is as fast as its bound allows. A step is
 * too short for the rates to change. The heavy species is slow, or as fast as the light one. */
START_TEST(every_pair_of_species_collides_at_its_own_rate)
{
    enum { STEPS = 5000 };
    const double dt = 1e-3, speeds[2] = {1, _i % 2 ? 1 : 0.05};
    shsd_simulation *s = started((shsd_options){.phi = 1,
                                                .chi = 1,
                                                .particles = 500,
                                                .dt = dt,
                                                .seed = 1,
                                                .species = "A:0.5,B:0.5",
                                                .masses = "A:1,B:9",
                                                .pair_chi = "A-B:1.5,B-B:2"});
    world *w = &s->world;
    particle start[500];
    double expected[3] = {0}, found[3] = {0};
    for (size_t i = 0; i < w->count; i++) {
        particle *p = &w->particles[i];
        p->velocity = vec_of((i % 2 ? -1 : 1) * speeds[species_of(w, p)], 0, 0);
        for (const particle *q = w->particles; q < p; q++) {
            vec apart = box_separation(&w->box, p->position, q->position);
            double rate = kernel_rate(law_between(w, p, q), apart, vec_norm(apart),
                                      vec_sub(p->velocity, q->velocity));
            expected[species_of(w, p) + species_of(w, q)] += STEPS * dt * fmax(0, rate);
        }
        start[i] = *p;
    }
    for (int k = 0; k < STEPS; k++) {
        memcpy(w->particles, start, sizeof start);
        take_step(s, count_by_species, found);
    }
    for (int pair = 0; pair < 3; pair++)
        ck_assert_double_eq_tol(found[pair], expected[pair], 5 * sqrt(expected[pair]));
    shsd_free(s);
}
END_TEST

typedef struct {
    const world *world;
    double dt, moved;
    size_t count, outside;
} account_of_moment;

/* The sum of v_x z, with the boundaries unfolded, changes only as the flights and the collisions
 * say. A collision moves the pair's ends by +- time_left * impulse. */
static void follow_moment(void *context, const collision *events, size_t count)
{
    account_of_moment *a = context;
    for (const collision *e = events; e < events + count; e++) {
        vec now[2] = {e->velocities[0], e->velocities[1]};
        vec before[2] = {vec_sub(now[0], e->impulse), vec_add(now[1], e->impulse)};
        a->moved += e->impulse.x * e->separation.z;
        for (int k = 0; k < 2; k++)
            a->moved += e->time_left * (now[k].x * now[k].z - before[k].x * before[k].z);
        a->outside +=
            !box_holds(&a->world->box, e->position) || e->time_left < 0 || e->time_left > a->dt;
    }
    a->count += count;
}

static double helfand_moment(const world *w, double later)
{
    double sum = 0;
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        sum += p->velocity.x * (p->position.z + later * p->velocity.z);
    return sum;
}

/* In a slab that stays clear of the boundary along z, in one block or many, and in one round or
 * several. */
START_TEST(the_events_account_for_the_whole_helfand_moment)
{
    double side = _i % 2 ? 1.01 * fast_shortest_cut_side(1, 1) : 12, dt = _i / 2 ? 0.6 : 0.1;
    shsd_simulation *s = started((shsd_options){
        .density = 1, .chi = 1, .box = vec_of(side, side, side), .dt = dt, .seed = 1});
    world *w = &s->world;
    for (particle *p = w->particles; p < w->particles + w->count; p++) {
        p->position.z = side / 2 + (p->position.z / side - 0.5) * (side - 9);
        p->velocity.z *= 0.5;
    }
    double expected = helfand_moment(w, dt);
    account_of_moment a = {w, dt, .moved = 0};
    take_step(s, follow_moment, &a);
    ck_assert_uint_gt(a.count, w->count / 4);
    ck_assert_uint_eq(a.outside, 0);
    ck_assert_double_eq_tol(helfand_moment(w, 0), expected + a.moved, 1e-9);
    shsd_free(s);
}
END_TEST

static void note_flights(void *seen, const collision *events, size_t count)
{
    for (const collision *e = events; e < events + count; e++) {
        double *times = seen;
        int nearest = (int)round(e->time_left / times[4]);
        ck_assert_double_eq_tol(e->time_left, nearest * times[4], 1e-12);
        times[nearest]++;
    }
}

/* Observers of fluxes rely on it, however many lists the step needs. */
START_TEST(between_walls_a_step_is_four_equal_flights)
{
    double dt = 0.1 * pow(4, _i), seen[5] = {[4] = dt / 4};
    shsd_simulation *s = started((shsd_options){
        .phi = 1, .chi = 0.1, .particles = 1000, .walls = SURFACE_THERMAL, .dt = dt, .seed = 1});
    take_step(s, note_flights, seen);
    for (int k = 0; k < 4; k++)
        ck_assert_double_gt(seen[k], 0);
    ck_assert_double_eq(seen[4], frozen_flight(&s->engine.settings, &s->world));
    shsd_free(s);
}
END_TEST

/* Molecular dynamics gives p = 3.6917(3). Collisions at frozen positions give 3.53 at this step. */
START_TEST(the_pressure_is_right_at_a_collision_a_step)
{
    shsd_results *results = results_of(
        (shsd_options){.phi = 1, .chi = 1, .particles = _i ? 9000 : 1000, .dt = 0.1, .seed = 1}, 40,
        _i ? 400 : 3600);
    assert_measured(number_in(results, "compressibility_factor"), 3.6917, 0.004);
    shsd_results_free(results);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_lone_pair_climbs_the_potential_and_turns_where_it_collides, 0, 4);
    tcase_add_loop_test(tests, every_pair_of_species_collides_at_its_own_rate, 0, 2);
    tcase_add_loop_test(tests, the_events_account_for_the_whole_helfand_moment, 0, 4);
    tcase_add_loop_test(tests, between_walls_a_step_is_four_equal_flights, 0, 3);
    tcase_add_loop_test(tests, the_pressure_is_right_at_a_collision_a_step, 0, 2);
}
