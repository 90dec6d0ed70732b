/* The directions of collisions: of the line from one particle of the pair to the other. */
#ifndef CASES_DIRECTIONS_H
#define CASES_DIRECTIONS_H

#include "validate/cases/case.h"

/* Polynomials in the unit vector that average to zero on the sphere. A cube keeps the last two. */
typedef enum {
    HARMONIC_ZZ,
    HARMONIC_XX_YY,
    HARMONIC_XY,
    HARMONIC_YZ,
    HARMONIC_ZX,
    HARMONIC_AXIAL_4,
    HARMONIC_CUBIC_4,
    HARMONIC_CUBIC_6,
    HARMONICS
} harmonic;

extern const char *const harmonic_names[HARMONICS];

/* Scaled to a mean square of 1 on the sphere. */
double harmonic_at(harmonic h, vec unit);

extern const observer_type directions_probe;

/* These need the probe: the mean over collisions, and the density of the angle about the z axis,
 * folded into 0 to 90 degrees and scaled to a mean of 1. */
trace mean_harmonic(vcase *c, const fluid *f, harmonic h);
curve azimuths_of(vcase *c, const fluid *f);

#endif
