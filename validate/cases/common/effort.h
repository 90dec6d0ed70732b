/* How a case grows with the tier when only its noise matters. */
#ifndef CASES_EFFORT_H
#define CASES_EFFORT_H

#include "validate/cases/case.h"

/* The length of a run, from that at the quick tier. */
static inline double lengthened(const vcase *c, double time)
{
    return time * by_tier(c, 1, 6.25, 64);
}

/* What a resolution then becomes, since noise falls as the square root of the length. */
static inline double sharpened(const vcase *c, double resolution)
{
    return resolution / sqrt(lengthened(c, 1));
}

#endif
