/* The order of the turns, and what is made of the rounds. Nothing here depends on the clock. */
#include "base/random.h"
#include "base/status.h"
#include "cli/bench/timing.h"
#include "tests/test.h"
#include "validate/samplers/packing.h"

typedef struct {
    char letter, *turns;
    bool fails;
    uint64_t warm_up_steps, measured_steps;
    int releases;
} stub;

static shsd_status advance(void *subject, uint64_t steps, bool measured, shsd_error *error)
{
    stub *r = subject;
    *(measured ? &r->measured_steps : &r->warm_up_steps) += steps;
    if (measured)
        r->turns[strlen(r->turns)] = r->letter;
    return measured && r->fails ? FAIL(error, SHSD_NO_CONVERGENCE, "failed") : SHSD_OK;
}

static void release(void *subject)
{
    ((stub *)subject)->releases++;
}

static void add(timing *r, stub *subject)
{
    timing_add(r, (workload){.name = "stub",
                             .subject = subject,
                             .advance = advance,
                             .release = release,
                             .warm_up_steps = 5,
                             .turn_steps = 7,
                             .cost_per_second = 1});
}

START_TEST(turns_go_to_and_fro_after_the_warm_up)
{
    arena memory = {0};
    char turns[16] = "";
    stub stubs[] = {{'a', .turns = turns}, {'b', .turns = turns}, {'c', .turns = turns}};
    timing r = {.plan.rounds = 3, .table.memory = &memory};
    for (int k = 0; k < LENGTH(stubs); k++)
        add(&r, &stubs[k]);
    assert_ok(timing_run(&r, &error));
    timing_close(&r);
    ck_assert_str_eq(turns, "abccbaabc");
    ck_assert_uint_eq(r.table.row_count, 3);
    for (int k = 0; k < LENGTH(stubs); k++) {
        ck_assert_uint_eq(stubs[k].warm_up_steps, 5);
        ck_assert_uint_eq(stubs[k].measured_steps, 21);
        ck_assert_int_eq(stubs[k].releases, 1);
    }
    arena_release(&memory);
}
END_TEST

START_TEST(a_failure_leaves_no_row)
{
    arena memory = {0};
    char turns[16] = "";
    timing r = {.plan.rounds = 3, .table.memory = &memory};
    add(&r, &(stub){'a', .turns = turns, .fails = true});
    assert_fails(timing_run(&r, &error), SHSD_NO_CONVERGENCE, "failed");
    ck_assert_uint_eq(r.table.row_count, 0);
    arena_release(&memory);
}
END_TEST

/* The machine's speed wanders twofold from round to round, and each turn by 3% more. */
START_TEST(the_error_of_a_ratio_is_its_scatter_and_ignores_a_shared_slowness)
{
    enum { ROUNDS = 8, REPEATS = 4000 };
    random_stream stream = random_open(1, RANDOM_POSITION, 0, 0);
    double scatter = 0, claimed = 0;
    for (int trial = 0; trial < REPEATS; trial++) {
        double x[ROUNDS], y[ROUNDS];
        for (int k = 0; k < ROUNDS; k++) {
            double slowness = 1 + random_uniform(&stream);
            x[k] = 6 * slowness * (1 + 0.03 * random_normal(&stream));
            y[k] = 2 * slowness * (1 + 0.03 * random_normal(&stream));
        }
        shsd_estimate ratio = rounds_ratio(x, y, ROUNDS);
        scatter += pow(ratio.value - 3, 2) / REPEATS;
        claimed += pow(ratio.error, 2) / REPEATS;
    }
    ck_assert_double_eq_tol(claimed / scatter, 1, 0.1);
    ck_assert_double_eq_tol(sqrt(claimed), 3 * 0.03 * sqrt(2.0 / ROUNDS), 0.003);
}
END_TEST

START_TEST(a_wide_error_bar_decides_no_target)
{
    shsd_estimate two = rounds_mean((double[]){1.8, 2, 2.2}, 3); /* 95% within 0.497 */
    ck_assert_str_eq(against_bound(two, AT_MOST, 2.51), "met");
    ck_assert_str_eq(against_bound(two, AT_MOST, 2.48), "undecided");
    ck_assert_str_eq(against_bound(two, AT_MOST, 1.52), "undecided");
    ck_assert_str_eq(against_bound(two, AT_MOST, 1.49), "missed");
    ck_assert_str_eq(against_bound(two, AT_LEAST, 1.49), "met");
    ck_assert_str_eq(against_bound(two, AT_LEAST, 2.51), "missed");
}
END_TEST

static double sphere_pressure(double x)
{
    return x * (1 + x + x * x - x * x * x) / pow(1 - x, 3);
}

START_TEST(the_spheres_have_the_compressibility_that_was_asked)
{
    double s0 = 0.03 + 0.2 * _i, x = hard_sphere_packing(s0), h = 1e-5;
    ck_assert_double_eq_tol(2 * h / (sphere_pressure(x + h) - sphere_pressure(x - h)), s0, 1e-6);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, turns_go_to_and_fro_after_the_warm_up);
    tcase_add_test(tests, a_failure_leaves_no_row);
    tcase_add_test(tests, the_error_of_a_ratio_is_its_scatter_and_ignores_a_shared_slowness);
    tcase_add_test(tests, a_wide_error_bar_decides_no_target);
    tcase_add_loop_test(tests, the_spheres_have_the_compressibility_that_was_asked, 0, 5);
}
