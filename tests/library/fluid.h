/* Simulations that are made as a user makes them, through shsd.h alone. */
#ifndef TESTS_LIBRARY_FLUID_H
#define TESTS_LIBRARY_FLUID_H

#include "shsd.h"
#include "tests/test.h"

/* OPTIONS("phi", "1", "chi", "1") */
#define OPTIONS(...) options_of((const char *const[]){__VA_ARGS__, NULL})

static inline shsd_options *options_of(const char *const *words)
{
    shsd_options *options = NULL;
    assert_ok(shsd_options_create(&options, &error));
    for (; *words; words += 2)
        assert_ok(shsd_options_set(options, words[0], words[1], &error));
    return options;
}

/* It frees the options. */
static inline shsd_simulation *fluid_from(shsd_options *options)
{
    shsd_simulation *fluid = NULL;
    assert_ok(shsd_create(options, &fluid, &error));
    shsd_options_free(options);
    return fluid;
}

static inline shsd_estimate number_of(const shsd_simulation *fluid, const char *name)
{
    shsd_results *results = NULL;
    shsd_estimate number = {0};
    assert_ok(shsd_results_create(fluid, &results, &error));
    assert_ok(shsd_number(results, name, &number, &error));
    shsd_results_free(results);
    return number;
}

static inline bool same_estimate(shsd_estimate a, shsd_estimate b)
{
    return a.value == b.value && a.error == b.error && a.dof == b.dof && a.reliable == b.reliable;
}

#endif
