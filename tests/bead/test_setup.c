/* The room that beads take, how they start, and what is refused. */
#include "model/world.h"
#include "tests/simulations.h"

static shsd_options usual(void)
{
    return (shsd_options){.phi = 0.5, .chi = 1, .box = vec_of(7, 7, 7), .bead_radius = 1.375};
}

START_TEST(an_ideal_fluid_gives_up_the_whole_volume_of_its_beads)
{
    shsd_options options = {.density = 2, .particles = 1000, .bead_radius = 1.5, .beads = 3};
    shsd_simulation *s = started(options);
    ck_assert_uint_eq(shsd_particle_count(s), 1000);
    ck_assert_double_eq_tol(box_volume(&s->world.box), 500 + 3 * 4.5 * M_PI, 1e-9);
    ck_assert_double_eq_tol(shsd_phi(s), M_PI / 3, 1e-12);
    ck_assert_double_eq_tol(s->world.beads.mass, 2 * 4.5 * M_PI, 1e-12);
    ck_assert_double_eq(s->world.beads.spacing, 2.75);
    shsd_free(s);
}
END_TEST

/* Without the allowance for its layers, the density would be 2.7% low here. */
START_TEST(a_dense_fluid_has_the_asked_density_far_away)
{
    shsd_options options = {.phi = 1, .chi = 1, .box = vec_of(9, 9, 9), .bead_radius = 2.5};
    strcpy(options.measure, "bead-profile");
    shsd_results *results = results_of(options, 400, 2000);
    ck_assert_double_eq_tol(number_in(results, "bead_far_density").value * M_PI / 6, 1, 0.008);
    ck_assert_double_gt(curve_in(results, "bead_density")[0].value * M_PI / 6, 2);
    shsd_results_free(results);
}
END_TEST

START_TEST(beads_share_the_momentum_and_the_heat)
{
    shsd_options options = usual();
    options.box = vec_of(9, 9, 9);
    options.beads = 4;
    options.temperature = 2;
    options.boost = vec_of(1, 0, -3);
    shsd_simulation *s = started(options);
    const world *w = &s->world;
    double count = (double)w->count, mass = count + 4 * w->beads.mass;
    ck_assert_double_lt(vec_norm(vec_sub(world_momentum(w), vec_scale(mass, w->boost))), 1e-9);
    ck_assert_double_eq_tol(world_kinetic_energy(w, w->boost), 3 * (count + 4 - 1), 1e-9);
    ck_assert_double_gt(beads_kinetic_energy(&w->beads, w->boost), 0);
    shsd_free(s);
}
END_TEST

START_TEST(a_lattice_keeps_its_count_and_is_cleared_from_the_bead)
{
    shsd_options options = {
        .phi = 0.5, .chi = 1, .particles = 500, .bead_radius = 2, .start = "fcc"};
    shsd_simulation *s = started(options);
    const world *w = &s->world;
    ck_assert_uint_eq(w->count, 500);
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        ck_assert_double_ge(vec_norm(box_separation(&w->box, p->position, w->beads.each->position)),
                            2);
    shsd_free(s);
}
END_TEST

/* The force does work enough to double the temperature. */
START_TEST(a_driven_box_neither_drifts_nor_heats)
{
    shsd_options options = usual();
    options.bead_force = vec_of(0, 12, 0);
    shsd_simulation *s = started(options);
    const world *w = &s->world;
    double heat = world_kinetic_energy(w, w->boost), work = 0;
    assert_ok(shsd_warm_up(s, 5000, &error));
    shsd_received(s, SHSD_BEAD_FORCE, NULL, &work);
    ck_assert_double_gt(work, heat);
    ck_assert_double_eq_tol(world_kinetic_energy(w, w->boost) / heat, 1, 0.01);
    ck_assert_double_lt(vec_norm(world_momentum(w)), 1e-9);
    shsd_free(s);
}
END_TEST

static const struct {
    const char *name, *value, *other_name, *other_value, *message;
} refused[] = {
    {"bead-radius", "3.2", NULL, NULL, "too narrow for --bead-radius"},
    {"bead-radius", "30", NULL, NULL, "too narrow for --bead-radius"},
    {"beads", "20", NULL, NULL, "would fill more than"},
    {"engine", "grid", NULL, NULL, "needs --engine fast, exact or reference"},
    {"force", "1,0,0", NULL, NULL, "add --bead-held"},
    {"bead-held", "true", "bead-force", "1,0,0", "takes no --bead-force"},
    {"bead-held", "true", "bead-mass", "3", "takes no --bead-mass"},
    {"bead-held", "true", "boost", "1,0,0", "turn it into heat"},
    {"bead-held", "true", "measure", "bead-velocity-autocorrelation", "beads that move"},
    {"bead-fluid-diameter", "3", NULL, NULL, "under twice --bead-radius"},
    {"bead-mass", "1e-6", "dt", "0.02", "give a --dt below"},
    {"measure", "bead-profile", "bead-profile-depth", "3", "beyond half the box"},
    {"measure", "bead-profile", "bead-profile-bin", "1e-5", "--bead-profile-bin"},
    {"measure", "bead-velocity-autocorrelation", "max-lag", "1e-3", "must span a sample"},
};

START_TEST(bad_input_is_refused)
{
    shsd_options options = usual();
    shsd_simulation *s = NULL;
    assert_ok(shsd_options_set(&options, refused[_i].name, refused[_i].value, &error));
    if (refused[_i].other_name)
        assert_ok(
            shsd_options_set(&options, refused[_i].other_name, refused[_i].other_value, &error));
    assert_fails(shsd_create(&options, &s, &error), SHSD_BAD_INPUT, refused[_i].message);
}
END_TEST

START_TEST(what_concerns_beads_needs_one)
{
    shsd_simulation *s = NULL;
    shsd_options options = {.phi = 0.5, .chi = 1, .particles = 100, .beads = 2};
    assert_fails(shsd_create(&options, &s, &error), SHSD_BAD_INPUT, "--beads needs --bead-radius");
    options = (shsd_options){.phi = 0.5, .chi = 1, .particles = 100, .measure = "bead-profile"};
    assert_fails(shsd_create(&options, &s, &error), SHSD_BAD_INPUT, "needs --bead-radius");
}
END_TEST

START_TEST(a_bead_that_outruns_its_step_stops_the_run)
{
    shsd_options options = usual();
    options.bead_force = vec_of(1e6, 0, 0);
    shsd_simulation *s = started(options);
    assert_fails(shsd_warm_up(s, 10, &error), SHSD_NO_CONVERGENCE, "weaker force");
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, an_ideal_fluid_gives_up_the_whole_volume_of_its_beads);
    tcase_add_test(tests, a_dense_fluid_has_the_asked_density_far_away);
    tcase_add_test(tests, beads_share_the_momentum_and_the_heat);
    tcase_add_test(tests, a_lattice_keeps_its_count_and_is_cleared_from_the_bead);
    tcase_add_test(tests, a_driven_box_neither_drifts_nor_heats);
    tcase_add_loop_test(tests, bad_input_is_refused, 0, LENGTH(refused));
    tcase_add_test(tests, what_concerns_beads_needs_one);
    tcase_add_test(tests, a_bead_that_outruns_its_step_stops_the_run);
}
