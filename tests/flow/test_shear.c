/* Lees-Edwards shear. The tests of the fast engine's parts have sheared states too. */
#include "measure/pairs.h"
#include "model/thermostat.h"
#include "tests/engine/complex_fluids.h"

static engine_kind engine_number(int k)
{
    return k % 2 ? ENGINE_FAST : ENGINE_REFERENCE;
}

static vec image_velocity(const world *w, int row)
{
    return vec_of(row * w->box.shear_rate * w->box.side.y, 0, 0);
}

/* To a from the nearest image of b in that row of images. */
static vec from_image(const world *w, const particle *a, const particle *b, int row)
{
    vec d = vec_sub(a->position, b->position), side = w->box.side;
    d.x -= row * w->box.slide;
    return vec_of(d.x - side.x * rint(d.x / side.x), d.y - row * side.y,
                  d.z - side.z * rint(d.z / side.z));
}

/* The rate of the linear core at chi = 1, summed over the rows of images; by whether it is across
 * the boundary. */
static void add_rates(const world *w, const particle *a, const particle *b, double rates[2])
{
    for (int row = -1; row <= 1; row++) {
        vec d = from_image(w, a, b, row);
        vec v = vec_sub(a->velocity, vec_add(b->velocity, image_velocity(w, row)));
        if (vec_square(d) < 1)
            rates[row != 0] += fmax(0, -3 * vec_dot(d, v) / vec_norm(d));
    }
}

typedef struct {
    double height, seen[2];
} crossing_count;

static void count_crossings(void *context, const collision *events, size_t count)
{
    crossing_count *c = context;
    for (const collision *e = events; e < events + count; e++) {
        double other = e->position.y - e->separation.y;
        c->seen[other < 0 || other >= c->height]++;
    }
}

/* One state takes one short step many times over. The flow is far faster than the heat, so a bound
 * on the speeds that left it out would fail. */
START_TEST(pairs_across_the_boundary_collide_at_their_rate_once)
{
    enum { REPEATS = 1000 };
    const double dt = 0.003, sides[][3] = {{6, 3, 6}, {30, 3.2, 3}, {3, 4, 12}};
    const double *side = sides[_i / 2];
    shsd_simulation *s = started((shsd_options){.phi = 1,
                                                .chi = 1,
                                                .box = vec_of(side[0], side[1], side[2]),
                                                .temperature = 0.04,
                                                .engine = engine_number(_i),
                                                .seed = 1});
    world *w = &s->world;
    give_shear(w, _i < 2 ? 3 : -3);
    reopen_engine(s);
    double rates[2] = {0};
    for (size_t i = 0; i < w->count; i++)
        for (size_t j = 0; j < i; j++)
            add_rates(w, w->particles + i, w->particles + j, rates);

    const box start = w->box;
    particle *kept = memcpy(particles_create(w->count), w->particles, w->count * sizeof *kept);
    crossing_count c = {.height = side[1]};
    const collision_sink sink = {.receive = count_crossings, .context = &c};
    for (w->step = 0; w->step < REPEATS; w->step++) {
        memcpy(w->particles, kept, w->count * sizeof *kept);
        w->box = box_after(&start, dt);
        assert_ok(s->engine.settings.type->step(s->engine.self, w, dt, &sink, &error));
    }
    for (int across = 0; across < 2; across++) {
        double expected = rates[across] * dt * REPEATS;
        ck_assert_double_gt(expected, 100);
        ck_assert_double_eq_tol(c.seen[across], expected, 5 * sqrt(expected) + 0.02 * expected);
    }
    free(kept);
    shsd_free(s);
}
END_TEST

static void add_squares(void *sums, const pair_list *pairs)
{
    ((double *)sums)[0] += (double)pairs->count;
    for (size_t k = 0; k < pairs->count; k++)
        ((double *)sums)[1] += pairs->squares[k];
}

START_TEST(the_observers_find_each_pair_once)
{
    shsd_simulation *s = started(random_state(_i, 500));
    world *w = &s->world;
    give_shear(w, 1);
    const double reach = _i % 2 ? 1 : box_shortest_side(&w->box) / 2;
    double found[2] = {0}, all[2] = {0};
    assert_ok(visit_pairs(w, reach, add_squares, found, &error));
    for (const particle *a = w->particles; a < w->particles + w->count; a++)
        for (const particle *b = w->particles; b < a; b++)
            for (int row = -1; row <= 1; row++) {
                double square = vec_square(from_image(w, a, b, row));
                all[0] += square < reach * reach;
                all[1] += square < reach * reach ? square : 0;
            }
    ck_assert_double_gt(all[0], 20);
    ck_assert_double_eq(found[0], all[0]);
    ck_assert_double_eq_tol(found[1] / all[1], 1, 1e-6);
    shsd_free(s);
}
END_TEST

/* Free flight through many images, and many reductions of the slide. */
START_TEST(an_unwrapped_particle_flies_straight_and_a_bond_vector_follows_it)
{
    const vec velocities[2] = {{{0.3, 1.7, -0.4}}, {{-0.9, -0.6, 0.2}}};
    particle ends[2] = {{{{1, 2, 3}}, velocities[0], .id = 0},
                        {{{2, 1, 1}}, velocities[1], .id = 1}};
    const particle start[2] = {ends[0], ends[1]};
    world w = {.box = box_periodic(vec_of(5, 3, 4)), .count = 2, .particles = ends, .held = 2};
    w.box.shear_rate = _i % 2 ? 0.7 : -0.7;
    const double dt = _i < 2 ? 0.1 : 9.7;
    const bond joint = {.ends = {0, 1}};
    double worst = 0;
    for (int step = 1; step <= 500; step++) {
        shear_advance(&w, dt);
        vec straight[2];
        for (int k = 0; k < 2; k++) {
            stream_particle(&w, &ends[k], dt, &w.latest);
            straight[k] = vec_add(start[k].position, vec_scale(step * dt, velocities[k]));
            vec v = vec_add(ends[k].velocity, image_velocity(&w, (int32_t)ends[k].image[1]));
            worst = fmax(worst, vec_norm(vec_sub(box_unwrapped(&w.box, &ends[k]), straight[k])) +
                                    vec_norm(vec_sub(v, velocities[k])) +
                                    !box_holds(&w.box, ends[k].position));
        }
        vec apart = bond_separation(&joint, &w.box, &ends[0], &ends[1]);
        worst = fmax(worst, vec_norm(vec_sub(apart, vec_sub(straight[0], straight[1]))));
        worst += fabs(w.box.slide) > 2.5;
    }
    ck_assert_double_lt(worst, 1e-6);
}
END_TEST

static vec unwrapped_centre(const world *w)
{
    vec sum = {0};
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        sum = vec_add(sum, vec_scale(mass_of(w, p), box_unwrapped(&w->box, p)));
    return vec_scale(1 / world_mass(w), sum);
}

/* With masses and with bonds as long as the box, or with neither. */
START_TEST(the_ledger_balances_and_the_centre_of_mass_stays)
{
    shsd_simulation *s = started((shsd_options){.phi = 0.7,
                                                .chi = 1,
                                                .box = vec_of(5, 4, 6),
                                                .shear_rate = 0.6,
                                                .engine = engine_number(_i),
                                                .seed = 1});
    world *w = &s->world;
    if (_i >= 2) {
        give_species(w, 9, 1);
        give_bonds(w, 5);
        world_map_velocities(w, shear_mean_velocity(w), 1, vec_of(0, 0, 0));
        reopen_engine(s);
        s->first = world_balance(w);
    }
    const vec centre = unwrapped_centre(w);
    assert_ok(shsd_warm_up(s, 200, &error));
    ck_assert_double_lt(fabs(shsd_energy_drift(s)), 1e-12);
    ck_assert_double_lt(shsd_momentum_drift(s), 1e-13);
    ck_assert_double_lt(vec_norm(shear_mean_velocity(w)), 1e-12);
    vec moved = vec_sub(unwrapped_centre(w), centre);
    ck_assert_double_lt(hypot(moved.y, moved.z), 1e-11);
    ck_assert_double_gt(exact_value(w->received.from[FROM_SHEAR].energy), 100);
    ck_assert_double_lt(exact_value(w->received.from[FROM_THERMOSTAT].energy), -100);
    shsd_free(s);
}
END_TEST

static double wave_amplitude(const world *w)
{
    double sum = 0;
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        sum += thermal_velocity(w, p).x * sin(2 * M_PI * p->position.y / w->box.side.y);
    return 2 * sum / (double)w->count;
}

/* A thermostat that assumed the linear profile would count the wave as heat, and damp it. */
START_TEST(cooling_leaves_any_profile_as_it_is)
{
    shsd_simulation *s = started((shsd_options){
        .phi = 1, .chi = 1, .box = vec_of(10, 20, 10), .shear_rate = 0.1, .seed = 1});
    world *w = &s->world;
    for (particle *p = w->particles; p < w->particles + w->count; p++)
        p->velocity.x += 3 * sin(2 * M_PI * p->position.y / 20);
    ck_assert_double_eq_tol(temperatures_in_flow(w).x, 1, 0.1);
    const double amplitude = wave_amplitude(w), energy = world_kinetic_energy(w, w->boost);
    w->temperature = 0.25;
    double added = thermostat_step(w, 1);
    vec kt = temperatures_in_flow(w);
    ck_assert_double_eq_tol((kt.x + kt.y + kt.z) / 3, 0.25, 1e-3);
    ck_assert_double_eq_tol(wave_amplitude(w), amplitude, 1e-3);
    ck_assert_double_eq_tol(world_kinetic_energy(w, w->boost) - energy, added, 1e-9);
    shsd_free(s);
}
END_TEST

/* The reference engine's particles fly for a whole step after a frame, and the stress that they
 * carry grows by n kT G dt as they do. Its mean is that of the middle of the flight. This observer
 * is told of no collisions, so it has no other stress. */
START_TEST(the_kinetic_stress_is_that_of_the_middle_of_the_flight)
{
    const double dt = 0.05, rate = _i ? -0.3 : 0.3, kt = 2;
    shsd_simulation *s = started((shsd_options){.phi = 1,
                                                .chi = 1,
                                                .box = vec_of(12, 8, 12),
                                                .temperature = kt,
                                                .shear_rate = rate,
                                                .dt = dt,
                                                .engine = ENGINE_REFERENCE,
                                                .seed = 1});
    world *w = &s->world;
    const observer_plan plan = {&shear_observer,
                                {.dt = dt, .flight = frozen_flight(&s->engine.settings, w)},
                                .sample_time = dt};
    observer o;
    assert_ok(observer_open(&o, &plan, w, &error));
    assert_ok(observer_after_step(&o, w, &error));

    double carried = 0;
    shear_advance(w, dt / 2);
    for (particle *p = w->particles; p < w->particles + w->count; p++) {
        stream_particle(w, p, dt / 2, &w->latest);
        carried += thermal_velocity(w, p).x * thermal_velocity(w, p).y / box_volume(&w->box);
    }
    const double correction = world_density(w) * kt * dt / 2;
    ck_assert_double_eq_tol(o.row[COLUMN_SHEAR_VISCOSITY], -carried / rate, 0.02 * correction);
    observer_close(&o);
    shsd_free(s);
}
END_TEST

/* A box of many blocks, and one so long that its grid leans far. */
START_TEST(threads_and_instruction_sets_give_one_hash)
{
    shsd_options options = {.phi = 1,
                            .chi = 1,
                            .box = _i ? vec_of(70, 8, 8) : vec_of(17, 17, 17),
                            .shear_rate = 0.4,
                            .simd = SIMD_NONE,
                            .seed = 1};
    shsd_simulation *plain = started(options);
    options.simd = SIMD_AUTO;
    options.threads = 2;
    shsd_simulation *other = started(options);
    ck_assert_ptr_eq(other->engine.settings.type, &fast_engine);
    plain->world.box.slide = other->world.box.slide = options.box.x / 2 - 1;
    assert_ok(shsd_run(plain, 5, &error));
    assert_ok(shsd_run(other, 5, &error));
    ck_assert_double_lt(plain->world.box.slide, 0);
    ck_assert_uint_eq(shsd_state_hash(other), shsd_state_hash(plain));
    shsd_free(plain);
    shsd_free(other);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, pairs_across_the_boundary_collide_at_their_rate_once, 0, 6);
    tcase_add_loop_test(tests, an_unwrapped_particle_flies_straight_and_a_bond_vector_follows_it, 0,
                        4);
    tcase_add_loop_test(tests, the_ledger_balances_and_the_centre_of_mass_stays, 0, 4);
    tcase_add_loop_test(tests, the_observers_find_each_pair_once, 0, 10);
    tcase_add_test(tests, cooling_leaves_any_profile_as_it_is);
    tcase_add_loop_test(tests, the_kinetic_stress_is_that_of_the_middle_of_the_flight, 0, 2);
    tcase_add_loop_test(tests, threads_and_instruction_sets_give_one_hash, 0, 2);
}
