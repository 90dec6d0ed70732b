/* The paper's two ideal I-DSMC fluids, each with both post-collision rules. */
#ifndef CASES_IDEAL_FLUIDS_H
#define CASES_IDEAL_FLUIDS_H

#include "validate/cases/case.h"

enum { IDEAL_FLUIDS = 4 };

extern const char *const ideal_fluid_names[IDEAL_FLUIDS];

/* With g(r) and S(k). */
fluid ideal_fluid(vcase *c, int which);

#endif
