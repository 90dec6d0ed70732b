/* The particles whose displacements give the coefficient of diffusion. */
#ifndef MEASURE_TRACERS_H
#define MEASURE_TRACERS_H

#include "measure/helfand.h"
#include "measure/observer.h"
#include "measure/plateau.h"

/* They are evenly spaced in id, since a start may number its phases in turn. */
size_t tracer_count(const world *w);

/* The bytes of `positions` below. All but the last of its RUNGS + 1 rows must be kept. */
static inline size_t tracer_bytes(const world *w, size_t rows)
{
    return rows * tracer_count(w) * sizeof(vec);
}

/* Adds to o->row the displacements that end at this sample, which counts from the last gap.
 * `positions` has where each rung's stretch began, and then room for where the tracers are. */
void follow_tracers(observer *o, const world *w, uint64_t sample, vec *positions);

fluid_scales scales_of(const world *w);

#endif
