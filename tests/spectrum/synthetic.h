/* A wave that obeys the LLNS equations by construction. It is integrated by splitting, and shares
 * no code with the theory. */
#ifndef TESTS_SYNTHETIC_H
#define TESTS_SYNTHETIC_H

#include <complex.h>

#include "base/random.h"
#include "measure/modes.h"
#include "shsd_theory.h"

typedef struct {
    shsd_hydrodynamics fluid;
    double k;
    random_stream stream;
    wave_amplitudes unit; /* each of unit variance */
} synthetic_wave;

static inline void exchange(double complex *a, double complex *b, double angle)
{
    double complex first = *a;
    *a = cos(angle) * first - I * sin(angle) * *b;
    *b = cos(angle) * *b - I * sin(angle) * first;
}

static inline void relax(synthetic_wave *w, int field, double coefficient, double time)
{
    double kept = exp(-coefficient * w->k * w->k / w->fluid.density * time);
    double real = random_normal(&w->stream), imaginary = random_normal(&w->stream);
    w->unit[field] = kept * w->unit[field] + sqrt((1 - kept * kept) / 2) * (real + I * imaginary);
}

static inline void synthetic_advance(synthetic_wave *w, double time, wave_amplitudes amplitudes)
{
    double c = w->k / sqrt(w->fluid.s0), b = w->k * w->fluid.compressibility_factor * sqrt(2.0 / 3);
    int steps = (int)fmax(12, time * hypot(b, c) / 0.1); /* 12 for the far wings */
    double h = time / steps;
    for (int step = 0; step < steps; step++) {
        exchange(&w->unit[MODE_DENSITY], &w->unit[MODE_VELOCITY], c * h / 2);
        exchange(&w->unit[MODE_TEMPERATURE], &w->unit[MODE_VELOCITY], b * h / 2);
        relax(w, MODE_VELOCITY, w->fluid.longitudinal_viscosity, h);
        relax(w, MODE_TEMPERATURE, w->fluid.thermal_conductivity / 1.5, h);
        exchange(&w->unit[MODE_TEMPERATURE], &w->unit[MODE_VELOCITY], b * h / 2);
        exchange(&w->unit[MODE_DENSITY], &w->unit[MODE_VELOCITY], c * h / 2);
    }
    relax(w, MODE_ACROSS, w->fluid.shear_viscosity, time);
    relax(w, MODE_ACROSS + 1, w->fluid.shear_viscosity, time);
    for (int f = 0; f < MODE_FIELDS; f++)
        amplitudes[f] = w->unit[f] * (f == MODE_DENSITY ? sqrt(w->fluid.s0) : 1);
}

#endif
