/* The long-time tail of a bead's C(t), measured as its integral from one to three viscous times. */
#ifndef CASES_BEAD_TAIL_H
#define CASES_BEAD_TAIL_H

#include "validate/cases/common/bead_runs.h"

trace tail_of(vcase *c, const bead_sample *crowd);

/* Against the full theory, and against Langevin's exponential. */
void expect_tail(vcase *c, const char *name, const bead_sample *crowd);

/* Why the tail is not yet the t^(-3/2) line: each cause, sized from the theory. */
void note_tail(vcase *c, const char *name, const bead_sample *crowd);

/* Against t/t_visc, for logarithmic axes: the data in wide bins, and the full theory. */
void draw_tail(figure f, pen p, const bead_sample *crowd);

/* In these units the t^(-3/2) line and Langevin's exponential are the same in every fluid. */
void draw_tail_limits(figure f, plot_panel panel, const bead_sample *crowd);

#define TAIL_X_AXIS                                                                                \
    {                                                                                              \
        .label = "t / t_visc", .logarithmic = true, .from = 0.3, .to = 6                           \
    }
#define TAIL_Y_AXIS                                                                                \
    {                                                                                              \
        .label = "M C / kT", .logarithmic = true, .from = 0.001, .to = 0.2                         \
    }

#endif
