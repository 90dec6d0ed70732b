#include "validate/cases/common/blocks.h"

#include "engine/fast/fast.h"

/* With a margin, since the number of particles is rounded. */
static double two_blocks_long(double phi)
{
    return ceil(10.05 * fast_shortest_cut_side(6 * phi / M_PI, 1)) / 10;
}

vec box_of_eight_blocks(double phi)
{
    double side = two_blocks_long(phi);
    return vec_of(side, side, side);
}

vec box_of_two_blocks(double phi, double width)
{
    return vec_of(two_blocks_long(phi), width, width);
}
