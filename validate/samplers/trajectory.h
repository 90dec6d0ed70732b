/* Frames from outside as a sampled fluid, and the probes with which they are judged. */
#ifndef SAMPLERS_TRAJECTORY_H
#define SAMPLERS_TRAJECTORY_H

#include "api/analysis.h"
#include "validate/samplers/fluid.h"

/* The rows of an analysis, whose observers have the settings of `like`'s. */
fluid fluid_of_frames(vcase *c, const shsd_analysis *a, const fluid *like);

/* Per particle: the potential energy, the total energy, and their squares; and then the share of
 * frames in each bin of the first. The bins go round in a circle, since the mean is not known
 * beforehand: bin k holds the energies of k, k + ENERGY_BINS, ... times energy_bin_width(). */
extern const observer_type frame_energy_probe;
enum { COLUMN_ENERGY, COLUMN_TOTAL_ENERGY = 2, COLUMN_ENERGY_BINS = 4, ENERGY_BINS = 512 };

double energy_bin_width(const world *w);

/* The kinetic temperature and its square. Then, of the velocities' components about the centre of
 * mass, each over its root mean square in that frame: the mean square along each axis, the mean
 * fourth power, and the density in bins that lie evenly about zero. */
extern const observer_type frame_velocity_probe;
enum {
    COLUMN_TEMPERATURE,
    COLUMN_AXIS_SQUARES = 2,
    COLUMN_FOURTH_POWER = COLUMN_AXIS_SQUARES + 3,
    COLUMN_VELOCITY_BINS,
    VELOCITY_BINS = 20
};
static const double VELOCITY_BIN_WIDTH = 0.4;

/* Of a probe's column whose square is in the next. */
trace observed_variance(vcase *c, const fluid *f, const observer_type *probe, size_t column);

#endif
