/* What the tests of flows share. */
#ifndef TESTS_FLOW_CHANNEL_H
#define TESTS_FLOW_CHANNEL_H

#include "measure/observers.h"
#include "simulation.h"
#include "tests/test.h"

static inline shsd_simulation *started(shsd_options options)
{
    shsd_simulation *s = NULL;
    options.threads = options.threads ? options.threads : 1;
    assert_ok(shsd_create(&options, &s, &error));
    return s;
}

static inline shsd_results *results_of(shsd_options options, uint64_t warm_up, uint64_t steps)
{
    shsd_simulation *s = started(options);
    shsd_results *results = NULL;
    assert_ok(shsd_warm_up(s, warm_up, &error));
    assert_ok(shsd_run(s, steps, &error));
    assert_ok(shsd_results_create(s, &results, &error));
    shsd_free(s);
    return results;
}

static inline shsd_estimate number_in(const shsd_results *results, const char *name)
{
    shsd_estimate number;
    assert_ok(shsd_number(results, name, &number, &error));
    return number;
}

static inline const shsd_estimate *curve_in(const shsd_results *results, const char *name)
{
    size_t points = 0;
    const double *x = NULL;
    const shsd_estimate *y = NULL;
    assert_ok(shsd_curve(results, name, &points, &x, &y, &error));
    return y;
}

/* Within five standard errors, each of which is at most `largest_error`. */
#define assert_measured(estimate, expected, largest_error)                                         \
    do {                                                                                           \
        ck_assert_double_lt((estimate).error, (largest_error));                                    \
        ck_assert_double_eq_tol((estimate).value, (expected), 5 * (estimate).error);               \
    } while (0)

#endif
