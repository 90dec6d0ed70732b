/* For probes that sort the particles of a pure fluid into regions of their own. */
#ifndef CASES_REGIONS_H
#define CASES_REGIONS_H

#include "validate/cases/case.h"

/* The columns of a region: sums over its particles of 1, v and v^2. */
enum { REGION_NUMBER, REGION_FLUX, REGION_SQUARE = REGION_FLUX + 3, REGION_COLUMNS };

/* These three are for a probe's create(), its tally(), and as its sample(). */
shsd_status regions_open(observer *o, const world *w, size_t count);
void region_add(observer *o, size_t number, vec velocity);
shsd_status regions_sample(observer *o, const world *w, shsd_error *error);

/* The mean sums of the regions from `first` up to `end`, taken together. */
typedef struct {
    trace of[REGION_COLUMNS];
} region;

region regions_of(vcase *c, const fluid *f, const observer_type *probe, size_t first, size_t end);

static inline trace region_velocity(const region *r, int axis)
{
    return trace_ratio(r->of[REGION_FLUX + axis], r->of[REGION_NUMBER]);
}

/* About the region's mean velocity. */
trace region_temperature(const region *r);

/* Maxwell's slip length at a thermal surface, sqrt(pi / 2) eta / P, at kT = 1. */
double maxwell_slip_length(vcase *c, const shsd_options *state);

#endif
