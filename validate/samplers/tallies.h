/* For probes that only count, or add something up over collisions, a tally to a column. */
#ifndef SAMPLERS_TALLIES_H
#define SAMPLERS_TALLIES_H

#include "validate/samplers/fluid.h"

/* Such a probe's sample(). */
shsd_status sample_tallies(observer *o, const world *w, shsd_error *error);

/* The mean, over collisions, of what it added to a column. */
trace per_collision(vcase *c, const fluid *f, const observer_type *probe, size_t column);

/* The number of pairs that are closer than D. */
shsd_status count_overlaps(const world *w, double *overlaps, shsd_error *error);

#endif
