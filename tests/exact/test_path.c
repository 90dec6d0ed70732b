#include "config/engine.h"
#include "engine/exact/events/path.h"
#include "engine/exact/trials/bonds.h"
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

/* The sum of the rises of u, over a march in small steps. */
static double bond_rises(const bond_type *type, vec r, vec v, vec a, double time)
{
    enum { STEPS = 1000 };
    double sum = 0, last = bond_energy(type, vec_norm(r));
    for (int k = 1; k <= STEPS; k++) {
        double t = time * k / STEPS;
        double u =
            bond_energy(type, vec_norm(vec_add(r, vec_scale(t, vec_add(v, vec_scale(t / 2, a))))));
        sum += fmax(0, u - last);
        last = u;
    }
    return sum;
}

/* Soft or stiff, with or without a length, and stretched or squeezed by a few kT. */
static bond_type random_bond(random_stream *stream, vec *r, vec *v)
{
    bond_type type = {pow(1e3, random_uniform(stream)), 0.75 * random_below(stream, 3)};
    double length = type.length + random_normal(stream) / sqrt(type.stiffness);
    *r = vec_scale(length, random_direction(stream));
    *v = vec_scale(0.2 + 2 * random_uniform(stream), random_direction(stream));
    return type;
}

START_TEST(a_bond_collides_when_its_rises_add_up_to_the_budget)
{
    random_stream stream = random_open(5, RANDOM_TEST, 0, 0);
    int pushes = 0;
    for (int trial = 0; trial < 1000; trial++) {
        vec r, v;
        bond_type type = random_bond(&stream, &r, &v);
        double budget = random_exponential(&stream);
        double time = bond_collision_time(&type, path_of(r, v), budget);
        ck_assert_double_eq_tol(bond_rises(&type, r, v, vec_of(0, 0, 0), time), budget, 2e-3);
        pushes += vec_dot(vec_add(r, vec_scale(time, v)), v) < 0;
    }
    ck_assert_int_gt(pushes, 100);
}

/* The number of collisions less the sum of the rises before them has the mean zero, and that sum's
 * mean for its variance. */
START_TEST(thinning_gives_a_bond_its_rate_on_lines_and_parabolas)
{
    random_stream stream = random_open(6, RANDOM_TEST, 0, (uint64_t)_i);
    double collisions = 0, expected = 0;
    for (int trial = 0; trial < 10000; trial++) {
        vec r, v, a = vec_scale(30 * _i, random_direction(&stream));
        bond_type type = random_bond(&stream, &r, &v);
        double horizon = 0.5 * random_uniform(&stream);
        double time = bond_first_collision(&type, r, v, a, horizon, &stream);
        collisions += time < horizon;
        expected += bond_rises(&type, r, v, a, fmin(time, horizon));
    }
    ck_assert_double_gt(expected, 4000);
    ck_assert_double_eq_tol(collisions, expected, 4 * sqrt(expected));
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_rate_adds_up_to_the_budget, 0, SOFT_FLUIDS);
    tcase_add_test(tests, hard_spheres_meet_at_contact);
    tcase_add_test(tests, a_bond_collides_when_its_rises_add_up_to_the_budget);
    tcase_add_loop_test(tests, thinning_gives_a_bond_its_rate_on_lines_and_parabolas, 0, 2);
}
