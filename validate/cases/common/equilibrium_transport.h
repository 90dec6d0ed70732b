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
 * errors, whatever N: sqrt(lag / time) times 1.0 (shear), 2.3 (bulk) and 1.6 (heat). */
transport sample_transport(vcase *c, shsd_options state, double lag, double time);

/* The slope in each of the first windows, against the lag at which it starts. */
curve slopes_by_lag(vcase *c, const transport *t, coefficient which, int windows);

/* In a box of infinite size. */
trace unbounded_diffusion(const transport *t);

/* The paper's three fluids, which several cases share: SHSD at chi = 1 with phi = 0.5 and 1, and
 * Maxwell at phi = 0.5 and chi = 0.62. Each has 256 particles and the default step. */
typedef enum { SHSD_PHI_HALF, SHSD_PHI_ONE, MAXWELL_PHI_HALF, TRANSPORT_FLUIDS } transport_fluid;
extern const char *const transport_fluid_names[TRANSPORT_FLUIDS];

/* The standard errors of the shear viscosity, the bulk viscosity and the conductivity are 1.1%,
 * 2.6% and 1.8% at the quick tier, and 0.33%, 0.73% and 0.52% at the standard one. */
transport shared_transport(vcase *c, transport_fluid which);

/* What so small a box lacks of the long-time tails, by mode coupling, as a fraction of each. */
static const double SMALL_BOX_VISCOSITY = 0.015, SMALL_BOX_CONDUCTIVITY = 0.025;

#endif
