/* What collisions should do to one frame, summed over all its pairs. It is written from the options
 * and from docs/engines.md, and calls none of the code by which the engines collide. */
#ifndef SAMPLERS_DEFINED_RATES_H
#define SAMPLERS_DEFINED_RATES_H

#include "config/options.h"

typedef struct {
    double collision_rate, compressibility_factor;
} defined_rates;

/* `shape` is u(r) if the options have a table. The grid engine's p is not worked out. */
defined_rates rates_by_definition(const shsd_options *options, double (*shape)(double r),
                                  const world *w);

#endif
