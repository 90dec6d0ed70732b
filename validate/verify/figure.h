/* Showing a case's results: in figures, and in notes. */
#ifndef VERIFY_FIGURE_H
#define VERIFY_FIGURE_H

#include "validate/verify/curve.h"

enum { LOG_X = 1, LOG_Y = 2, LOG_RESIDUAL = 4 };

/* All of a figure but its data. It enters the report when something is first drawn in it. */
typedef struct {
    const char *name, *caption;        /* the first is the stem of its files */
    const char *x, *y, *residual;      /* the labels of the axes */
    trace (*comparison)(trace, trace); /* gives a residual: trace_sub, percent_off, ... */
    int logarithmic;                   /* LOG_X | LOG_Y | LOG_RESIDUAL */
    double x_range[2], y_range[2];     /* chosen from the data if they are left out */
    plot_axis inset_x, inset_y;
    const char *points, *open_points, *lines, *dashes; /* what the legend says each style means */
} figure;

/* FIGURE(PAIRS, "pair-correlation", "The caption.", "r / D", "g(r)", "gap (%)", percent_off); */
#define FIGURE(identifier, ...) static const figure identifier = {.name = __VA_ARGS__}

/* Points drawn with equal pens join one dataset. */
typedef struct {
    const char *label;
    int colour;
    plot_style style;
    plot_panel panel;
} pen;

/* Each takes a label or NULL, a colour, and optionally .panel. */
#define POINTS(...) ((pen){.style = STYLE_POINTS, .label = __VA_ARGS__})
#define OPEN(...) ((pen){.style = STYLE_OPEN_POINTS, .label = __VA_ARGS__})
#define LINE(...) ((pen){.style = STYLE_LINE, .label = __VA_ARGS__})
#define DASHED(...) ((pen){.style = STYLE_DASHED, .label = __VA_ARGS__})

/* The same colour and symbol, in the panel of residuals. */
pen residual_pen(pen p);

void draw_value(vcase *c, const figure *f, pen p, double x, double y);
void draw_point(vcase *c, const figure *f, pen p, double x, trace y);
void draw_curve(vcase *c, const figure *f, pen p, curve k);

/* The residuals alone, by the figure's comparison. */
void draw_residuals(vcase *c, const figure *f, pen p, curve measured, curve expected);

/* What was measured, and its residuals. The last adds what was expected, as a line. */
void draw_point_against(vcase *c, const figure *f, pen p, double x, trace measured, trace expected);
void draw_curve_against(vcase *c, const figure *f, pen p, curve measured, curve expected);
void draw_curve_and_line(vcase *c, const figure *f, pen p, curve measured, curve expected);

/* A horizontal line at y. */
void draw_level(vcase *c, const figure *f, pen p, double y, double from, double to);

/* y(x) from one x to another, in equal ratios if that axis is logarithmic: finely, or for a costly
 * function at few points. The rehearsal does not call it. */
typedef double plot_function(double x, const void *context);
void draw_function(vcase *c, const figure *f, pen p, plot_function *y, const void *context,
                   double from, double to);
void draw_costly_function(vcase *c, const figure *f, pen p, plot_function *y, const void *context,
                          double from, double to);

/* Fills the main panel, whose ranges the figure must give, with a colour map and arrows. `field`
 * has all but its cells, which take the function's values at their centres. */
void draw_field(vcase *c, const figure *f, plot_field field,
                field_cell (*function)(double x, double y, const void *context),
                const void *context);

/* For a note: "0.853(12)", and "+9.8% ± 0.7%". */
const char *with_error(vcase *c, trace measured);
const char *percent_above(vcase *c, trace measured, double predicted);

#endif
