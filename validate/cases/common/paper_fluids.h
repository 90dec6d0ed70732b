/* The fluids of the paper's Figure 1: chi = 1 at four densities. Several cases look at them, and
 * each is simulated once. */
#ifndef CASES_PAPER_FLUIDS_H
#define CASES_PAPER_FLUIDS_H

#include "validate/cases/case.h"

enum { PAPER_FLUIDS = 4 };

/* With the potential energy, g(r) and S(k). The dynamics is the exact engine's. */
fluid paper_fluid(vcase *c, int which);
fluid paper_fluid_by_monte_carlo(vcase *c, int which);

/* The same as paper_fluid(), but at the paper tier ten times as large, as the paper's is for S(k).
 */
fluid paper_fluid_for_waves(vcase *c, int which);

void note_paper_fluids(vcase *c, fluid any);

#endif
