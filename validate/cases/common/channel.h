/* Steady flows between thermal walls, and the transport coefficients in their middle.
 *
 * A coefficient is a flux over a gradient. Both are measured, so what the ratio leaves over is the
 * random flux alone, which has no memory, however slowly the profile itself wanders. The cases
 * check the measured flux against the force or the walls. Walls and heating change the density and
 * the temperature, so each slab is referred to the asked density and to kT = 1: in temperature by
 * the exact factor sqrt(kT), and in density, over a few percent, by the slope of Enskog's theory.
 */
#ifndef CASES_CHANNEL_H
#define CASES_CHANNEL_H

#include "validate/cases/case.h"

/* The layers at a wall have died out within the margin. */
#define USUAL_WIDTH 18.0
#define WALL_MARGIN 3.0

typedef struct {
    fluid fluid;
    curve field[FIELDS]; /* along y */
} channel;

/* The standard error that a viscosity aims at, relative. */
double channel_precision(const vcase *c);

/* The resolution that leaves room for chance, when the standard error is `error`. */
double resolution_for(double error);

/* The fluid of `state` between thermal walls, in slabs that are D/2 wide. */
shsd_options channel_of(const vcase *c, shsd_options state, double width);

/* The run must have slabs of that width, and no probes. */
channel sample_between_walls(vcase *c, fluid_run run);

/* `entropy` is what the middle produces per area and time. A coefficient's relative variance is 2
 * over all that it produces, so the run lasts until its standard error is `error`. */
channel sample_channel(vcase *c, shsd_options options, double entropy, double error);

/* For a flux that is the same everywhere, or one that grows from zero at the centre. */
typedef enum { FLUX_UNIFORM, FLUX_LINEAR } flux_shape;

/* The constitutive law flux = -coefficient d(potential)/dy, with the first two as fields. */
typedef struct {
    int flux, potential;
    hnc_formula *enskog;
} transport_law;

extern const transport_law NEWTON, FOURIER;

trace channel_coefficient(vcase *c, const channel *ch, transport_law law, flux_shape shape);

/* The mean of a profile over the middle, or its slope there. */
trace middle_mean(const channel *ch, curve profile);
trace middle_slope(vcase *c, const channel *ch, curve profile);

/* At the density and temperature of the middle. */
double enskog_in_middle(vcase *c, const channel *ch, hnc_formula *enskog);

trace wall_column(vcase *c, const fluid *f, shsd_source which, size_t column);

#endif
