/* The plots of beads: the paper's Figure 6, tails, and the flow past one. */
#ifndef CASES_FIGURES_BEADS_H
#define CASES_FIGURES_BEADS_H

#include "validate/cases/common/bead_runs.h"

/* One fluid's C(t) at short times, and its tail in the inset. */
void draw_figure_6(vcase *c, const bead_sample *beads);

/* A tail alone, in the figure that TAIL_FIGURE defines: the data in wide bins, and the theory. */
void draw_tail(vcase *c, const figure *f, pen p, const bead_sample *beads);

/* The t^(-3/2) line and Langevin's exponential, which against t/t_visc are alike in every fluid. */
void draw_tail_limits(vcase *c, const figure *f, const bead_sample *beads);

#define TAIL_FIGURE(identifier, name, caption)                                                     \
    FIGURE(identifier, name, caption, "t / t_visc", "M C / kT", .logarithmic = LOG_X | LOG_Y,      \
           .x_range = {0.3, 6}, .y_range = {0.001, 0.2}, .lines = "full theory")

/* Runs it, and draws a map of it, and its profile beside that of Stokes flow. */
void draw_flow_past_held_bead(vcase *c, solvent which);

#endif
