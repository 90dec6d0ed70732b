/* Transport coefficients from the fluctuations of a fluid at rest. See docs/transport.md. */
#ifndef CASES_EQUILIBRIUM_TRANSPORT_H
#define CASES_EQUILIBRIUM_TRANSPORT_H

#include "measure/helfand.h"
#include "validate/cases/case.h"

typedef struct {
    fluid fluid;
    trace diffusion; /* in this box */
    trace shear_viscosity, bulk_viscosity, thermal_conductivity;
    trace longitudinal_viscosity; /* what damps sound: 4/3 of the symmetric part, plus the bulk */
} transport;

/* The slopes from `lag` to twice that; for heat, which relaxes more slowly, from 1.5 lag. The lag
 * should be five relaxation times of the stress. It is fixed beforehand, and with it the relative
 * errors, whatever N: sqrt(lag / time) times 1.0 (shear), 2.0 (bulk) and 1.6 (heat). */
transport sample_transport(vcase *c, shsd_options state, double lag, double time);

/* A short run of 256 particles, for a point in a figure. The errors of diffusion and of the shear
 * viscosity are about 1% and 5% at the quick tier, and finer at the others by
 * transport_sharpness(). */
transport survey_transport(vcase *c, shsd_options state);

extern const char *const coefficient_symbols[COEFFICIENTS];
trace measured_coefficient(const transport *t, coefficient which);

/* By Enskog's theory; for the Maxwell kernel, by its own. */
double predicted_coefficient(vcase *c, const transport *t, coefficient which);

/* Of the one against the other. */
void expect_predicted(vcase *c, const char *fluid_name, const transport *t, coefficient which,
                      criterion rule);

/* The slope in each of the first windows, against the lag at which it starts. */
curve slopes_by_lag(vcase *c, const transport *t, coefficient which, int windows);

/* Those slopes over `unit`, or over their prediction, and with colour 1 a dashed line at 1. */
void draw_slopes(figure f, pen p, const transport *t, coefficient which, double unit);
void draw_plateau(figure f, pen p, const transport *t, coefficient which);

/* For a note: "+9.8% ± 0.7%". */
const char *percent_above(vcase *c, trace measured, double predicted);

/* In a box of infinite size. */
trace unbounded_diffusion(const transport *t);

/* The paper's three fluids, which several cases share: SHSD at chi = 1 with phi = 0.5 and 1, and
 * Maxwell at phi = 0.5 and chi = 0.62. Each has 256 particles and the default step. */
typedef enum { SHSD_PHI_HALF, SHSD_PHI_ONE, MAXWELL_PHI_HALF, TRANSPORT_FLUIDS } transport_fluid;
extern const char *const transport_fluid_names[TRANSPORT_FLUIDS];

/* The standard errors of the shear viscosity, the bulk viscosity and the conductivity are 1.1%,
 * 2.2% and 1.8% at the quick tier, and 0.33%, 0.63% and 0.52% at the standard one. */
transport shared_transport(vcase *c, transport_fluid which);

/* How much finer than the quick tier's the errors of those runs are. */
static inline double transport_sharpness(const vcase *c)
{
    return by_tier(c, 1, 3.5, 11);
}

/* What so small a box lacks, as a fraction of each. docs/transport.md has the estimate. */
static const double SMALL_BOX_VISCOSITY = 0.015, SMALL_BOX_CONDUCTIVITY = 0.04;

#endif
