/* The paper's two ideal I-DSMC fluids, each with both post-collision rules. */
#ifndef CASES_IDEAL_FLUIDS_H
#define CASES_IDEAL_FLUIDS_H

#include "validate/cases/case.h"

enum { IDEAL_FLUIDS = 4 };

extern const char *const ideal_fluid_names[IDEAL_FLUIDS];

/* With g(r) and S(k). */
fluid ideal_fluid(vcase *c, int which);

/* What the fixed energy does to the kernel's collision rate; and with it, 24 phi chi / sqrt(pi). */
double fixed_energy_factor(const fluid *f);
double ideal_collision_rate(const fluid *f);

#endif
