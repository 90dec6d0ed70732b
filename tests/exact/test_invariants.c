/* What holds in every step, by either method. */
#include "tests/exact/fluids.h"

/* Every fluid by events, and then the soft ones by trials. */
static const engine_type *method_for(int number)
{
    return number < FLUIDS ? &exact_by_events : &exact_by_trials;
}

static double least_distance(const world *w)
{
    double least = INFINITY;
    for (const particle *a = w->particles; a < w->particles + w->count; a++)
        for (const particle *b = w->particles; b < a; b++)
            least = fmin(least, vec_norm(box_separation(&w->box, a->position, b->position)));
    return least;
}

START_TEST(invariants_hold)
{
    potential table;
    shsd_options options = fluid_numbered(_i % FLUIDS, &table);
    options.particles = 320;
    options.boost = vec_of(3, 0, -40);
    shsd_simulation *s = started_by(method_for(_i), options);
    for (int step = 0; step < 10; step++) {
        assert_ok(shsd_run(s, 1, &error));
        if (_i % FLUIDS >= SOFT_FLUIDS)
            ck_assert_double_gt(least_distance(&s->world), 1 - 1e-10);
    }
    ck_assert_double_lt(fabs(shsd_energy_drift(s)), 1e-13);
    assert_near(vec_scale(1 / 320.0, world_momentum(&s->world)), options.boost, 1e-13);
    for (size_t i = 0; i < s->world.count; i++)
        ck_assert(box_holds(&s->world.box, s->world.particles[i].position));
    shsd_free(s);
    potential_close(&table);
}

START_TEST(particles_step_and_seed_are_all_the_state)
{
    potential table;
    shsd_options options = fluid_numbered(_i % FLUIDS, &table);
    options.particles = 320;
    shsd_simulation *first = started_by(method_for(_i), options);
    shsd_simulation *second = started_by(method_for(_i), options);
    assert_ok(shsd_warm_up(first, 3, &error));
    second->world.step = 3;
    for (size_t i = 0; i < 320; i++)
        second->world.particles[i] = first->world.particles[319 - i];
    assert_ok(shsd_warm_up(first, 4, &error));
    assert_ok(shsd_warm_up(second, 4, &error));
    ck_assert_uint_eq(shsd_state_hash(first), shsd_state_hash(second));
    shsd_free(first);
    shsd_free(second);
    potential_close(&table);
}

/* Pairs at one place, with one velocity, with both, and at rest. */
START_TEST(degenerate_pairs_stay_finite)
{
    potential table;
    shsd_options options = fluid_numbered(_i % FLUIDS, &table);
    options.particles = 320;
    shsd_simulation *s = started_by(method_for(_i), options);
    particle *p = s->world.particles;
    p[1].position = p[0].position;
    p[3].position = p[2].position;
    p[3].velocity = p[2].velocity;
    p[4].position = vec_of(0, 0, 0);
    p[5].position = vec_of(0.5, 0, 0);
    p[4].velocity = p[5].velocity = vec_of(0, 0, 0);
    double energy = world_kinetic_energy(&s->world, options.boost);
    assert_ok(shsd_run(s, 5, &error));
    ck_assert_double_eq_tol(world_kinetic_energy(&s->world, options.boost), energy, 1e-10);
    for (size_t i = 0; i < s->world.count; i++)
        ck_assert(box_holds(&s->world.box, s->world.particles[i].position));
    shsd_free(s);
    potential_close(&table);
}

/* Each particle's flight, as the records of its collisions give it. */
typedef struct {
    const world *w;
    double dt, now;
    particle particles[200];
    int collisions;
} replay;

static void replay_until(replay *r, double time)
{
    ck_assert_double_ge(time, r->now);
    vec gain = vec_scale(time - r->now, r->w->flow.force);
    for (particle *p = r->particles; p < r->particles + r->w->count; p++) {
        vec mean = vec_add(p->velocity, vec_scale(0.5, gain));
        p->position = vec_add(p->position, vec_scale(time - r->now, mean));
        p->velocity = vec_add(p->velocity, gain);
    }
    r->now = time;
}

static particle *replayed_at(replay *r, vec place)
{
    for (particle *p = r->particles; p < r->particles + r->w->count; p++)
        if (vec_norm(box_separation(&r->w->box, p->position, place)) < 1e-9)
            return p;
    ck_abort_msg("no particle is where the record says");
}

static void replay_collisions(void *context, const collision *events, size_t count)
{
    replay *r = context;
    for (const collision *e = events; e < events + count; e++, r->collisions++) {
        replay_until(r, r->dt - e->time_left);
        ck_assert(box_holds(&r->w->box, e->position));
        particle *first = replayed_at(r, e->position);
        particle *second = replayed_at(r, vec_sub(e->position, e->separation));
        assert_near(vec_add(first->velocity, e->impulse), e->velocities[0], 1e-9);
        assert_near(vec_sub(second->velocity, e->impulse), e->velocities[1], 1e-9);
        ck_assert_double_eq_tol(
            e->energy, (vec_square(e->velocities[0]) - vec_square(first->velocity)) / 2, 1e-9);
        first->velocity = e->velocities[0];
        second->velocity = e->velocities[1];
    }
}

/* The observers of fluxes rely on this. */
START_TEST(the_records_of_collisions_give_the_flights)
{
    shsd_options options = {.phi = 1,
                            .chi = 1,
                            .maxwell_chi = 0.2,
                            .particles = 200,
                            .dt = 0.3,
                            .boost = vec_of(5, 0, -2)};
    add_driving(&options, _i == 2);
    shsd_simulation *s = started_by(_i ? &exact_by_trials : &exact_by_events, options);
    world *w = &s->world;
    replay r = {.w = w, .dt = options.dt};
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        r.particles[p->id] = *p;
    assert_ok(
        stepper_step(&s->engine, w, r.dt, &(collision_sink){replay_collisions, &r, NULL}, &error));
    replay_until(&r, r.dt);
    ck_assert_int_gt(r.collisions, 300);
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        assert_near(box_unwrapped(&w->box, p), r.particles[p->id].position, 1e-9);
        assert_near(p->velocity, r.particles[p->id].velocity, 1e-9);
    }
    shsd_free(s);
}

START_TEST(the_cheaper_method_is_chosen)
{
    const shsd_options states[] = {{.phi = 1, .chi = 1},
                                   {.phi = 0.05, .chi = 1, .kernel = KERNEL_MAXWELL},
                                   {.phi = 0.3, .chi = 5000, .walls = SURFACE_THERMAL},
                                   {.phi = 0.3, .chi = 5000},
                                   {.phi = 0.3, .chi = INFINITY}};
    shsd_options options = states[_i];
    options.engine = ENGINE_EXACT;
    options.particles = 300;
    shsd_simulation *s = started(options);
    ck_assert_ptr_eq(exact_method_for(&s->world, 0.1),
                     _i < 3 ? &exact_by_trials : &exact_by_events);
    shsd_free(s);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, invariants_hold, 0, FLUIDS + SOFT_FLUIDS);
    tcase_add_loop_test(tests, particles_step_and_seed_are_all_the_state, 0, FLUIDS + SOFT_FLUIDS);
    tcase_add_loop_test(tests, degenerate_pairs_stay_finite, 0, SOFT_FLUIDS);
    tcase_add_loop_test(tests, degenerate_pairs_stay_finite, FLUIDS, FLUIDS + SOFT_FLUIDS);
    tcase_add_loop_test(tests, the_records_of_collisions_give_the_flights, 0, 3);
    tcase_add_loop_test(tests, the_cheaper_method_is_chosen, 0, 5);
}
