/* Dissipative particle dynamics, written as plainly as the reference engine, to be timed beside it.
 * The scheme is velocity Verlet, with the pairs found through cells at every step. */
#ifndef SAMPLERS_DPD_H
#define SAMPLERS_DPD_H

#include "shsd_base.h"

/* The range, the mass and kT are 1, and the potential is repulsion (1 - r)^2 / 2. The box is a
 * cube, and must be 3 wide or more. */
typedef struct {
    size_t particles;
    double density, repulsion, friction, dt;
} dpd_settings;

typedef struct dpd dpd;

/* At random positions. */
dpd *dpd_create(dpd_settings settings, uint64_t seed);
void dpd_free(dpd *d);

void dpd_advance(dpd *d, uint64_t steps);

/* At this moment. The second is 1 plus the virial of the potential over 3N. */
double dpd_temperature(const dpd *d);
double dpd_compressibility_factor(const dpd *d);

#endif
