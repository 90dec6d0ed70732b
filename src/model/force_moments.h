/* Integrals over the potential's force, which say how often pairs collide, how short a step must
 * be, and how long the virial takes to sample. */
#ifndef MODEL_FORCE_MOMENTS_H
#define MODEL_FORCE_MOMENTS_H

#include "model/potential.h"

/* With the volume element 4 pi r^2 dr. */
typedef struct {
    double force;          /* of |u'| */
    double dilute_force;   /* of |u'| exp(-u) */
    double dilute_squared; /* of u'^2 exp(-u) */
    double dilute_cubed;   /* of |u'|^3 exp(-u) */
    double leverage;       /* of r u'^2 exp(-u) */
    double excluded;       /* of 1 - exp(-u), where that is positive */
    double dilute_pull;    /* dilute_force, where the pair attracts */
    double dilute_energy;  /* of |u| exp(-u) */
    double heaviest;       /* the largest exp(-u), and at least 1 */
} force_moments;

force_moments moments_of(const potential *u);

/* How many configurations it takes before the mean of -r u' has an error bar that can be trusted.
 * It is large for a table with a narrow jump, and zero for the built-in shapes. */
double samples_for_virial(const potential *u, double particles, double density);

#endif
