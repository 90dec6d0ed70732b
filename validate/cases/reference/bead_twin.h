/* A bead's results as docs/beads.md defines them, from the frames alone; and its mass and its two
 * distances of contact, from how it moves. */
#ifndef REFERENCE_BEAD_TWIN_H
#define REFERENCE_BEAD_TWIN_H

#include "validate/samplers/recording.h"

double ball_volume(double radius);
double bead_mass_of(const shsd_options *o);

/* All the results that the options ask for. Also "kt_error", and for free beads "mass",
 * "nearest_particle" and "nearest_bead", which the program does not print. */
void work_out_beads(const recording *r);

#endif
