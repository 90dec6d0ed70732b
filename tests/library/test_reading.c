/* What a program can read from a simulation and from its results. */
#include "tests/library/fluid.h"

static shsd_simulation *long_box(const char *measure)
{
    return fluid_from(
        OPTIONS("density", "0.5", "chi", "1", "box", "4,5,30", "dt", "0.05", "measure", measure));
}

START_TEST(a_simulation_describes_itself)
{
    shsd_simulation *fluid = long_box("pressure"), *with_waves = long_box("structure-factor");
    double sides[3];
    shsd_box(fluid, sides);
    ck_assert(sides[0] == 4 && sides[1] == 5 && sides[2] == 30);
    ck_assert(shsd_is_periodic(fluid, 2) && !shsd_is_periodic(fluid, 3));
    ck_assert_uint_eq(shsd_particle_count(fluid), 300);
    ck_assert_double_eq_tol(shsd_phi(fluid), M_PI / 12, 1e-15);
    ck_assert_double_eq(shsd_time_step(fluid), 0.05);
    ck_assert_double_gt(shsd_settling_time(with_waves), shsd_settling_time(fluid));

    assert_ok(shsd_warm_up(fluid, 3, &error));
    assert_ok(shsd_run(fluid, 4, &error));
    ck_assert_uint_eq(shsd_step_count(fluid), 7);
    shsd_free(fluid);
    shsd_free(with_waves);
}
END_TEST

START_TEST(results_list_their_names_and_outlive_the_simulation)
{
    shsd_simulation *fluid = long_box("pair-correlation");
    shsd_results *results = NULL;
    assert_ok(shsd_run(fluid, 20, &error));
    assert_ok(shsd_results_create(fluid, &results, &error));
    shsd_free(fluid);

    ck_assert_str_eq(shsd_number_name(results, 0), "compressibility_factor");
    ck_assert_str_eq(shsd_number_name(results, 1), "collision_rate");
    ck_assert_str_eq(shsd_curve_name(results, 0), "pair_correlation");
    ck_assert(!shsd_number_name(results, 2) && !shsd_curve_name(results, 1));

    size_t points = 0;
    const double *r = NULL;
    const shsd_estimate *g = NULL;
    assert_ok(shsd_curve(results, "pair_correlation", &points, &r, &g, &error));
    ck_assert_double_eq_tol(r[points - 1], 1.975, 1e-12);
    ck_assert_double_eq_tol(g[points - 1].value, 1, 0.2);
    assert_fails(shsd_curve(results, "g", &points, &r, &g, &error), SHSD_BAD_INPUT, "'g'");
    assert_fails(shsd_number(results, "p", &(shsd_estimate){0}, &error), SHSD_BAD_INPUT, "'p'");
    shsd_results_free(results);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_simulation_describes_itself);
    tcase_add_test(tests, results_list_their_names_and_outlive_the_simulation);
}
