/* Probes of a fluid of two phases, which follow the one that is rich in B as it wanders. */
#ifndef MIXTURES_PHASES_H
#define MIXTURES_PHASES_H

#include "validate/cases/case.h"

/* For layers normal to y: the number of A in each slab, from the middle of B's layer to the middle
 * of A's, and then that of B. */
extern const observer_type layers_probe;
enum { HALF_SLABS = 16 };

/* For a drop: the densities of A and B and the pressure in each shell about its centre. The last
 * shell is all the rest of the box. */
typedef struct {
    curve density[2], pressure;
    double volume, mean_density[2]; /* of the box */
} drop;

enum { DROP_SHELLS = 20 };
static const double DROP_SHELL_WIDTH = 0.25;

/* It starts with all the B in a sphere. The box must hold the shells. */
drop sample_drop(vcase *c, shsd_options state, double warmup, double time);

/* The mean over the volume of the shells whose middles are from one radius to another. */
trace drop_mean(const drop *d, curve profile, double from, double to);

#endif
