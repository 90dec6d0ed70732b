/* The plots of beads: the paper's Figure 6, tails, and the flow past one. */
#ifndef CASES_FIGURES_BEADS_H
#define CASES_FIGURES_BEADS_H

#include "validate/cases/common/bead_tail.h"

/* The main panel of Figure 6 ends at this time. */
static const double FIGURE_6_END = 2;

/* One fluid's C(t) at short times; and its tail, in the inset. */
void draw_figure_6(vcase *c, const bead_sample *beads);
void draw_figure_6_inset(vcase *c, const tail_sample *t);

/* The means of a curve at the tail's lags, in five bins that fill its window, against t / t_visc.
 */
curve tail_in_bins(vcase *c, const tail_sample *t, curve k);

/* A tail alone, in the figure that TAIL_FIGURE defines: the data in those bins, and the theory. */
void draw_tail(vcase *c, const figure *f, pen p, const tail_sample *t);

/* The t^(-3/2) line and Langevin's exponential, which against t/t_visc are alike in every fluid. */
void draw_tail_limits(vcase *c, const figure *f, const tail_sample *t);

#define TAIL_FIGURE(identifier, name, caption, from)                                               \
    FIGURE(identifier, name,                                                                       \
           caption " t_visc is the time that momentum takes to diffuse across it.", "t / t_visc",  \
           "M C / kT", "gap (%)", percent_off, LOG_X | LOG_Y, .x_range = {from, 5 * (from)},       \
           .y_range = {0.001, 0.05 / ((from) * (from))}, .lines = "full theory")

/* Runs it, and draws a map of it, and its profile beside that of Stokes flow. */
void draw_flow_past_held_bead(vcase *c, solvent which);

#endif
