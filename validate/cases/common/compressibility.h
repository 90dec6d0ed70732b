/* The two routes to the compressibility, which agree in a thermodynamically consistent fluid. */
#ifndef CASES_COMPRESSIBILITY_H
#define CASES_COMPRESSIBILITY_H

#include "validate/cases/case.h"

typedef fluid sampler(vcase *c, fluid_run run);

/* `run`, measuring the long waves that s0_from_fluctuations() needs. A time-driven engine must
 * have its step set. */
fluid sample_long_waves(vcase *c, sampler *sample, fluid_run run);

/* S(k -> 0) from `s`, which is S(k) on the shells of `f`: a parabola in k^2 through 1/S. */
trace s0_from_fluctuations(vcase *c, const fluid *f, curve s);

/* 1 / (p + phi dp/dphi), from runs like `run` at densities a share `step` above and below its own.
 * p is the result that `key` names. */
trace s0_from_difference(vcase *c, sampler *sample, fluid_run run, double step, const char *key);

/* The same with a step of a fifth, and p from the collisions. */
trace s0_from_pressure(vcase *c, sampler *sample, fluid_run run);

/* The factor by which so wide a difference is off, when it is tried on HNC. */
double bias_of_s0_from_pressure(vcase *c, shsd_options state);

#endif
