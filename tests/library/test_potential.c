#include "model/potential.h"
#include "tests/library/fluid.h"

static double quadratic(double r, const void *chi)
{
    return 3 * *(const double *)chi * (1 - r) * (1 - r);
}

/* Written plainly, it is NaN at r = 0. */
static double lennard_jones(double r, const void *context)
{
    (void)context;
    return 2 * (pow(r, -12) - pow(r, -6));
}

static double core(double r, const void *inside)
{
    return r < 0.8 ? *(const double *)inside : 0;
}

START_TEST(the_table_follows_the_function)
{
    potential u;
    assert_ok(potential_sample(lennard_jones, NULL, 2.5, &u, &error));
    for (int k = 0; k < 1000; k++) {
        double r = 0.8 + 0.0017 * k;
        ck_assert_double_eq_tol(potential_energy(&u, r),
                                lennard_jones(r, NULL) - lennard_jones(2.5, NULL), 1e-5);
    }
    ck_assert_double_lt(u.largest_force, 600);
    potential_close(&u);
}
END_TEST

static shsd_options *with_potential(shsd_potential_function *u, const double *context,
                                    const char *engine)
{
    shsd_options *options = OPTIONS("phi", "0.5", "particles", "100", "engine", engine);
    assert_ok(shsd_options_set_potential(options, u, context, 1, &error));
    return options;
}

static const char *const engines[] = {"fast", "reference", "exact"};

START_TEST(it_gives_the_fluid_of_the_built_in_shape)
{
    double chi = 2;
    shsd_simulation *fluids[] = {fluid_from(with_potential(quadratic, &chi, engines[_i])),
                                 fluid_from(OPTIONS("phi", "0.5", "particles", "100", "chi", "2",
                                                    "potential", "quadratic", "seed", "2"))};
    chi = NAN; /* it has been read for the last time */
    shsd_estimate p[2];
    for (int k = 0; k < 2; k++) {
        double dt = shsd_time_step(fluids[k]);
        assert_ok(shsd_warm_up(fluids[k], (uint64_t)(5 / dt), &error));
        assert_ok(shsd_run(fluids[k], (uint64_t)(40 / dt), &error));
        p[k] = number_of(fluids[k], "compressibility_factor");
        ck_assert_double_lt(p[k].error, 0.03);
        shsd_free(fluids[k]);
    }
    ck_assert_double_eq_tol(p[0].value, p[1].value, 4 * hypot(p[0].error, p[1].error));
}
END_TEST

START_TEST(an_infinite_core_gives_hard_spheres)
{
    shsd_simulation *fluid = fluid_from(with_potential(core, &(double){INFINITY}, "exact"));
    assert_ok(shsd_warm_up(fluid, 30, &error));
    assert_ok(shsd_run(fluid, 200, &error));
    double packing = 0.5 * pow(0.8, 3);
    double carnahan_starling = (1 + packing * (1 + packing * (1 - packing))) / pow(1 - packing, 3);
    shsd_estimate p = number_of(fluid, "compressibility_factor");
    ck_assert_double_lt(p.error, 0.03);
    ck_assert_double_eq_tol(p.value, carnahan_starling, 0.02 + 4 * p.error); /* N is only 100 */
    shsd_free(fluid);
}
END_TEST

static void assert_refused(shsd_options *options, const char *words)
{
    shsd_simulation *fluid = NULL;
    assert_fails(shsd_create(options, &fluid, &error), SHSD_BAD_INPUT, words);
    shsd_options_free(options);
}

START_TEST(bad_potentials_are_refused)
{
    assert_refused(with_potential(core, &(double){NAN}, "exact"), "nan at r = 0.79");
    assert_refused(with_potential(core, &(double){-INFINITY}, "exact"), "-inf at r = 0.79");
    assert_refused(with_potential(core, &(double){-1}, "exact"), "collapse");
    assert_refused(with_potential(core, &(double){0}, "exact"), "the same at every r");
    assert_refused(with_potential(core, &(double){INFINITY}, "fast"), "--engine exact");
    assert_refused(with_potential(quadratic, &(double){1}, "grid"), "--potential");

    double chi = 1;
    shsd_options *options = with_potential(quadratic, &chi, "fast");
    assert_fails(shsd_options_set_potential(options, core, &chi, NAN, &error), SHSD_BAD_INPUT,
                 "range");
    assert_ok(shsd_options_set(options, "chi", "1", &error));
    assert_refused(options, "leave out --chi");

    options = with_potential(quadratic, &chi, "fast");
    assert_ok(shsd_options_set_potential(options, NULL, NULL, 0, &error));
    assert_refused(options, "--chi is missing");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_table_follows_the_function);
    tcase_add_loop_test(tests, it_gives_the_fluid_of_the_built_in_shape, 0, LENGTH(engines));
    tcase_add_test(tests, an_infinite_core_gives_hard_spheres);
    tcase_add_test(tests, bad_potentials_are_refused);
}
