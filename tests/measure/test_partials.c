/* What the observers do with species, beyond the twins of reference/run-mixture. */
#include "measure/followed.h"
#include "tests/simulations.h"

static bool has_note(const shsd_results *results, const char *words)
{
    for (size_t k = 0; shsd_results_note(results, k); k++)
        if (strstr(shsd_results_note(results, k), words))
            return true;
    return false;
}

/* Ids alternate between A and B, so that every second id would be of one species alone. */
START_TEST(each_species_is_followed_fairly)
{
    shsd_simulation *s = started((shsd_options){.phi = 0.3,
                                                .chi = 1,
                                                .particles = 405,
                                                .species = "A:0,B:0,C:1",
                                                .chains = 40,
                                                .chain_sequence = "(AB)5"});
    world *w = &s->world;
    for (particle *p = w->particles; p < w->particles + w->held; p++)
        p->velocity = vec_of(species_of(w, p), p->id, 1);
    shuffle_particles(w);
    followed f;
    vec seen[90];
    assert_ok(followed_open(&f, w, LENGTH(seen), &error));
    followed_gather(&f, w, FOLLOW_VELOCITIES, vec_of(0, 0, 0), seen);
    ck_assert(f.count == 65 && f.first[1] == 30 && f.first[2] == 60);
    for (size_t k = 0; k < f.count; k++) {
        size_t species = k / 30;
        ck_assert(seen[k].x == (double)species && seen[k].z == 1);
        if (k % 30 > 0 && species < 2)
            ck_assert_double_eq_tol(seen[k].y - seen[k - 1].y, 400.0 / 30, 1.5);
    }
    followed_close(&f);
    shsd_free(s);
}
END_TEST

START_TEST(a_species_with_too_few_members_has_no_results)
{
    shsd_results *r = results_of(
        (shsd_options){.phi = 0.5,
                       .chi = 1,
                       .particles = 100,
                       .species = "A:0.99,B:0.01,C:0",
                       .sample_every = 0.2,
                       .measure =
                           "pair-correlation,structure-factor,diffusion,velocity-autocorrelation"},
        0, 100);
    ck_assert(results_find_curve(r, "pair_correlation_A_B") &&
              results_find_number(r, "diffusion_B"));
    ck_assert(!results_find_curve(r, "pair_correlation_B_B"));
    for (size_t k = 0; k < r->number_count; k++)
        ck_assert(!strchr(r->numbers[k].name, 'C') && isfinite(r->numbers[k].estimate.value));
    for (size_t k = 0; k < r->curve_count; k++)
        ck_assert(!strchr(r->curves[k].name, 'C') && isfinite(r->curves[k].y->value));
    shsd_results_free(r);
}
END_TEST

/* With `periods` layers of each species along an axis, or a drop of B if that is zero. */
static shsd_results *tension_of(int axis, int periods)
{
    shsd_simulation *s = started((shsd_options){.phi = 1,
                                                .chi = 1,
                                                .box = {{8, 12, 8}},
                                                .species = "A,B",
                                                .pair_chi = "A-B:3",
                                                .measure = "surface-tension"});
    world *w = &s->world;
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        w->species.of[p->id] =
            periods ? sin(2 * M_PI * periods * p->position.at[axis] / w->box.side.at[axis]) > 0
                    : vec_norm(vec_sub(p->position, vec_of(4, 6, 4))) < 3;
    observer *o = simulation_observer(s, &surface_tension_observer);
    exact_add(o->tallies, 64 * o->plan.source.dt * 12);
    o->waited = 1;
    assert_ok(observer_sample(o, w, &error));
    shsd_results *results = NULL;
    assert_ok(shsd_results_create(s, &results, &error));
    shsd_free(s);
    return results;
}

START_TEST(the_tension_is_shared_among_the_interfaces)
{
    shsd_results *r = tension_of(1, _i);
    ck_assert_double_eq(number_in(r, "interfaces").value, 2 * _i);
    ck_assert_double_eq_tol(number_in(r, "surface_tension").value, 6.0 / _i, 1e-9);
    ck_assert(!has_note(r, "surface_tension"));
    shsd_results_free(r);
}
END_TEST

START_TEST(other_shapes_have_no_tension)
{
    shsd_results *r = tension_of(2, _i);
    ck_assert(has_note(r, "not flat layers normal to y"));
    shsd_results_free(r);
}
END_TEST

START_TEST(a_mixed_fluid_has_no_interface_and_no_conductivity)
{
    shsd_results *r = results_of((shsd_options){.phi = 1,
                                                .chi = 1,
                                                .particles = 300,
                                                .species = "A,B",
                                                .measure = "surface-tension,transport"},
                                 0, 100);
    ck_assert(has_note(r, "no interface") && !number_in(r, "surface_tension").reliable);
    ck_assert(has_note(r, "thermal_conductivity is left out"));
    ck_assert(!results_find_number(r, "thermal_conductivity"));
    shsd_results_free(r);
}
END_TEST

/* Four times the mass gives the same paths in twice the time. */
START_TEST(results_scale_with_the_mass)
{
    shsd_options options = {.phi = 0.6,
                            .chi = 1,
                            .box = {{3, 8, 3}},
                            .engine = ENGINE_REFERENCE,
                            .species = "A,B",
                            .masses = "A:1,B:3",
                            .dt = 0.05,
                            .sample_every = 0.1,
                            .measure = "transport,potential-energy"};
    if (_i) {
        options.walls = SURFACE_THERMAL;
        options.force = vec_of(0.3, 0, 0);
        strcpy(options.measure, "profiles");
    }
    shsd_results *light = results_of(options, 20, 600);
    strcpy(options.masses, "A:4,B:12");
    options.dt *= 2, options.sample_every *= 2;
    shsd_results *heavy = results_of(options, 20, 600);
    const struct {
        const char *name;
        double factor;
    } scaled[2][4] = {
        {{"shear_viscosity", 2}, {"bulk_viscosity", 2}, {"diffusion_B", 0.5}, {"temperature_B", 1}},
        {{"shear_viscosity", 2},
         {"shear_viscosity_kt", 1},
         {"lower_wall_stress_x", 1},
         {"collision_rate", 0.5}}};
    for (int k = 0; k < 4; k++)
        ck_assert_double_eq_tol(number_in(heavy, scaled[_i][k].name).value /
                                    number_in(light, scaled[_i][k].name).value,
                                scaled[_i][k].factor, 1e-5);
    shsd_results_free(light);
    shsd_results_free(heavy);
}
END_TEST

START_TEST(observers_say_what_they_need)
{
    const struct {
        shsd_options options;
        const char *words;
    } refused[] = {
        {{.measure = "chains"}, "--measure chains needs bonds"},
        {{.measure = "species"}, "two or more --species"},
        {{.measure = "species", .species = "A,B", .force = {{1, 0, 0}}},
         "flow would count as heat"},
        {{.measure = "surface-tension", .shear_rate = 0.1}, "no force, shear or obstacle"},
        {{.measure = "pair-correlation", .species = "A,B,C,D,E", .bin_width = 0.0003},
         "1 to 6250 bins"},
    };
    shsd_options options = refused[_i].options;
    options.phi = options.chi = 1;
    options.particles = 200;
    assert_fails(shsd_create(&options, NULL, &error), SHSD_BAD_INPUT, refused[_i].words);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_species_is_followed_fairly);
    tcase_add_test(tests, a_species_with_too_few_members_has_no_results);
    tcase_add_loop_test(tests, the_tension_is_shared_among_the_interfaces, 1, 3);
    tcase_add_loop_test(tests, other_shapes_have_no_tension, 0, 2);
    tcase_add_test(tests, a_mixed_fluid_has_no_interface_and_no_conductivity);
    tcase_add_loop_test(tests, results_scale_with_the_mass, 0, 2);
    tcase_add_loop_test(tests, observers_say_what_they_need, 0, 5);
}
