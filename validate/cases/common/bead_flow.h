/* Pictures of the flow past a held bead. */
#ifndef CASES_BEAD_FLOW_H
#define CASES_BEAD_FLOW_H

#include "validate/cases/common/bead_runs.h"

/* A map of it, and its profile beside that of Stokes flow. */
void draw_flow_past_held_bead(vcase *c, solvent which);

#endif
