/* Boxes that the fast engine cuts into blocks. A small box is one block, and would hide all that
 * happens at the faces. These have the narrowest blocks that it makes, whose faces matter most. */
#ifndef CASES_BLOCKS_H
#define CASES_BLOCKS_H

#include "validate/cases/case.h"

/* A cube of eight blocks. */
vec box_of_eight_blocks(double phi);

/* Two blocks along x, in a box that is `width` wide along y and z. */
vec box_of_two_blocks(double phi, double width);

#endif
