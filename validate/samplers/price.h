/* Prices, in nominal seconds of one core, by which `shsd compare` sets the lengths of its runs, and
 * so their results. Unlike the estimates of cost.h they must stay as they are when the code gets
 * faster. */
#ifndef SAMPLERS_PRICE_H
#define SAMPLERS_PRICE_H

#include "validate/verify/case.h"

/* Of a unit of time in sample_limit(), and of a sweep in sample_monte_carlo(). */
double price_of_limit_time(vcase *c, shsd_options state);
double price_of_sweep(vcase *c, shsd_options state);

#endif
