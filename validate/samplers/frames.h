/* Fitting an engine's step to the time between samples, which is a whole number of steps. */
#ifndef SAMPLERS_FRAMES_H
#define SAMPLERS_FRAMES_H

#include "config/engine.h"
#include "validate/samplers/fluid.h"

/* Samples exactly `interval` apart. The exact engine takes one step between them. Any other takes
 * the fewest that are at most 30% longer than its default, which allows for the faces of blocks
 * that these small boxes lack. */
static inline void sample_every(vcase *c, shsd_options *options, double interval)
{
    double longest =
        engine_of(options)->time_driven ? 1.3 * default_step_of(c, *options) : interval;
    options->dt = interval / ceil(interval / longest);
    options->sample_every = interval;
}

#endif
