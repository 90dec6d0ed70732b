/* Transport coefficients from the fluctuations of a fluid at rest. See docs/transport.md. */
#ifndef SAMPLERS_TRANSPORT_H
#define SAMPLERS_TRANSPORT_H

#include "measure/helfand.h"
#include "validate/samplers/fluid.h"
#include "validate/verify/figure.h"

typedef struct {
    fluid fluid;
    /* Diffusion is that in this box. The longitudinal viscosity is what damps sound. */
    trace of[COEFFICIENTS];
} transport;

/* The slopes from `lag` to twice that; for heat, which relaxes more slowly, from 1.5 lag. The lag
 * should be five relaxation times of the stress. It is fixed beforehand, and with it the relative
 * errors, whatever N: sqrt(lag / time) times 1.0 (shear), 2.0 (bulk) and 1.6 (heat). A step
 * that is set must divide a quarter of the lag; otherwise it is that of sample_every(). */
transport sample_transport(vcase *c, shsd_options state, double lag, double time);

extern const char *const coefficient_symbols[COEFFICIENTS];

/* By Enskog's theory; for the Maxwell kernel, by its own. */
double predicted_coefficient(vcase *c, const transport *t, coefficient which);

/* In a box of infinite size. */
trace unbounded_diffusion(const transport *t);

/* The slope in each of the first windows, over `unit`, against the lag at which it starts. Also a
 * line at 1. */
void draw_slopes(vcase *c, const figure *f, pen p, const transport *t, coefficient which,
                 double unit);

#endif
