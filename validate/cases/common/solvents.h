/* The three fluids of the paper's Figures 4 and 6, which have about one kinematic viscosity. */
#ifndef CASES_SOLVENTS_H
#define CASES_SOLVENTS_H

#include "validate/cases/case.h"

/* In order of the speed of sound. */
typedef enum { MAXWELL_PHI_HALF, SHSD_PHI_HALF, SHSD_PHI_ONE, SOLVENTS } solvent;

extern const char *const solvent_names[SOLVENTS];

/* With no size and no step. */
extern const shsd_options solvents[SOLVENTS];

/* A reference value of that fluid, by its name in the table. */
trace solvent_value(vcase *c, solvent which, const char *name);

/* The viscosity that damps sound, from those values. */
trace solvent_longitudinal_viscosity(vcase *c, solvent which);

/* All that the continuum theories need, likewise. */
shsd_hydrodynamics measured_hydrodynamics(vcase *c, solvent which);

#endif
