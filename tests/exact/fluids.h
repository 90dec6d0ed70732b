/* One fluid for each kind of collision law. */
#ifndef TESTS_EXACT_FLUIDS_H
#define TESTS_EXACT_FLUIDS_H

#include "config/potential.h"
#include "engine/exact/methods.h"
#include "tests/model/shapes.h"
#include "tests/simulations.h"

enum { SOFT_FLUIDS = 9, FLUIDS = 13 };

/* Close *table afterwards. */
static inline shsd_options fluid_numbered(int number, potential *table)
{
    static const shsd_options fluids[FLUIDS] = {
        {.density = 0.4},
        {.density = 0.3},
        {.phi = 1, .chi = 1},
        {.phi = 0.5, .chi = 4, .potential = "quadratic"},
        {.phi = 0.5, .chi = 1, .kernel = KERNEL_MAXWELL},
        {.phi = 0.5, .chi = 1, .kernel = KERNEL_TRADITIONAL, .rule = RULE_HARD_SPHERE},
        {.phi = 0.5, .chi = 1, .kernel = KERNEL_APPROACHING},
        {.phi = 0.5, .chi = 1, .maxwell_chi = 0.5, .temperature = 2},
        {.phi = 6, .chi = 0.1, .rule = RULE_ISOTROPIC},
        {.phi = 0.4, .chi = INFINITY},
        {.phi = 0.3, .chi = 1e12},
        {.phi = 0.2, .chi = INFINITY, .rule = RULE_ISOTROPIC},
        {.phi = 0.4}};
    shsd_options options = fluids[number];
    *table = (potential){0};
    if (number == 0)
        assert_ok(tabulate_shape(rippled, 0, 1.5, 61, table, &error));
    if (number == 1)
        assert_ok(tabulate_shape(lennard_jones, 0.5, 2, 301, table, &error));
    if (number == 12) /* a square well */
        assert_ok(potential_tabulate((double[]){0, 1, 1 + 1e-6, 1.4, 1.4 + 1e-6},
                                     (double[]){1e4, 1e4, -0.5, -0.5, 0}, 5, table, &error));
    options.tabulated = table->table ? table : NULL;
    options.engine = ENGINE_EXACT;
    return options;
}

enum { SOFT_MIXTURES = 8, MIXTURES = 10 };

/* Mixtures and chains. No range passes 1.5. */
static inline shsd_options mixture_numbered(int number)
{
    static const shsd_options mixtures[MIXTURES] = {
        {.chi = 1, .species = "A:0.5,B:0.5", .masses = "B:4", .pair_chi = "A-B:1.3"},
        {.chi = 1, .species = "A:0.97,B:0.03", .masses = "B:0.01"},
        {.chi = 0.5,
         .species = "A:0.8,B:0.2",
         .masses = "A:2,B:300",
         .pair_chi = "B-B:8",
         .pair_range = "A-A:0.7,B-B:1.5"},
        {.chi = 1,
         .species = "A:0.4,B:0.3,C:0.3",
         .masses = "C:0.3",
         .pair_chi = "A-A:0,B-C:3",
         .pair_range = "A-C:0.8",
         .pair_potential = "B-C:quadratic",
         .maxwell_chi = 0.3},
        {.chi = 0.5,
         .kernel = KERNEL_TRADITIONAL,
         .species = "A:0.5,B:0.5",
         .masses = "A:9",
         .pair_chi = "A-B:2"},
        {.chi = 1, .chains = 2, .chain_length = 4, .bond_stiffness = 0.5},
        {.chi = 1, .chains = 2, .chain_length = 4, .bond_stiffness = 300, .bond_length = 1.2},
        {.chi = 1,
         .species = "A:1,B:0",
         .masses = "B:0.1",
         .pair_chi = "B-B:0",
         .chains = 2,
         .chain_sequence = "(AB)2",
         .bond_length = 0.6},
        {.chi = INFINITY,
         .species = "A:0.7,B:0.3",
         .masses = "B:20",
         .pair_range = "A-B:1.2,B-B:1.4"},
        {.chi = INFINITY, .chains = 2, .chain_length = 4, .bond_stiffness = 20, .bond_length = 1}};
    shsd_options options = mixtures[number];
    options.phi = number < SOFT_MIXTURES ? 0.5 : 0.2;
    options.engine = ENGINE_EXACT;
    return options;
}

/* With one of the exact engine's methods, whichever it would choose. */
static inline shsd_simulation *started_by(const engine_type *method, shsd_options options)
{
    options.engine = ENGINE_EXACT;
    shsd_simulation *s = started(options);
    engine_settings settings = s->engine.settings;
    settings.type = method;
    stepper_close(&s->engine);
    s->engine.settings = settings;
    assert_ok(stepper_open(&s->engine, &s->world, &error));
    return s;
}

static inline shsd_results *results_by(const engine_type *method, shsd_options options,
                                       uint64_t warm_up, uint64_t steps)
{
    shsd_simulation *s = started_by(method, options);
    shsd_results *results = NULL;
    assert_ok(shsd_warm_up(s, warm_up, &error));
    assert_ok(shsd_run(s, steps, &error));
    assert_ok(shsd_results_create(s, &results, &error));
    shsd_free(s);
    return results;
}

static inline void assert_near(vec a, vec b, double tolerance)
{
    ck_assert_double_lt(vec_norm(vec_sub(a, b)), tolerance);
}

/* Within five standard errors, which together are at most `largest_error`. */
static inline void assert_alike(shsd_estimate one, shsd_estimate other, double largest_error)
{
    shsd_estimate both = {.value = one.value, .error = hypot(one.error, other.error)};
    assert_measured(both, other.value, largest_error);
}

enum { DRIVINGS = 10, SURROUNDINGS = 8 };

/* Walls, forces and beads. A box of 7 has room for them. */
static inline void add_driving(shsd_options *o, int number)
{
    o->walls = (surface_kind[DRIVINGS]){0, 0, SURFACE_THERMAL, SURFACE_SPECULAR,
                                        SURFACE_BOUNCE_BACK}[number];
    if (number >= 1 && number <= 4)
        o->force = vec_of(0.5, -2, 0.25);
    if (number == 2) {
        o->lower_wall_temperature = 9;
        o->upper_wall_velocity = vec_of(6, 0, -1);
    }
    if (number == 4)
        o->lower_wall_velocity = vec_of(-1, 0, 2);
    if (number < 5)
        return;
    o->bead_radius = 1.1;
    o->beads = 3;
    o->bead_surface = number == 6 || number == 9 ? BEAD_SLIP : BEAD_NO_SLIP;
    o->bead_mass = number == 6 ? 0.01 : 0;
    o->bead_force = number == 7 ? vec_of(30, 0, 10) : vec_of(0, 0, 0);
    o->bead_held = number >= 8;
    if (o->bead_held)
        o->force = vec_of(3, 1, 0);
}

/* Obstacles, with sharp corners and thin plates, and beads among them and between walls. */
static inline void add_surroundings(shsd_options *o, int number)
{
    static const struct {
        const char *obstacles;
        surface_kind surface, walls;
        bool pushed;
    } all[SURROUNDINGS] = {
        {"sphere:0.5,3,3,1.5", SURFACE_THERMAL, .pushed = true},
        {"block:1,0,-1,1.1,4,4\nsphere:1.5,2,2,0.8\ncylinder:4,0.5,0.7", SURFACE_SPECULAR,
         SURFACE_SPECULAR, true},
        {"pipe:2.5,3,2.4", SURFACE_SPECULAR, .pushed = true},
        {"block:3,3,3,4.5,4.5,3.2\ncylinder:0,0,0.3", .surface = SURFACE_BOUNCE_BACK},
        {"", .walls = SURFACE_BOUNCE_BACK},
        {"", .walls = SURFACE_THERMAL, .pushed = true},
        {"cylinder:1,1,0.6", SURFACE_SPECULAR, .walls = SURFACE_SPECULAR},
        {"", .walls = SURFACE_BOUNCE_BACK, .pushed = true}};
    if (*all[number].obstacles)
        assert_ok(shsd_options_set(o, "obstacle", all[number].obstacles, &error));
    o->obstacle_surface = all[number].surface;
    o->walls = all[number].walls;
    o->force = vec_scale(all[number].pushed, vec_of(1, -0.5, 0.25));
    if (number < 3)
        return;
    o->bead_radius = 1;
    o->beads = 2;
    o->bead_held = number == 7;
    o->bead_mass = o->bead_held ? 0 : 2;
}

#endif
