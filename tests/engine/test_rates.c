/* The time-driven engines against answers that are known exactly. */
#include "measure/observers.h"
#include "tests/simulations.h"

static const engine_kind engines[] = {ENGINE_FAST, ENGINE_REFERENCE};

static void assert_column(const shsd_simulation *s, size_t column, double expected,
                          double resolution)
{
    shsd_estimate e = series_estimate(s->observers[0].series, column);
    ck_assert_double_lt(5 * e.error, resolution * expected);
    ck_assert_double_eq_tol(e.value, expected, 5 * e.error);
}

/* A long step changes every speed many times over, so a bound that went stale would lose
 * collisions. The ideal gas is stationary at any step. In the thinnest box, a pair that was met
 * twice would gain them. */
START_TEST(an_ideal_gas_collides_at_its_rate_at_a_long_step_in_a_thin_box)
{
    shsd_simulation *s =
        started((shsd_options){.phi = 0.25,
                               .chi = 2,
                               .kernel = _i / 2 ? KERNEL_MAXWELL : KERNEL_TRADITIONAL,
                               .box = vec_of(3, 3, 3),
                               .dt = 5,
                               .engine = engines[_i % 2],
                               .seed = 1});
    assert_ok(shsd_run(s, 2500, &error));
    double n = (double)s->world.count, fixed_energy = _i / 2 ? 1 : 1 + 1 / (12 * (n - 1));
    assert_column(s, COLUMN_COLLISION_RATE,
                  24 * shsd_phi(s) * 2 / sqrt(M_PI) * (n - 1) / n * fixed_energy, 0.035);
    shsd_free(s);
}
END_TEST

static void count_events(void *count, const collision *events, size_t number)
{
    (void)events;
    *(size_t *)count += number;
}

/* A pair that is head on all through a step collides with probability 1 - exp(-3 chi v dt). */
START_TEST(a_lone_pair_collides_with_the_right_probability)
{
    enum { TRIES = 20000 };
    shsd_simulation *s = started((shsd_options){.density = 2.0 / 64,
                                                .chi = 1,
                                                .box = vec_of(4, 4, 4),
                                                .dt = 0.1,
                                                .engine = engines[_i],
                                                .seed = 1});
    world *w = &s->world;
    size_t collisions = 0;
    shsd_status status = SHSD_OK;
    for (w->step = 0; w->step < TRIES && status == SHSD_OK; w->step++) {
        w->particles[0] = (particle){vec_of(3.6, 1, 1), vec_of(1, 0, 0), .id = 0};
        w->particles[1] = (particle){vec_of(0.4, 1, 1), vec_of(-1, 0, 0), .id = 1};
        status = s->engine.settings.type->step(
            s->engine.self, w, 0.1,
            &(collision_sink){.receive = count_events, .context = &collisions}, NULL);
    }
    double chance = 1 - exp(-3 * 2 * 0.1);
    ck_assert_double_eq_tol((double)collisions / TRIES, chance,
                            5 * sqrt(chance * (1 - chance) / TRIES));
    shsd_free(s);
}
END_TEST

START_TEST(particles_at_one_place_or_with_one_velocity_give_no_nan)
{
    shsd_simulation *s = started((shsd_options){.phi = 1,
                                                .chi = 5,
                                                .particles = 100,
                                                .kernel = _i / 4,
                                                .rule = 1 + _i / 2 % 2,
                                                .maxwell_chi = 1,
                                                .engine = engines[_i % 2],
                                                .seed = 1});
    for (int i = 1; i < 20; i++) {
        s->world.particles[i].position = s->world.particles[0].position;
        s->world.particles[i].velocity = s->world.particles[0].velocity;
    }
    double energy = world_kinetic_energy(&s->world, s->world.boost);
    assert_ok(shsd_run(s, 20, &error));
    for (size_t i = 0; i < s->world.count; i++)
        ck_assert(box_holds(&s->world.box, s->world.particles[i].position));
    ck_assert_double_eq_tol(world_kinetic_energy(&s->world, s->world.boost), energy, 1e-11);
    shsd_free(s);
}
END_TEST

START_TEST(free_flight_is_straight_across_any_number_of_boxes)
{
    enum { N = 50 };
    shsd_simulation *s = started((shsd_options){
        .phi = 0.5, .chi = 0, .particles = N, .dt = 70, .engine = engines[_i], .seed = 1});
    double start[3 * N], velocity[3 * N], end[3 * N];
    shsd_particles(s, start, NULL, velocity);
    assert_ok(shsd_run(s, 10, &error));
    shsd_particles(s, NULL, end, NULL);
    for (int k = 0; k < 3 * N; k++)
        ck_assert_double_eq_tol(end[k], start[k] + 700 * velocity[k], 1e-10);
    ck_assert_double_eq(series_mean(s->observers[0].series, COLUMN_PRESSURE), 1);
    shsd_free(s);
}
END_TEST

/* kT in the potential is a parameter of the rate, and not the kinetic temperature. */
START_TEST(twice_the_speed_and_half_the_step_give_the_same_positions)
{
    enum { N = 300 };
    double positions[2][3 * N];
    for (int hot = 0; hot < 2; hot++) {
        shsd_simulation *s = started((shsd_options){.phi = 1,
                                                    .chi = 1,
                                                    .particles = N,
                                                    .temperature = hot ? 4 : 1,
                                                    .dt = hot ? 0.02 : 0.04,
                                                    .engine = engines[_i],
                                                    .seed = 1});
        assert_ok(shsd_run(s, 30, &error));
        shsd_particles(s, positions[hot], NULL, NULL);
        shsd_free(s);
    }
    for (int k = 0; k < 3 * N; k++)
        ck_assert_double_eq_tol(positions[0][k], positions[1][k], 1e-9);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_ideal_gas_collides_at_its_rate_at_a_long_step_in_a_thin_box, 0,
                        4);
    tcase_add_loop_test(tests, a_lone_pair_collides_with_the_right_probability, 0, 2);
    tcase_add_loop_test(tests, particles_at_one_place_or_with_one_velocity_give_no_nan, 0, 16);
    tcase_add_loop_test(tests, free_flight_is_straight_across_any_number_of_boxes, 0, 2);
    tcase_add_loop_test(tests, twice_the_speed_and_half_the_step_give_the_same_positions, 0, 2);
}
