/* The exact engine among walls, obstacles and beads, and under forces. */
#include "engine/exact/trials/interval.h"
#include "model/solids.h"
#include "tests/exact/fluids.h"

static shsd_options driven(int number, double phi, double chi)
{
    shsd_options options = {
        .phi = phi, .chi = chi, .box = vec_of(5.5, 6, 7), .engine = ENGINE_EXACT};
    add_driving(&options, number);
    return options;
}

static void assert_outside_solids(const world *w)
{
    double gap = INFINITY;
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        gap = fmin(gap, fmin(p->position.y, w->box.side.y - p->position.y));
    ck_assert_double_ge(gap, 0);
    for (const particle *b = w->beads.each; b < w->beads.each + w->beads.count; b++) {
        for (const particle *p = w->particles; p < w->particles + w->count; p++)
            gap = fmin(gap, vec_norm(box_separation(&w->box, p->position, b->position)) -
                                w->beads.radius);
        for (const particle *p = w->beads.each; p < b; p++)
            gap = fmin(gap, vec_norm(box_separation(&w->box, p->position, b->position)) -
                                w->beads.spacing);
    }
    for (const particle *b = w->beads.each; b < w->beads.each + w->beads.count; b++) {
        if (flow_has_walls(&w->flow))
            gap = fmin(gap,
                       fmin(b->position.y, w->box.side.y - b->position.y) - w->beads.spacing / 2);
        if (w->flow.solids)
            gap = fmin(gap, solids_distance(w->flow.solids, b->position) - w->beads.spacing / 2);
    }
    ck_assert_double_gt(gap, -1e-10);
    for (size_t k = 0; w->flow.solids && k < w->count; k++)
        gap = fmin(gap, solids_distance(w->flow.solids, w->particles[k].position) - 1e-10);
    ck_assert_double_ge(gap, -1e-10);
}

static void assert_sound_run(shsd_options options, int steps)
{
    shsd_simulation *s = started(options);
    for (int step = 0; step < steps; step++) {
        assert_ok(shsd_run(s, 1, &error));
        assert_outside_solids(&s->world);
    }
    double heated = world_kinetic_energy(&s->world, s->world.boost) / s->first.energy;
    ck_assert_double_lt(fabs(shsd_energy_drift(s)), 1e-12 * fmax(1, heated));
    ck_assert_double_lt(shsd_momentum_drift(s), 1e-11);
    shsd_free(s);
}

/* In a liquid with short steps, and in a gas with steps so long that bodies go round the box. */
START_TEST(nothing_enters_a_solid_and_the_accounts_balance)
{
    shsd_options options = _i < DRIVINGS ? driven(_i, 0.7, 1) : driven(_i - DRIVINGS, 0.03, 0.1);
    options.dt = _i < DRIVINGS ? 0.1 : 2;
    assert_sound_run(options, 30);
}

static shsd_options surrounded(shsd_options options, int number)
{
    options.box = vec_of(5.5, 6, 7);
    options.engine = ENGINE_EXACT;
    if (number < SURROUNDINGS)
        add_surroundings(&options, number);
    else
        add_driving(&options, number - SURROUNDINGS);
    return options;
}

/* Likewise among obstacles, and for mixtures and chains. */
START_TEST(so_it_is_in_any_surroundings)
{
    shsd_options options = {.phi = 0.05, .chi = 0.1, .dt = 2};
    if (_i >= SURROUNDINGS)
        options = mixture_numbered(_i % SOFT_MIXTURES);
    assert_sound_run(surrounded(options, _i < SURROUNDINGS ? _i : _i - SURROUNDINGS), 15);
}

START_TEST(particles_beads_and_step_are_all_the_state)
{
    shsd_simulation *first = started(driven(_i, 0.5, 1)), *second = started(driven(_i, 0.5, 1));
    assert_ok(shsd_warm_up(first, 5, &error));
    world *from = &first->world, *to = &second->world;
    to->step = from->step;
    memcpy(to->particles, from->particles, from->count * sizeof(particle));
    for (size_t k = 0; k < from->beads.count; k++)
        to->beads.each[k] = from->beads.each[k];
    shuffle_particles(to);
    assert_ok(shsd_warm_up(first, 6, &error));
    assert_ok(shsd_warm_up(second, 6, &error));
    ck_assert_uint_eq(shsd_state_hash(first), shsd_state_hash(second));
    shsd_free(first);
    shsd_free(second);
}

/* Of two particles on either side of a plate, which meet it only after they would have collided. */
START_TEST(a_thin_plate_screens_a_pair)
{
    shsd_options options = {.chi = 100,
                            .density = 2 / 125.0,
                            .box = vec_of(5, 5, 5),
                            .engine = _i % 2 ? ENGINE_REFERENCE : ENGINE_EXACT,
                            .dt = 0.05,
                            .obstacle = "block:2.45,1,1,2.55,4,4"};
    shsd_simulation *s = started(options);
    particle *p = s->world.particles;
    double y = _i < 2 ? 2.5 : 0.5; /* beside the plate they do collide */
    p[0].position = vec_of(2.1, y, 2.5), p[0].velocity = vec_of(1, 0, 0);
    p[1].position = vec_of(2.9, y, 2.5), p[1].velocity = vec_of(-1, 0, 0);
    assert_ok(shsd_warm_up(s, 2, &error));
    p = s->world.particles;
    ck_assert_double_eq_tol(p[p[0].id].velocity.x, _i < 2 ? 1 : -1, 1e-12);
    shsd_free(s);
}

/* With no collisions the reference engine is exact too, or nearly so at a very short step where a
 * force bends the flights among beads. Thermal walls draw other random numbers in the two. */
START_TEST(flights_are_those_of_the_reference_engine)
{
    shsd_options options = driven((int[]){1, 3, 4, 5, 6, 7, 8, 9}[_i % 8], 0.5, 0);
    if (_i >= 8) {
        options = (shsd_options){.phi = 0.2, .chi = 0, .species = "A:1,B:1", .masses = "B:3"};
        options = surrounded(options, (int[]){1, 2, 3, 4, 6}[_i - 8]);
    }
    int frames = _i == 4 ? 1 : _i < 8 ? 10 : 20;
    options.dt = 0.05;
    shsd_simulation *exact = started(options);
    uint64_t steps = _i < 8 ? 5000 : 200;
    options.engine = ENGINE_REFERENCE;
    options.dt *= frames / (double)steps;
    shsd_simulation *plain = started(options);
    if (_i >= 8 && options.beads) /* so that it crosses the box */
        exact->world.beads.each->velocity = plain->world.beads.each->velocity = vec_of(5, 9, 2);
    uint64_t hits = 0;
    for (int frame = 0; frame < frames; frame++) {
        exact->world.step = 1; /* which is not a step of the thermostat */
        assert_ok(shsd_warm_up(exact, 1, &error));
        hits += exact->world.beads.hits;
    }
    for (uint64_t step = 0; step < steps; step++) {
        plain->world.step = 1;
        assert_ok(shsd_warm_up(plain, 1, &error));
    }
    particle twins[250];
    const world *w = &exact->world;
    assert_ok(world_fetch(&plain->world, 0, w->count, twins, &error));
    double tolerance = _i < 5 || _i >= 8 ? 1e-8 : 2e-3;
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        assert_near(box_unwrapped(&w->box, p), box_unwrapped(&w->box, &twins[p->id]), tolerance);
        assert_near(p->velocity, twins[p->id].velocity, tolerance);
    }
    for (size_t k = 0; k < w->beads.count; k++)
        assert_near(w->beads.each[k].velocity, plain->world.beads.each[k].velocity, tolerance);
    ck_assert(!w->beads.count || hits > 0);
    shsd_free(exact);
    shsd_free(plain);
}

/* Against a march in small steps. */
START_TEST(a_parabola_meets_a_sphere_at_its_first_root)
{
    random_stream stream = random_open(3, RANDOM_TEST, 0, 0);
    int hits = 0;
    for (int trial = 0; trial < 2000; trial++) {
        vec r = vec_scale(trial % 4 ? 1 + random_uniform(&stream) : 1, random_direction(&stream));
        vec v = vec_scale(3 * random_uniform(&stream), random_direction(&stream));
        vec a = vec_scale(pow(1e5, random_uniform(&stream)) / 1e3, random_direction(&stream));
        double time = sphere_first_hit_within(r, v, a, 1, 2), least = INFINITY, distance = 0;
        for (int k = 0; k <= 500; k++) {
            double t = fmin(time, 2) * k / 500;
            distance = vec_norm(vec_add(r, vec_scale(t, vec_add(v, vec_scale(t / 2, a)))));
            least = fmin(least, distance);
        }
        ck_assert_double_gt(least, 1 - 1e-12);
        if (time <= 2) {
            ck_assert_double_eq_tol(distance, 1, 1e-12);
            ck_assert_double_le(
                vec_dot(vec_add(r, vec_scale(time, vec_add(v, vec_scale(time / 2, a)))),
                        vec_add(v, vec_scale(time, a))),
                0);
            hits += time > 0;
        }
    }
    ck_assert_int_gt(hits, 100);
}

/* In steady shear the stresses are the same at every height, and are those on the walls. The step
 * is long, so that any use of it as a flight would show. */
START_TEST(the_fluxes_in_the_fluid_are_those_on_the_walls)
{
    shsd_options options = {.phi = 0.3,
                            .chi = 0.5,
                            .box = vec_of(6, 5, 6),
                            .engine = ENGINE_EXACT,
                            .dt = 0.5,
                            .walls = SURFACE_THERMAL,
                            .upper_wall_velocity.x = 3,
                            .measure = "profiles"};
    shsd_results *results = results_of(options, 100, 4000);
    shsd_estimate stress = number_in(results, "lower_wall_stress_x");
    shsd_estimate pressure = number_in(results, "lower_wall_stress_y");
    stress.value = -stress.value;
    pressure.value = -pressure.value;
    for (int slab = 0; slab < 10; slab++) {
        assert_alike(curve_in(results, "pressure_xy")[slab], stress, 0.03 * fabs(stress.value));
        assert_alike(curve_in(results, "pressure_yy")[slab], pressure, 0.01 * pressure.value);
    }
    shsd_results_free(results);
}

START_TEST(a_bead_has_its_share_of_the_heat)
{
    shsd_options options = {.phi = 0.5,
                            .chi = 1,
                            .box = vec_of(5, 5, 5),
                            .engine = ENGINE_EXACT,
                            .bead_radius = 1,
                            .bead_mass = _i ? 0.01 : 5};
    shsd_simulation *s = started(options);
    double share = 1 - s->world.beads.mass / world_mass(&s->world);
    shsd_results *results = results_of(options, 50, 8000);
    assert_measured(number_in(results, "bead_temperature"), share, 0.02);
    shsd_results_free(results);
    shsd_free(s);
}

/* The fluid gains many times its heat in a step. */
START_TEST(a_cold_fluid_that_is_driven_hard_keeps_a_short_list)
{
    shsd_options options = driven((int[]){3, 7, 8}[_i], 0.5, 1);
    options.temperature = 1e-4;
    options.dt = _i ? 1 : 0; /* between walls, the default has to be cut for the hits */
    shsd_simulation *s = started_by(&exact_by_trials, options);
    assert_ok(shsd_run(s, 4, &error));
    ck_assert_uint_lt(((interval *)s->engine.self)->list.room, 100 * s->world.count);
    shsd_free(s);
}

START_TEST(the_thermostat_does_not_depend_on_the_frames)
{
    shsd_options options = driven(7, 0.5, 1);
    shsd_results *usual = results_of(options, 50, 1000);
    options.dt = 0.02;
    shsd_results *finer = results_of(options, 250, 5000);
    assert_alike(number_in(usual, "collision_rate"), number_in(finer, "collision_rate"), 0.05);
    shsd_results_free(usual);
    shsd_results_free(finer);
}

START_TEST(a_particle_that_is_pressed_to_a_wall_stops_the_run)
{
    shsd_simulation *s = started(driven(3, 0.01, 0));
    s->world.particles[0].position.y = s->world.particles[0].velocity.y = 0;
    assert_fails(shsd_run(s, 1, &error), SHSD_NO_CONVERGENCE, "pressed against it");
    shsd_free(s);
}

START_TEST(a_particle_that_a_wall_drives_into_a_wedge_stops_the_run)
{
    shsd_options options = driven(4, 0.1, 1);
    options.lower_wall_velocity = vec_of(3, 0, 0);
    options.obstacle_surface = SURFACE_SPECULAR;
    assert_ok(shsd_options_set(&options, "obstacle", "cylinder:3,0.6,1", &error));
    shsd_simulation *s = started(options);
    assert_fails(shsd_run(s, 500, &error), SHSD_NO_CONVERGENCE, "caught between");
    shsd_free(s);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_particle_that_a_wall_drives_into_a_wedge_stops_the_run);
    tcase_add_loop_test(tests, nothing_enters_a_solid_and_the_accounts_balance, 0, 2 * DRIVINGS);
    tcase_add_loop_test(tests, so_it_is_in_any_surroundings, 0, 2 * SURROUNDINGS + DRIVINGS);
    tcase_add_loop_test(tests, a_thin_plate_screens_a_pair, 0, 4);
    tcase_add_loop_test(tests, particles_beads_and_step_are_all_the_state, 1, DRIVINGS);
    tcase_add_loop_test(tests, flights_are_those_of_the_reference_engine, 0, 13);
    tcase_add_test(tests, a_parabola_meets_a_sphere_at_its_first_root);
    tcase_add_test(tests, the_fluxes_in_the_fluid_are_those_on_the_walls);
    tcase_add_loop_test(tests, a_bead_has_its_share_of_the_heat, 0, 2);
    tcase_add_loop_test(tests, a_cold_fluid_that_is_driven_hard_keeps_a_short_list, 0, 3);
    tcase_add_test(tests, the_thermostat_does_not_depend_on_the_frames);
    tcase_add_test(tests, a_particle_that_is_pressed_to_a_wall_stops_the_run);
}
