/* One fluid for each kind of collision law. */
#ifndef TESTS_EXACT_FLUIDS_H
#define TESTS_EXACT_FLUIDS_H

#include "config/potential.h"
#include "tests/model/shapes.h"
#include "tests/test.h"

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

#endif
