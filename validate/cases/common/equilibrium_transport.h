/* The runs of fluids at rest that the cases on transport share. */
#ifndef CASES_EQUILIBRIUM_TRANSPORT_H
#define CASES_EQUILIBRIUM_TRANSPORT_H

#include "validate/cases/common/solvents.h"
#include "validate/samplers/transport.h"

/* Below this collision rate the exact engine is the faster, since it has no longest step. */
static const double SURVEY_EXACT_BELOW = 2.5;

/* A short run of 256 particles, for a point in a figure. The errors of diffusion and of the shear
 * viscosity are about 1% and 5% at the quick tier, and finer at the others by
 * transport_sharpness(). */
transport survey_transport(vcase *c, shsd_options state);

/* The measured coefficient against the predicted one. */
void expect_predicted(vcase *c, const char *fluid_name, const transport *t, coefficient which,
                      criterion rule);

/* draw_slopes(), over the prediction. */
void draw_plateau(vcase *c, const figure *f, pen p, const transport *t, coefficient which);

/* 256 particles, by the fast engine. The standard errors of the shear viscosity, the bulk viscosity
 * and the conductivity are 1.1%, 2.2% and 1.8% at the quick tier, and 0.33%, 0.63% and 0.52% at the
 * standard one. */
transport shared_transport(vcase *c, solvent which);

/* How much finer than the quick tier's the errors of those runs are. */
static inline double transport_sharpness(const vcase *c)
{
    return by_tier(c, 1, 3.5, 11);
}

/* What so small a box lacks, as a fraction of each. docs/transport.md has the estimate. */
static const double SMALL_BOX_VISCOSITY = 0.015, SMALL_BOX_CONDUCTIVITY = 0.04;

#endif
