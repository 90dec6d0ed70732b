/* Whole fluids between walls: the balances, and the same bits however they are computed. */
#include "tests/simulations.h"

static vec random_vec(random_stream *stream, double size)
{
    return vec_scale(size * random_uniform(stream), random_direction(stream));
}

static vec random_slide(random_stream *stream, surface_kind kind)
{
    vec v = random_vec(stream, kind == SURFACE_THERMAL || kind == SURFACE_BOUNCE_BACK ? 2 : 0);
    return vec_of(v.x, 0, v.z);
}

/* Each pair of walls, and then none, with each engine. */
static shsd_options random_flow(int number)
{
    random_stream stream = random_open(2, RANDOM_TEST, 0, (uint64_t)number);
    shsd_options o = {.phi = 0.6, .chi = 1, .seed = (uint64_t)number};
    o.engine = number % 2 ? ENGINE_REFERENCE : ENGINE_FAST;
    o.box = vec_of(4, 3 + 4 * random_uniform(&stream), 5);
    o.dt = 0.02 * pow(100, random_uniform(&stream));
    o.force = random_vec(&stream, 2 / (1 + 5 * o.dt));
    o.boost = random_vec(&stream, 1);
    if (number < 18) {
        o.walls = (surface_kind)(1 + number / 2 % 3);
        o.upper_wall = (surface_kind)(1 + number / 6);
    }
    o.lower_wall_velocity = random_slide(&stream, o.walls);
    o.upper_wall_velocity = random_slide(&stream, o.upper_wall);
    o.lower_wall_temperature = o.walls == SURFACE_THERMAL ? 0.5 : 0;
    return o;
}

static void check_collisions(observer *o, const collision *events, size_t count)
{
    double *lowest = o->self, *highest = lowest + 1;
    for (size_t e = 0; e < count; e++) {
        *lowest = fmin(*lowest, events[e].position.y - events[e].separation.y);
        *highest = fmax(*highest, events[e].position.y - events[e].separation.y);
    }
}

static shsd_status open_check(observer *o, const world *w, shsd_error *error)
{
    (void)w;
    o->width = 1;
    return observer_allocate(o, 2 * sizeof(double)) ? SHSD_OK : OUT_OF_MEMORY(error);
}

static shsd_status check_particles(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    for (size_t i = 0; i < w->count; i++)
        o->row[0] +=
            !(w->particles[i].position.y >= 0 && w->particles[i].position.y <= w->box.side.y);
    return SHSD_OK;
}

/* It counts the particles outside, and remembers how far the second of any pair seemed to be. */
static const observer_type guard = {.name = "guard",
                                    .create = open_check,
                                    .collisions = check_collisions,
                                    .sample = check_particles};

START_TEST(nothing_leaks_and_the_balances_close)
{
    shsd_options o = random_flow(_i);
    shsd_simulation *s = started(o);
    assert_ok(simulation_observe(s, &guard, &o, &error));
    assert_ok(shsd_run(s, 60, &error));

    const observer *seen = simulation_observer(s, &guard);
    const double *reach = seen->self;
    ck_assert_double_eq(series_mean(seen->series, 0), 0);
    ck_assert((reach[0] > -1e-12 && reach[1] < o.box.y + 1e-12) == (o.walls != SURFACE_NONE));
    ck_assert_double_gt(reach[1], o.box.y - 0.5);

    double work = 0;
    shsd_received(s, SHSD_BODY_FORCE, NULL, &work);
    ck_assert_double_gt(fabs(work), 1e-3);
    ck_assert_double_lt(fabs(shsd_energy_drift(s)), 1e-12);
    ck_assert_double_lt(shsd_momentum_drift(s), 1e-13);
    s->world.particles[0].velocity.x += 1e-6;
    ck_assert_double_gt(shsd_momentum_drift(s), 1e-9);
    shsd_free(s);
}
END_TEST

START_TEST(threads_vectors_and_storage_change_no_bit)
{
    shsd_options o = random_flow(_i);
    o.box = vec_of(_i % 2 ? 6 : 40, 6, 30);
    o.dt = 0.1;
    strcpy(o.measure, "profiles");
    shsd_simulation *one = started(o);
    o.threads = 3;
    o.simd = SIMD_NONE;
    shsd_simulation *other = started(o);
    shuffle_particles(&other->world);
    assert_ok(shsd_run(one, 8, &error));
    assert_ok(shsd_run(other, 8, &error));

    ck_assert_uint_eq(shsd_state_hash(one), shsd_state_hash(other));
    ck_assert_mem_eq(&one->world.received, &other->world.received, sizeof(ledger));
    for (size_t k = 0; k < one->observer_count; k++)
        ck_assert_mem_eq(one->observers[k].series, other->observers[k].series,
                         series_bytes(one->observers[k].series));
    shsd_free(one);
    shsd_free(other);
}
END_TEST

/* The fast engine pads its grid at a wall, and the reference engine wraps its cells round it. */
START_TEST(the_engines_agree_in_a_narrow_channel)
{
    shsd_options o = {.phi = 0.7, .chi = 1, .box = {{5, 3, 5}}, .walls = SURFACE_SPECULAR};
    shsd_results *fast = results_of(o, 200, 6000);
    o.engine = ENGINE_REFERENCE;
    shsd_results *reference = results_of(o, 200, 6000);
    static const char *const names[] = {"collision_rate", "upper_wall_stress_y"};
    for (int k = 0; k < LENGTH(names); k++) {
        shsd_estimate a = number_in(fast, names[k]), b = number_in(reference, names[k]);
        a.error = hypot(a.error, b.error);
        assert_measured(a, b.value, 0.02 * b.value);
    }
    shsd_results_free(fast);
    shsd_results_free(reference);
}
END_TEST

START_TEST(a_runaway_is_stopped)
{
    shsd_simulation *s =
        started((shsd_options){.phi = 0.1, .chi = 1, .particles = 20, .force = {{1e3, 0, 0}}});
    ck_assert_ptr_nonnull(strstr(shsd_note(s, 0), "never be steady"));
    assert_fails(shsd_run(s, 100000, &error), SHSD_NO_CONVERGENCE, "run away");
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, nothing_leaks_and_the_balances_close, 0, 20);
    tcase_add_loop_test(tests, threads_vectors_and_storage_change_no_bit, 0, 2);
    tcase_add_test(tests, the_engines_agree_in_a_narrow_channel);
    tcase_add_test(tests, a_runaway_is_stopped);
}
