/* A few samples, far apart, of the one quantity that shows whether a run's time step is too long:
 * the pressure that the positions give or, between walls, the temperature. It gives no result of
 * its own, and a resumed run begins it again. */
#ifndef MEASURE_BIAS_WATCH_H
#define MEASURE_BIAS_WATCH_H

#include "measure/observer.h"

typedef enum { WATCH_NOTHING, WATCH_PRESSURE, WATCH_TEMPERATURE } watch_kind;

typedef struct {
    watch_kind kind;
    double fewest; /* samples, for an error that can be trusted */
    uint64_t steps, due;
    double samples, mean, squares; /* the last about the mean */
} bias_watch;

bias_watch bias_watch_of(const world *w);

/* Collective. */
shsd_status bias_watch_step(bias_watch *watch, const world *w, shsd_error *error);

shsd_estimate bias_watch_mean(const bias_watch *watch);

#endif
