/* Integrals over the potential's force, which say how often pairs collide, how short a step must
 * be, and how long the virial takes to sample. */
#ifndef MODEL_FORCE_MOMENTS_H
#define MODEL_FORCE_MOMENTS_H

#include "model/potential.h"

enum { FORCE_OCTAVES = 52 };

/* With the volume element 4 pi r^2 dr. */
typedef struct {
    double force;                 /* of |u'| */
    double dilute_force;          /* of |u'| exp(-u) */
    double dilute_squared;        /* of u'^2 exp(-u) */
    double dilute_cubed;          /* of |u'|^3 exp(-u) */
    double leverage;              /* of r u'^2 exp(-u) */
    double excluded;              /* of 1 - exp(-u), where that is positive */
    double octave[FORCE_OCTAVES]; /* a table's dilute_force, where |u'| is from 2^k to 2^(k + 1) */
} force_moments;

force_moments moments_of(const potential *u);

/* The force, to within a factor of two, that all but this share of a table's collisions stay below.
 * It is at least 1. */
double force_rarely_passed(const force_moments *m, double share);

/* How many configurations it takes before the mean of -r u' has an error bar that can be trusted.
 * It is large for a table with a narrow jump, and zero for the built-in shapes. */
double samples_for_virial(const potential *u, double particles, double density);

#endif
