/* Potentials for the tests, written apart from the library's own. */
#ifndef TESTS_THEORY_POTENTIALS_H
#define TESTS_THEORY_POTENTIALS_H

#include "shsd_theory.h"
#include "tests/test.h"

#define assert_close(value, expected, relative)                                                    \
    ck_assert_double_eq_tol((value), (expected), (relative)*fabs(expected))

typedef enum { LINEAR, QUADRATIC, WELL, LENNARD_JONES } form;

/* The strength is chi for the two cores, u(0) for the well, and epsilon for Lennard-Jones. */
typedef struct {
    form form;
    double strength;
} model;

static inline double model_range(const model *m)
{
    return (double[]){1, 1, 1.5, 2.5}[m->form];
}

static inline double model_energy(double r, double *slope, const void *context)
{
    const model *m = context;
    double a = m->strength, x = 1 - r / model_range(m);
    *slope = 0;
    if (x <= 0)
        return 0;
    switch (m->form) {
    case LINEAR:
        *slope = -3 * a;
        return 3 * a * x;
    case QUADRATIC:
        *slope = -6 * a * x;
        return 3 * a * x * x;
    case WELL: /* attracts beyond r = 1.125 */
        *slope = -a * (2 * x - 0.25) / 0.75 / 1.5;
        return a * x * (x - 0.25) / 0.75;
    default:
        *slope = -24 * a * pow(r, -7) * (2 * pow(r, -6) - 1);
        return 4 * a * (pow(r, -6) * (pow(r, -6) - 1) - pow(2.5, -6) * (pow(2.5, -6) - 1));
    }
}

static inline double model_u(const model *m, double r)
{
    double slope;
    return model_energy(r, &slope, m);
}

static inline shsd_pair *model_pair(const model *m)
{
    shsd_pair *pair;
    if (m->form == LINEAR)
        assert_ok(shsd_pair_linear(m->strength, &pair, &error));
    else if (m->form == QUADRATIC)
        assert_ok(shsd_pair_quadratic(m->strength, &pair, &error));
    else
        assert_ok(shsd_pair_custom(model_energy, m, model_range(m), &pair, &error));
    return pair;
}

/* The integral of r^power exp(-u), by the midpoint rule. */
static inline double boltzmann_moment(const model *m, int power, double r0, double r1)
{
    enum { POINTS = 60000 };
    double sum = 0, dr = (r1 - r0) / POINTS;
    for (int i = 0; i < POINTS; i++) {
        double r = r0 + (i + 0.5) * dr;
        sum += pow(r, power) * exp(-model_u(m, r)) * dr;
    }
    return sum;
}

#endif
