#include "config/engine.h"
#include "engine/exact/events/path.h"
#include "tests/exact/fluids.h"

/* The rates as the manual gives them. */
static double plain_rate(const collision_law *law, vec separation, vec relative)
{
    double r = vec_norm(separation), closing_speed = -vec_dot(separation, relative) / r;
    if (law->kernel == KERNEL_SHSD)
        return fmax(0, potential_force(&law->potential, r) * closing_speed);
    if (r >= 1 || (law->kernel == KERNEL_APPROACHING && closing_speed <= 0))
        return 0;
    return law->coefficient * (law->kernel == KERNEL_TRADITIONAL ? vec_norm(relative) : 1);
}

/* The midpoint rule. Its error is below the step times the total variation of the rate. */
static double integral(const collision_law *law, vec separation, vec relative, double time,
                       double *uncertainty)
{
    enum { STEPS = 10000 };
    double sum = 0, variation = 0, last = 0;
    for (int k = 0; k < STEPS; k++) {
        vec at = vec_add(separation, vec_scale((k + 0.5) * time / STEPS, relative));
        double rate = plain_rate(law, at, relative);
        sum += rate;
        variation += fabs(rate - last);
        last = rate;
    }
    double missed = ceiling_at_speed(law_ceiling(law), vec_norm(relative));
    *uncertainty = (variation + fmin(missed, 20)) * time / STEPS;
    return sum * time / STEPS;
}

START_TEST(the_rate_adds_up_to_the_budget)
{
    potential table;
    shsd_options options = fluid_numbered(_i, &table);
    potential u;
    assert_ok(potential_open(&options, &u, &error));
    kernel_kind kernel = kernel_of(&options);
    collision_law law = law_of(kernel, options.rule,
                               kernel == KERNEL_SHSD ? u : potential_core(POTENTIAL_LINEAR, 0),
                               options.chi, options.maxwell_chi);
    random_stream stream = random_open(1, RANDOM_TEST, 0, (uint64_t)_i);
    int collisions = 0, misses = 0;
    for (int trial = 0; trial < 400; trial++) {
        vec separation =
            vec_scale(1.3 * law.range * random_uniform(&stream), random_direction(&stream));
        vec relative = vec_scale(0.2 + 2 * random_uniform(&stream), random_direction(&stream));
        if (trial % 8 == 0) /* head on */
            relative = vec_scale(-1 / vec_norm(separation), separation);
        double budget = random_exponential(&stream), horizon = 3 * random_uniform(&stream),
               within = 0;
        double time = kernel_collision_time(&law, path_of(separation, relative), budget, horizon);
        double spent = integral(&law, separation, relative, fmin(time, horizon), &within);
        if (time < horizon)
            ck_assert_double_eq_tol(spent, budget, within);
        else
            ck_assert_double_lt(spent, budget + within);
        ++*(time < horizon ? &collisions : &misses);
    }
    ck_assert_int_gt(collisions, 10);
    ck_assert_int_gt(misses, 10);
    potential_close(&law.potential);
    potential_close(&table);
}

START_TEST(hard_spheres_meet_at_contact)
{
    collision_law law = law_of(KERNEL_SHSD, 0, potential_core(POTENTIAL_LINEAR, INFINITY), 0, 0);
    vec left = vec_of(-2, 0, 0);
    ck_assert_double_eq_tol(kernel_collision_time(&law, path_of(vec_of(3, 0.6, 0), left), 5, 9),
                            1.1, 1e-14);
    ck_assert_double_infinite(kernel_collision_time(&law, path_of(vec_of(3, 1.01, 0), left), 5, 9));
    ck_assert_double_eq(kernel_collision_time(&law, path_of(vec_of(1 - 1e-15, 0, 0), left), 5, 9),
                        0);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_rate_adds_up_to_the_budget, 0, SOFT_FLUIDS);
    tcase_add_test(tests, hard_spheres_meet_at_contact);
}
