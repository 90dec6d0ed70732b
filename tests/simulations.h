/* What the tests that run a simulation share. */
#ifndef TESTS_SIMULATIONS_H
#define TESTS_SIMULATIONS_H

#include "api/simulation.h"
#include "measure/observers.h"
#include "tests/test.h"

/* On one thread, unless the options ask for more. */
static inline shsd_simulation *started(shsd_options options)
{
    shsd_simulation *s = NULL;
    options.threads = options.threads ? options.threads : 1;
    assert_ok(shsd_create(&options, &s, &error));
    return s;
}

static inline void shuffle_particles(world *w)
{
    random_stream stream = random_open(w->seed, RANDOM_TEST, w->step, 0);
    for (uint32_t i = 1; i < w->count; i++) {
        uint32_t j = random_below(&stream, i + 1);
        particle moved = w->particles[i];
        w->particles[i] = w->particles[j];
        w->particles[j] = moved;
    }
}

/* From dilute to dense, in a box of any shape down to the thinnest allowed. */
static inline shsd_options random_state(uint64_t seed, double particles)
{
    random_stream stream = random_open(seed, RANDOM_TEST, 0, 0);
    double phi = 0.02 * pow(200, random_uniform(&stream)), volume = particles * M_PI / (6 * phi);
    vec side = vec_of(3, 3, 3);
    while (side.x * side.y * side.z < volume)
        side.at[random_below(&stream, 3)] *= 1 + random_uniform(&stream) * 0.6;
    return (shsd_options){
        .phi = phi, .chi = 1, .box = side, .dt = 0.05, .seed = seed, .threads = 1};
}

/* All that a restart needs of an observer, into one that was opened in the same way. */
static inline void copy_observer(observer *to, const observer *from)
{
    to->waited = from->waited;
    memcpy(to->tallies, from->tallies, from->tally_count * sizeof *from->tallies);
    for (size_t k = 0; k < from->field_count; k++)
        memcpy(to->fields[k].data, from->fields[k].data, from->fields[k].bytes);
    memcpy(to->series, from->series, series_bytes(from->series));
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
