/* What becomes of a crystal that starts out of equilibrium. The error bars come from independent
 * replicas, so they hold however slow the change is. */
#ifndef SAMPLERS_REPLICAS_H
#define SAMPLERS_REPLICAS_H

#include "validate/samplers/fluid.h"
#include "validate/verify/figure.h"

enum { REPLICAS = 16, STAGES = BATCHES / REPLICAS };

typedef struct {
    shsd_options start;
    double length;     /* of each replica: a time, or for Monte Carlo sweeps */
    int samples;       /* in each stage after the first, which is the start itself */
    bool keeps_tuning; /* Monte Carlo, whose best step changes as a box freezes or melts */
} replica_run;

typedef struct {
    const double *rows;
} history;

history follow_dynamics(vcase *c, replica_run run);
history follow_monte_carlo(vcase *c, replica_run run);

/* One of the crystal observer's single numbers: its mean over the last `stages`. */
trace at_the_end(history h, size_t column, int stages);

/* Draws both methods' stages, and their difference, with x from 0 at the start to 1 at the end. */
void draw_histories(vcase *c, const figure *f, pen p, history shsd, history mc, size_t column);

#endif
