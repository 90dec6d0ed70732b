/* The particles whose displacements give the coefficients of diffusion. */
#ifndef MEASURE_TRACERS_H
#define MEASURE_TRACERS_H

#include "measure/followed.h"
#include "measure/helfand.h"
#include "measure/observer.h"
#include "measure/plateau.h"

typedef struct {
    followed followed;
    vec *positions; /* where each rung's stretch began, and then room for where they are */
} tracers;

/* Gives the observer the rows of helfand.h, and a field for the tracers' origins. Call
 * tracers_close() whether or not it succeeds. */
shsd_status tracers_open(tracers *t, observer *o, const world *w, shsd_error *error);
void tracers_close(tracers *t);

/* Adds to o->row the displacements that end at this sample, which counts from the last gap. */
void follow_tracers(tracers *t, observer *o, const world *w, uint64_t sample);

fluid_scales scales_of(const world *w);

#endif
