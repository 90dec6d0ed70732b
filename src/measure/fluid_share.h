/* How much of a cell the solids leave to the fluid. */
#ifndef MEASURE_FLUID_SHARE_H
#define MEASURE_FLUID_SHARE_H

#include "model/world.h"

/* From 0 to 1, of the cell with that centre and those sides. */
double fluid_share(const world *w, vec centre, vec sides);

#endif
