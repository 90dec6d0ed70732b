/* The beads' step against a plain twin, which tries every pair after every hit; and what the step
 * must keep, in random worlds. */
#include <stdlib.h>

#include "engine/beads/flight.h"
#include "tests/simulations.h"

enum { WORLDS = 24, MOST_BODIES = 1024 };

static double between(random_stream *stream, double low, double high)
{
    return low * pow(high / low, random_uniform(stream));
}

/* Light and heavy, alone and crowded, free, pulled and held, with steps up to ten times the usual.
 */
static shsd_options random_world(int number)
{
    random_stream stream = random_open(1, RANDOM_TEST, 0, (uint64_t)number);
    shsd_options o = {.phi = between(&stream, 0.1, 0.7), .chi = 1, .seed = (uint64_t)number};
    o.box = vec_of(8, 8.5, 9);
    o.bead_radius = between(&stream, 0.5, 1.1);
    o.beads = number % 4 ? 2 + random_below(&stream, 28) : 1;
    o.bead_surface = number % 2 ? BEAD_SLIP : BEAD_NO_SLIP;
    o.dt = between(&stream, 0.02, 0.08);
    o.engine = number % 5 == 0 ? ENGINE_REFERENCE : ENGINE_FAST;
    o.boost = vec_scale(number % 7 < 3 ? 2 : 0, random_direction(&stream));
    o.bead_held = number % 6 == 5;
    if (o.bead_held)
        o.force = vec_scale(0.3, random_direction(&stream));
    else
        o.bead_mass = between(&stream, 0.5, 50);
    if (number % 3 == 1)
        o.bead_force = vec_scale(5, random_direction(&stream));
    return o;
}

typedef struct {
    const world *w;
    double dt;
    size_t beads, count; /* the beads come first, and then the particles by id */
    vec position[MOST_BODIES], velocity[MOST_BODIES];
    int hits[MOST_BODIES];
} twin;

static double time_to_touch(const twin *t, size_t i, size_t j)
{
    vec r = box_separation(&t->w->box, t->position[j], t->position[i]);
    vec v = vec_sub(t->velocity[j], t->velocity[i]);
    double contact = j < t->beads ? t->w->beads.spacing : t->w->beads.radius;
    double a = vec_square(v), b = vec_dot(r, v), c = vec_square(r) - contact * contact;
    return b < 0 && b * b > a * c ? (-b - sqrt(b * b - a * c)) / a : INFINITY;
}

/* Mirrors both velocities in that of the centre of mass. */
static void bounce(twin *t, size_t i, size_t j)
{
    const bead_set *b = &t->w->beads;
    double share = j < t->beads ? 0.5 : b->held ? 1 : b->mass / (b->mass + 1);
    vec centre = vec_add(vec_scale(share, t->velocity[i]), vec_scale(1 - share, t->velocity[j]));
    vec r = box_separation(&t->w->box, t->position[j], t->position[i]);
    for (int side = 0; side < 2; side++) {
        size_t k = side ? j : i;
        vec u = vec_sub(t->velocity[k], centre);
        if (b->surface.kind == SURFACE_SPECULAR || j < t->beads)
            u = vec_scale(vec_dot(u, r) / vec_square(r), r);
        t->velocity[k] = vec_sub(t->velocity[k], vec_scale(2, u));
        t->hits[k]++;
    }
}

static void kick(twin *t)
{
    const world *w = t->w;
    for (size_t k = 0; k < t->count; k++) {
        vec pull = k < t->beads ? vec_scale(1 / w->beads.mass, w->beads.force) : w->flow.force;
        t->velocity[k] = vec_add(t->velocity[k], vec_scale(t->dt / 2, pull));
    }
}

static void fly_plainly(twin *t)
{
    kick(t);
    for (double left = t->dt; left > 0;) {
        double soonest = left;
        size_t first = 0, second = 0;
        for (size_t i = 0; i < t->beads; i++)
            for (size_t j = i + 1; j < t->count; j++)
                if (time_to_touch(t, i, j) < soonest)
                    soonest = time_to_touch(t, first = i, second = j);
        for (size_t k = 0; k < t->count; k++)
            t->position[k] = vec_add(t->position[k], vec_scale(soonest, t->velocity[k]));
        left -= soonest;
        if (second)
            bounce(t, first, second);
    }
    kick(t);
}

static void copy_into(twin *t, const shsd_simulation *s)
{
    *t = (twin){.w = &s->world, .dt = shsd_time_step(s), .beads = shsd_bead_count(s)};
    t->count = t->beads + shsd_particle_count(s);
    ck_assert_uint_le(t->count, MOST_BODIES);
    shsd_beads(s, (double *)t->position, NULL, (double *)t->velocity);
    shsd_particles(s, (double *)(t->position + t->beads), NULL, (double *)(t->velocity + t->beads));
}

static double largest_difference(const twin *one, const twin *other)
{
    double largest = 0;
    for (size_t k = 0; k < one->count; k++) {
        vec apart = box_separation(&one->w->box, one->position[k], other->position[k]);
        largest = fmax(largest,
                       vec_norm(apart) + vec_norm(vec_sub(one->velocity[k], other->velocity[k])));
    }
    return largest;
}

/* The twin has no thermostat, so the steps in which that acts are passed over. */
START_TEST(flight_agrees_with_the_plain_twin)
{
    static twin expected, found;
    int hits = 0;
    for (int number = 0; number < WORLDS; number++) {
        shsd_options options = random_world(number);
        options.chi = 0;
        shsd_simulation *s = started(options);
        for (int step = 0; step < 100; step++) {
            copy_into(&expected, s);
            fly_plainly(&expected);
            assert_ok(shsd_warm_up(s, 1, &error));
            copy_into(&found, s);
            if (s->world.latest.from[FROM_THERMOSTAT].energy.units != 0)
                continue;
            ck_assert_double_lt(largest_difference(&expected, &found), 1e-10);
            for (size_t k = expected.beads; k < expected.count; k++)
                hits += expected.hits[k];
        }
        shsd_free(s);
    }
    ck_assert_int_gt(hits, 1000);
}
END_TEST

/* Two heavy beads close on a particle across a face of the box. It goes to and fro ever faster,
 * far beyond the first guess at its speed, until it has turned them back. */
START_TEST(a_squeezed_particle_is_hit_again_and_again)
{
    static twin expected, found;
    shsd_options options = {.density = 0.002,
                            .box = vec_of(10, 10, 10),
                            .dt = 0.04,
                            .beads = 2,
                            .bead_radius = 1,
                            .bead_mass = 400,
                            .bead_surface = (bead_surface_kind)_i};
    shsd_simulation *s = started(options);
    world *w = &s->world;
    w->beads.each[0] = (particle){.position = vec_of(8.99, 5, 5), .velocity = vec_of(1, 0, 0)};
    w->beads.each[1] = (particle){.position = vec_of(1.02, 5, 5), .velocity = vec_of(-1, 0, 0)};
    w->particles[0].position = vec_of(0.001, 5, 5);
    w->particles[0].velocity = vec_of(0.5, 0, 0);
    w->particles[1].position = vec_of(5, 1, 1);
    copy_into(&expected, s);
    fly_plainly(&expected);
    assert_ok(shsd_warm_up(s, 1, &error));
    copy_into(&found, s);
    ck_assert_int_gt(expected.hits[2], 20);
    ck_assert_uint_eq(w->beads.hits, (uint64_t)expected.hits[2]);
    ck_assert_double_lt(found.velocity[0].x, 0);
    ck_assert_double_lt(largest_difference(&expected, &found), 1e-9);
    shsd_free(s);
}
END_TEST

static double deepest_overlap(const twin *t)
{
    double deepest = 0;
    for (size_t i = 0; i < t->beads; i++)
        for (size_t j = i + 1; j < t->count; j++) {
            double contact = j < t->beads ? t->w->beads.spacing : t->w->beads.radius;
            vec r = box_separation(&t->w->box, t->position[i], t->position[j]);
            if (vec_square(r) < contact * contact)
                deepest = fmax(deepest, contact - vec_norm(r));
        }
    return deepest;
}

START_TEST(nothing_overlaps_and_nothing_is_lost)
{
    static twin seen;
    shsd_simulation *s = started(random_world(_i));
    for (int step = 0; step < 100; step++) {
        copy_into(&seen, s);
        ck_assert_double_lt(deepest_overlap(&seen), 1e-12);
        assert_ok(shsd_run(s, 1, &error));
    }
    ck_assert_double_lt(fabs(shsd_energy_drift(s)), 1e-12);
    ck_assert_double_lt(shsd_momentum_drift(s), 1e-12);
    shsd_free(s);
}
END_TEST

static uint64_t hash_after(shsd_options options, double margin, uint64_t steps)
{
    shsd_simulation *s = started(options);
    s->engine.beads->margin = margin;
    assert_ok(shsd_warm_up(s, steps, &error));
    uint64_t hash = shsd_state_hash(s);
    shsd_free(s);
    return hash;
}

/* With little margin every step starts again, and with much every particle is gathered. */
START_TEST(the_guess_at_the_speeds_changes_no_bit)
{
    shsd_options options = random_world(_i);
    uint64_t usual = hash_after(options, 1, 12);
    ck_assert_uint_eq(hash_after(options, 0.01, 12), usual);
    ck_assert_uint_eq(hash_after(options, 8, 12), usual);
}
END_TEST

START_TEST(threads_change_no_bit)
{
    shsd_options options = {.phi = 1, .chi = 1, .particles = 41000, .bead_radius = 2, .beads = 9};
    options.bead_force = vec_of(3, 0, 1);
    uint64_t alone = hash_after(options, 1, 9);
    options.threads = 3;
    ck_assert_uint_eq(hash_after(options, 1, 9), alone);
}
END_TEST

START_TEST(the_hash_sees_the_beads)
{
    shsd_simulation *s = started(random_world(0));
    uint64_t before = shsd_state_hash(s);
    s->world.beads.each->velocity.x += 1e-9;
    ck_assert_uint_ne(shsd_state_hash(s), before);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, flight_agrees_with_the_plain_twin);
    tcase_add_loop_test(tests, a_squeezed_particle_is_hit_again_and_again, 0, 2);
    tcase_add_loop_test(tests, nothing_overlaps_and_nothing_is_lost, 0, WORLDS);
    tcase_add_loop_test(tests, the_guess_at_the_speeds_changes_no_bit, 0, WORLDS / 2);
    tcase_add_test(tests, threads_change_no_bit);
    tcase_add_test(tests, the_hash_sees_the_beads);
}
