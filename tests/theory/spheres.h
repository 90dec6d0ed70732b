/* Spheres for tests, and their predictions as plain numbers. */
#ifndef TESTS_SPHERES_H
#define TESTS_SPHERES_H

#include "base/random.h"
#include "shsd_theory.h"
#include "tests/test.h"

static inline double displaced(shsd_sphere b)
{
    return 4 * M_PI / 3 * pow(b.radius, 3) * b.density;
}

static inline double viscous_time(shsd_sphere b)
{
    return 4 * b.density * b.radius * b.radius / (3 * b.shear_viscosity);
}

/* Light and heavy, in gases and liquids. In turn: no slip, perfect slip, and some. */
static inline shsd_sphere random_sphere(int number)
{
    random_stream s = random_open(1, RANDOM_TEST, 0, (uint64_t)number);
    shsd_sphere b = {.radius = pow(5, random_uniform(&s)), .box_side = INFINITY};
    b.density = 0.3 * pow(10, random_uniform(&s));
    b.sound_speed = pow(10, random_uniform(&s));
    b.shear_viscosity = 0.5 * pow(10, random_uniform(&s));
    b.longitudinal_viscosity = b.shear_viscosity * (4.0 / 3 + 2 * random_uniform(&s));
    b.mass = displaced(b) * 0.2 * pow(25, random_uniform(&s));
    b.slip_length = (double[]){0, INFINITY, b.radius * random_uniform(&s)}[number % 3];
    return b;
}

static inline double vacf(shsd_sphere b, double lag)
{
    double value = NAN;
    assert_ok(shsd_sphere_vacf(&b, lag, &value, &error));
    return value;
}

static inline double integral(shsd_sphere b, double from, double to)
{
    double value = NAN;
    assert_ok(shsd_sphere_vacf_integral(&b, from, to, &value, &error));
    return value;
}

#endif
