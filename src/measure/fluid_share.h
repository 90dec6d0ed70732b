/* How much of a cell the solids leave to the fluid. */
#ifndef MEASURE_FLUID_SHARE_H
#define MEASURE_FLUID_SHARE_H

#include "model/solids.h"

/* From 0 to 1, of the cell with that centre and those sides. There may be no solids. */
double fluid_share(const solids *s, vec centre, vec sides);

#endif
