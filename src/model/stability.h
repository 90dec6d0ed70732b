/* A potential has thermodynamics only if the energy per particle is bounded below (Ruelle,
 * Statistical Mechanics: Rigorous Results, section 3.2). */
#ifndef MODEL_STABILITY_H
#define MODEL_STABILITY_H

#include "model/potential.h"

/* Refuses a tabulated potential if it finds a way for the fluid to collapse. A refusal is a proof;
 * a pass is not. */
shsd_status check_stability(const potential *u, shsd_error *error);

#endif
