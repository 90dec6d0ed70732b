/* The long-time tail of a bead's C(t): its size and its exponent, over a window of lags. */
#ifndef CASES_BEAD_TAIL_H
#define CASES_BEAD_TAIL_H

#include "validate/cases/common/bead_runs.h"

typedef struct {
    bead_sample beads;
    double viscous_time;
    double from, to;        /* the window, in viscous times */
    curve measured, theory; /* M C/kT, at the lags that span it */
} tail_sample;

/* Free beads that share the cost of a box: the paper's, or `scale` times as large. */
tail_sample sample_tail(vcase *c, solvent which, double scale, bead_surface_kind kind);
void note_tail_run(vcase *c, const tail_sample *t);

/* The least-squares factor between a curve at those lags and the t^(-3/2) line. */
trace tail_size(vcase *c, const tail_sample *t, curve k);

/* Of the power law that fits it. */
trace tail_exponent(vcase *c, const tail_sample *t, curve k);

/* The size against the theory's, and against that of Langevin's exponential. A note says why the
 * theory is not yet the line. */
void expect_tail(vcase *c, const char *name, const tail_sample *t);

#endif
