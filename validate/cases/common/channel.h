/* Steady flows between thermal walls, and the transport coefficients in their middle.
 *
 * A coefficient is a flux over a gradient. Both are measured, so what the ratio leaves over is the
 * random flux alone, which has no memory, however slowly the profile fluctuates. The cases
 * check the measured flux against the force or the walls. Walls and heating change the density and
 * the temperature, so a coefficient is referred to the asked density and to kT = 1: in temperature
 * by the exact factor sqrt(kT), and in density, over a few percent, by the slope of Enskog's
 * theory.
 */
#ifndef CASES_CHANNEL_H
#define CASES_CHANNEL_H

#include "validate/cases/case.h"

/* The layers at a wall have died out within the margin. */
#define USUAL_WIDTH 18.0
#define WALL_MARGIN 3.0

/* The standard error that a viscosity aims at, relative. */
double channel_precision(const vcase *c);

/* The resolution that leaves room for chance, when the standard error is `error`. */
double resolution_for(double error);

/* The same, against a value that has an error of its own. */
double resolution_against(trace reference, double error);

/* The fluid of `state` between thermal walls, in slabs that are D/2 wide. */
shsd_options channel_of(const vcase *c, shsd_options state, double width);

/* With the profiles and the walls' results. */
fluid sample_between_walls(vcase *c, fluid_run run);

/* `entropy` is what the middle produces per area and time. A coefficient's relative variance is 2
 * over all that it produces, so the run lasts until its standard error is `error`. */
fluid sample_channel(vcase *c, shsd_options options, double entropy, double error);

/* A coefficient's key among the results of a run, and its prediction. */
typedef struct {
    const char *key;
    hnc_formula *enskog;
} transport_law;

extern const transport_law NEWTON, FOURIER;

/* A coefficient that holds at this density and temperature, at the asked density and kT = 1. */
trace referred(vcase *c, const fluid *ch, hnc_formula *enskog, trace coefficient, double density,
               double temperature);

/* What the run reports, referred likewise from the state that it reports. */
trace channel_coefficient(vcase *c, const fluid *ch, transport_law law);

/* How far the viscosity in a channel may be from that of 256 particles at rest, relative. */
static const double CHANNEL_AGAINST_BOX = 0.02;
#define CHANNEL_AGAINST_BOX_REASON                                                                 \
    "shear thinning, and the long-time tail that each small box cuts off in its own way"

/* Maxwell's estimate of the slip is good to about this share of it, even in a gas. */
static const double MAXWELL_SLIP_TOLERANCE = 0.2;

/* `error` is the standard error that the run aimed at. */
void expect_reference_viscosity(vcase *c, const char *state, const fluid *ch, double error);

/* The mean of a profile over the middle, or its slope there. */
trace middle_mean(const fluid *ch, curve profile);
trace mean_in_middle(vcase *c, const fluid *ch, const char *name);
trace middle_slope(vcase *c, const fluid *ch, curve profile);

/* At the density and temperature of the middle. */
double enskog_in_middle(vcase *c, const fluid *ch, hnc_formula *enskog);

/* Half the difference between the walls in a result: "stress_x" of the upper less the lower. */
trace across_walls(vcase *c, const fluid *ch, const char *name);

#endif
