/* The commands' results through shsd.h. The cases of the group `reference` judge their values. */
#include "predict/predict.h"
#include "shsd.h"
#include "tests/test.h"
#include "theory/mc_system.h"

/* `settings` are names and values in turn. */
static shsd_options *options_with(const char *const *settings)
{
    shsd_options *options = NULL;
    assert_ok(shsd_options_create(&options, &error));
    for (; *settings; settings += 2)
        assert_ok(shsd_options_set(options, settings[0], settings[1], &error));
    return options;
}

#define OPTIONS(...) options_with((const char *const[]){"chi", "4", __VA_ARGS__, NULL})

static shsd_estimate number(const shsd_results *results, const char *name)
{
    shsd_estimate e = {0};
    assert_ok(shsd_number(results, name, &e, &error));
    return e;
}

START_TEST(predictions_have_the_keys_and_notes_of_the_command)
{
    shsd_options *options = OPTIONS("phi", "0.35", "bead-radius", "2", "lag", "0");
    shsd_results *results = NULL;
    assert_ok(shsd_predict(options, &results, &error));
    shsd_options_free(options);
    ck_assert_double_eq(number(results, "bead_vacf").value, 1);
    ck_assert_double_eq(number(results, "s0").error, 0);
    assert_fails(shsd_number(results, "density_spectrum", NULL, &error), SHSD_BAD_INPUT,
                 "no number");
    ck_assert_ptr_nonnull(strstr(shsd_results_note(results, 0), "HNC is poor"));
    shsd_results_free(results);

    assert_ok(shsd_predict_design(2.5, 1.5, &results, &error));
    ck_assert_double_eq_tol(number(results, "shear_viscosity").value, 1.5, 1e-5);
    shsd_results_free(results);
}
END_TEST

static const struct {
    const char *name, *value, *by_theory, *by_monte_carlo;
} unused[] = {{"kernel", "maxwell", "--kernel is not", "--kernel is not"},
              {"temperature", "2", "--temperature is not", "--temperature is not"},
              {"frequency", "0.5", "needs both", "theory alone"},
              {"shear-viscosity", "2", "needs both", "theory alone"},
              {"bead-mass", "2", "needs --bead-radius", "--bead-mass is not"}};

START_TEST(an_option_that_would_be_ignored_is_refused)
{
    shsd_options *options = OPTIONS("phi", "0.3", unused[_i].name, unused[_i].value);
    assert_fails(shsd_predict(options, NULL, &error), SHSD_BAD_INPUT, unused[_i].by_theory);
    assert_fails(shsd_monte_carlo_create(options, NULL, &error), SHSD_BAD_INPUT,
                 unused[_i].by_monte_carlo);
    shsd_options_free(options);
}
END_TEST

static shsd_results *sampled_in_pieces(uint64_t piece)
{
    shsd_options *options = OPTIONS("phi", "0.4", "particles", "40");
    shsd_monte_carlo *chain = NULL;
    shsd_results *results = NULL;
    assert_ok(shsd_monte_carlo_create(options, &chain, &error));
    shsd_options_free(options);
    for (uint64_t done = 0; done < 60; done += piece)
        assert_ok(shsd_monte_carlo_warm_up(chain, piece, &error));
    for (uint64_t done = 0; done < 120; done += piece)
        assert_ok(shsd_monte_carlo_run(chain, piece, &error));
    assert_ok(shsd_monte_carlo_results(chain, &results, &error));
    shsd_monte_carlo_free(chain);
    return results;
}

START_TEST(how_the_sweeps_are_cut_makes_no_difference)
{
    shsd_results *whole = sampled_in_pieces(60), *cut = sampled_in_pieces(3);
    ck_assert_double_eq(number(cut, "sweeps").value, 120);
    const char *name = NULL;
    for (size_t k = 0; (name = shsd_number_name(whole, k)); k++) {
        ck_assert_double_eq(number(whole, name).value, number(cut, name).value);
        ck_assert_double_eq(number(whole, name).error, number(cut, name).error);
    }
    shsd_results_free(whole);
    shsd_results_free(cut);
}
END_TEST

START_TEST(a_null_handle_is_bad_input)
{
    assert_fails(shsd_predict(NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_monte_carlo_create(NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_monte_carlo_warm_up(NULL, 1, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_monte_carlo_run(NULL, 1, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_monte_carlo_results(NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    ck_assert_ptr_null(shsd_monte_carlo_note(NULL, 0));
    shsd_monte_carlo_free(NULL);
}
END_TEST

static double distance_to_plate(double x, double y, double z, const void *context)
{
    (void)x, (void)z, (void)context;
    return fabs(y - 1.5) - 0.25;
}

/* The plate is thin enough to screen pairs. Both ways then take the same moves. */
START_TEST(a_users_shape_is_sampled_as_the_block_that_it_describes)
{
    double energies[2];
    for (int user = 0; user < 2; user++) {
        shsd_options *options = OPTIONS("phi", "1", "box", "3");
        assert_ok(user ? shsd_options_add_obstacle(options, distance_to_plate, NULL, 0.1, &error)
                       : shsd_options_set(options, "obstacle", "block:0,1.25,0,3,1.75,3", &error));
        shsd_monte_carlo *chain = NULL;
        assert_ok(shsd_monte_carlo_create(options, &chain, &error));
        shsd_options_free(options);
        assert_ok(shsd_monte_carlo_run(chain, 10, &error));
        energies[user] = shsd_mc_excess_energy(chain->mc).value;
        shsd_monte_carlo_free(chain);
    }
    ck_assert_double_eq_tol(energies[0], energies[1], 1e-5);
}
END_TEST

/* One bond is made to run round the box, and the others are longer than half of it. */
START_TEST(the_world_is_shown_the_bonds_that_monte_carlo_has)
{
    shsd_options *options =
        OPTIONS("phi", "0.5", "box", "3", "chains", "2", "chain-length", "6", "bond-length", "2");
    shsd_monte_carlo *chain = NULL;
    assert_ok(shsd_monte_carlo_create(options, &chain, &error));
    shsd_options_free(options);
    world *w = &chain->world;
    w->bonds.each[2].wraps[1] = 1;
    shsd_mc *mc = NULL;
    assert_ok(monte_carlo_of(w, &mc, &error));
    assert_ok(shsd_mc_warm_up(mc, 50, &error));
    assert_ok(shsd_mc_run(mc, 1, &error));
    monte_carlo_show(mc, w);
    double sum = 0;
    for (const bond *b = w->bonds.each; b < w->bonds.each + w->bonds.count; b++)
        sum += vec_square(
            bond_separation(b, &w->box, &w->particles[b->ends[0]], &w->particles[b->ends[1]]));
    ck_assert_double_eq_tol(sum / 10, mc_bond_length_squared(mc).value, 1e-9);
    shsd_mc_free(mc);
    shsd_monte_carlo_free(chain);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_users_shape_is_sampled_as_the_block_that_it_describes);
    tcase_add_test(tests, the_world_is_shown_the_bonds_that_monte_carlo_has);
    tcase_add_test(tests, predictions_have_the_keys_and_notes_of_the_command);
    tcase_add_loop_test(tests, an_option_that_would_be_ignored_is_refused, 0, LENGTH(unused));
    tcase_add_test(tests, how_the_sweeps_are_cut_makes_no_difference);
    tcase_add_test(tests, a_null_handle_is_bad_input);
}
