#include <stdio.h>

#include "api/simulation.h"
#include "config/start.h"
#include "config/start_lattice.h"
#include "config/world.h"
#include "model/hard_start.h"
#include "model/lattice.h"
#include "tests/test.h"

static world started(shsd_options options)
{
    world w;
    options.engine = ENGINE_EXACT;
    assert_ok(world_plan(&options, &w, &error));
    assert_ok(world_populate(&options, &w, NULL, &error));
    return w;
}

static int count_at(const world *w, size_t i, double from, double to)
{
    int count = 0;
    for (size_t j = 0; j < w->count; j++) {
        double r =
            vec_norm(box_separation(&w->box, w->particles[i].position, w->particles[j].position));
        count += j != i && r >= from && r < to;
    }
    return count;
}

/* The long side takes each axis in turn. Cells are 2 wide, and the sides are rounded. */
START_TEST(every_site_has_the_shells_of_its_lattice)
{
    bool fcc = _i < 3;
    shsd_options options = {.density = fcc ? 0.5 : 0.25, .chi = 1, .box = vec_of(6, 6, 6)};
    snprintf(options.start, OPTION_TEXT, "%s", fcc ? "fcc" : "bcc");
    options.box.at[_i % 3] = 10.0003;
    options.box.at[(_i + 1) % 3] = 8;
    world w = started(options);
    ck_assert_uint_eq(w.count, fcc ? 240 : 120);
    double nearest = fcc ? sqrt(2) : sqrt(3);
    for (size_t i = 0; i < w.count; i++) {
        ck_assert(box_holds(&w.box, w.particles[i].position) && w.particles[i].id == i);
        ck_assert_int_eq(count_at(&w, i, 0, nearest - 1e-3), 0);
        ck_assert_int_eq(count_at(&w, i, 0, nearest + 1e-3), fcc ? 12 : 8);
        ck_assert_int_eq(count_at(&w, i, 1.999, 2.001), 6);
    }
    world_close(&w);
}

START_TEST(sharers_start_near_each_other_but_apart)
{
    world w = started(
        (shsd_options){.phi = 3, .chi = 2, .particles = 540, .start = "fcc", .per_site = 5});
    for (size_t i = 0; i < w.count; i++)
        ck_assert_int_eq(count_at(&w, i, 1e-9, 0.6), 4);
    world_close(&w);
}

START_TEST(a_slab_of_hard_spheres_keeps_its_sites_beside_a_fluid)
{
    shsd_options options = {.phi = _i % 2 ? 0.56 : 0.45, .chi = INFINITY, .seed = (uint64_t)_i};
    snprintf(options.start, OPTION_TEXT, "%s", _i < 4 ? "fcc" : "bcc");
    options.particles = fitting_count(&options, 800);
    world whole = started(options);
    options.crystal_fraction = 0.5;
    world half = started(options);
    assert_ok(check_no_overlaps(&half, &error));
    for (size_t i = 0; i < half.count; i++) {
        vec moved = vec_sub(half.particles[i].position, whole.particles[i].position);
        ck_assert((vec_square(moved) == 0) == (i < half.count / 2));
        ck_assert((half.particles[i].position.z < half.box.side.z / 2 - 0.3) <=
                  (i < half.count / 2));
    }
    world_close(&whole);
    world_close(&half);
}

START_TEST(every_engine_runs_from_a_lattice)
{
    shsd_options options = {.phi = 0.62, .chi = 20, .particles = 108, .start = "fcc"};
    options.engine = (engine_kind)_i;
    snprintf(options.measure, OPTION_TEXT, "crystal");
    shsd_simulation *s = NULL;
    shsd_results *results = NULL;
    shsd_estimate q6;
    assert_ok(shsd_create(&options, &s, &error));
    assert_ok(shsd_run(s, (uint64_t)(3 / shsd_time_step(s)), &error));
    assert_ok(shsd_results_create(s, &results, &error));
    assert_ok(shsd_number(results, "q6", &q6, &error));
    ck_assert_double_eq_tol(q6.value, 0.52, 0.03); /* warm, and neither perfect nor molten */
    shsd_results_free(results);
    shsd_free(s);
}

START_TEST(what_does_not_fit_is_refused)
{
    static const struct {
        shsd_options options;
        const char *complaint;
    } cases[] = {
        {{.phi = 1, .particles = 1000, .start = "fcc"}, "864 and 1372"},
        {{.phi = 1, .particles = 500, .start = "bcc", .per_site = 3}, "384 and 750"},
        {{.phi = 1, .particles = 2, .start = "fcc"}, "4 and 32"},
        {{.density = 0.5, .box = {{6, 6.5, 9.5}}, .start = "fcc"}, "--box 6,6,10"},
        {{.density = 4, .particles = 32, .start = "fcc"}, "--particles 256"},
        {{.density = 1e3, .box = {{1e6, 1e6, 1e6}}, .start = "bcc"}, "it must be from 2"},
        {{.phi = 1, .particles = 500, .per_site = 2}, "--per-site needs a lattice"},
        {{.phi = 1, .particles = 500, .crystal_fraction = 0.5}, "fraction needs a lattice"},
        {{.phi = 1, .particles = 500, .start = "fcc", .crystal_fraction = 0.1}, "1 of 10"},
        {{.phi = 1, .particles = 500, .start = "fcc", .crystal_fraction = 0.99}, "10 of 10"},
        {{.phi = 0.741, .chi = INFINITY, .particles = 500, .start = "fcc"}, "--phi 0.74"},
        {{.phi = 0.69, .chi = INFINITY, .particles = 250, .start = "bcc"}, "--phi 0.679"},
        {{.phi = 0.1, .chi = INFINITY, .particles = 216, .start = "fcc", .per_site = 2}, "share"},
        {{.phi = 0.6, .chi = INFINITY, .particles = 500, .start = "fcc", .crystal_fraction = 0.5},
         "whole box"}};
    for (int k = 0; k < LENGTH(cases); k++) {
        shsd_options options = cases[k].options;
        options.engine = ENGINE_EXACT;
        shsd_simulation *s = NULL;
        assert_fails(shsd_create(&options, &s, &error), SHSD_BAD_INPUT, cases[k].complaint);
    }
    shsd_options options = options_unset();
    assert_fails(shsd_options_set(&options, "start", "ffc", &error), SHSD_BAD_INPUT,
                 "random, slab, fcc, bcc");
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_site_has_the_shells_of_its_lattice, 0, 6);
    tcase_add_test(tests, sharers_start_near_each_other_but_apart);
    tcase_add_loop_test(tests, a_slab_of_hard_spheres_keeps_its_sites_beside_a_fluid, 0, 8);
    tcase_add_loop_test(tests, every_engine_runs_from_a_lattice, ENGINE_FAST, ENGINE_EXACT + 1);
    tcase_add_test(tests, what_does_not_fit_is_refused);
}
