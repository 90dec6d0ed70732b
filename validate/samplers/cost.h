/* Estimates of processor time, in seconds of one core. They order the jobs and tell the user how
 * long a run will take. `shsd compare` also sets the lengths of its runs by them, so a change here
 * changes its results at a given seed. */
#ifndef SAMPLERS_COST_H
#define SAMPLERS_COST_H

#include "config/options.h"
#include "measure/observer.h"

double step_cost(const shsd_options *options, const world *w, double dt);
double sweep_cost(const world *w);
double histogram_cost(const shsd_options *options, const world *w); /* of Monte Carlo's g(r) */

/* Of one sample. It is zero for the observers that cost much less than a step. */
double sample_cost(const observer_type *type, const shsd_options *options, const world *w);

#endif
