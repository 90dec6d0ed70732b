#include "base/random.h"
#include "config/potential.h"
#include "tests/model/shapes.h"
#include "tests/test.h"

static double linear(double r)
{
    return r < 1 ? 3 * (1 - r) : 0;
}

static double quadratic(double r)
{
    return r < 1 ? 3 * (1 - r) * (1 - r) : 0;
}

START_TEST(a_table_of_a_built_in_core_is_that_core)
{
    potential u, core;
    assert_ok(tabulate_shape(_i ? quadratic : linear, 0, 1.5, 31, &u, &error));
    assert_ok(potential_open(_i ? &(shsd_options){.chi = 1, .potential = "quadratic"}
                                : &(shsd_options){.chi = 1},
                             &core, &error));
    ck_assert(u.range == 1 && !u.attracts && u.notes.count == 0);
    ck_assert_double_eq_tol(u.largest_force, core.largest_force, 1e-11);
    for (int k = 0; k < 1200; k++) {
        ck_assert_double_eq_tol(potential_energy(&u, k / 1e3), potential_energy(&core, k / 1e3),
                                1e-13);
        ck_assert_double_eq_tol(potential_force(&u, k / 1e3), potential_force(&core, k / 1e3),
                                1e-11);
    }
    potential_close(&u);
}

START_TEST(kinks_stay_sharp_and_the_first_line_is_continued)
{
    potential u;
    assert_ok(potential_tabulate((double[]){0.2, 0.3, 0.5, 0.6, 1}, (double[]){6, 5, 3, 2.8, 2}, 5,
                                 &u, &error));
    ck_assert_double_eq_tol(potential_force(&u, 0.499), 10, 1e-12);
    ck_assert_double_eq_tol(potential_force(&u, 0.501), 2, 1e-12);
    ck_assert_double_eq_tol(u.height, 6, 1e-12);
    ck_assert_ptr_nonnull(strstr(notes_at(&u.notes, 0), "shifted by -2"));
    ck_assert_ptr_nonnull(strstr(notes_at(&u.notes, 1), "r = 0.2"));
    potential_close(&u);
}

START_TEST(lennard_jones_is_accurate_and_tamed)
{
    potential u;
    assert_ok(tabulate_shape(lennard_jones, 0.5, 2.5, 1001, &u, &error));
    for (int k = 830; k < 2500; k++) {
        double r = (k + 0.3) / 1000;
        ck_assert_double_eq_tol(potential_energy(&u, r), lennard_jones(r) - lennard_jones(2.5),
                                1e-4);
    }
    ck_assert(u.attracts && u.largest_force < 600 &&
              strstr(notes_at(&u.notes, u.notes.count - 1), "straight line"));
    potential_close(&u);
}

static void check_interval(const potential *u, const double *r, const double *energy)
{
    double h = r[1] - r[0];
    ck_assert_double_eq(potential_energy(u, r[0]), energy[0]);
    for (int k = 1; k < 20; k++) {
        double x = r[0] + h * k / 20, force = potential_force(u, x), step = 1e-4 * h;
        double drop = potential_energy(u, x - step) - potential_energy(u, x + step);
        if (force * (energy[0] - energy[1]) < 0 || fabs(force) > u->largest_force ||
            fabs(drop - 2 * step * force) > 1e-9)
            ck_abort_msg("the force at %g is %g", x, force);
    }
}

START_TEST(rough_tables_do_not_ring_or_pass_their_bound)
{
    random_stream stream = random_open(1, RANDOM_TEST, 0, (uint64_t)_i);
    double r[40] = {0}, energy[40] = {50};
    for (int k = 1; k < 40; k++) {
        r[k] = r[k - 1] + pow(10, -4 * random_uniform(&stream));
        energy[k] = k == 39 ? 0 : 0.1 + 10.0 * random_below(&stream, 3) * random_uniform(&stream);
    }
    potential u;
    assert_ok(potential_tabulate(r, energy, 40, &u, &error));
    for (int k = 0; k < 39; k++)
        check_interval(&u, r + k, energy + k);
    potential_close(&u);
}

static double hollow(double r)
{
    return r - 1;
}

static double weak_core(double r)
{
    return (1 - r) * (1 - 3 * r);
}

/* Its integral is positive, and no four particles collapse; but a lattice does. */
static double narrow_well(double r)
{
    return r < 1 ? 2 * (1 - r) : -0.3 * fmax(0, 1 - fabs(r - 1.05) / 0.05);
}

START_TEST(collapse_is_refused)
{
    potential u;
    assert_fails(tabulate_shape(hollow, 0, 1, 11, &u, &error), SHSD_BAD_INPUT, "u(0) is -1");
    assert_fails(tabulate_shape(weak_core, 0, 1, 11, &u, &error), SHSD_BAD_INPUT, "is -0.8378");
    assert_fails(tabulate_shape(narrow_well, 0, 1.1, 111, &u, &error), SHSD_BAD_INPUT, "heaps");
}

START_TEST(senseless_tables_are_refused)
{
    const struct {
        double r[2], energy[2];
        const char *complaint;
    } tables[] = {{{0, 1}, {2, 2}, "same at every r"},
                  {{1, 1}, {1, 0}, "must rise"},
                  {{0, 1}, {NAN, 0}, "not finite"},
                  {{0, 1e-9}, {1, 0}, "the range"},
                  {{0, 1}, {1e300, 0}, "u = inf"}};
    potential u;
    for (int k = 0; k < LENGTH(tables); k++)
        assert_fails(potential_tabulate(tables[k].r, tables[k].energy, 2, &u, &error),
                     SHSD_BAD_INPUT, tables[k].complaint);
}

START_TEST(a_lent_table_outlives_its_borrower)
{
    potential u, borrowed;
    assert_ok(tabulate_shape(linear, 0, 1, 2, &u, &error));
    assert_ok(potential_open(&(shsd_options){.tabulated = &u}, &borrowed, &error));
    ck_assert_double_eq(potential_energy(&borrowed, 0.5), 1.5);
    potential_close(&borrowed);
    ck_assert_double_eq(potential_energy(&u, 0.5), 1.5);
    potential_close(&u);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_table_of_a_built_in_core_is_that_core, 0, 2);
    tcase_add_test(tests, kinks_stay_sharp_and_the_first_line_is_continued);
    tcase_add_test(tests, lennard_jones_is_accurate_and_tamed);
    tcase_add_loop_test(tests, rough_tables_do_not_ring_or_pass_their_bound, 0, 20);
    tcase_add_test(tests, collapse_is_refused);
    tcase_add_test(tests, senseless_tables_are_refused);
    tcase_add_test(tests, a_lent_table_outlives_its_borrower);
}
