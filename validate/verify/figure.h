/* Showing a case's results: in figures, and in notes. */
#ifndef VERIFY_FIGURE_H
#define VERIFY_FIGURE_H

#include "validate/verify/curve.h"

typedef struct {
    vcase *c;
    size_t index;
} figure;

/* Points drawn with equal pens join one dataset. */
typedef struct {
    const char *label;
    int colour;
    plot_style style;
    plot_panel panel;
} pen;

/* PEN(label, colour, style, panel), of which only the first is needed. */
#define PEN(...) ((pen){.label = __VA_ARGS__})
#define RESIDUAL_PEN(colour) PEN(NULL, (colour), STYLE_POINTS, PANEL_RESIDUAL)

/* The name, caption and axes come from `frame`. */
figure add_figure(vcase *c, plot_record frame);

void draw_point(figure f, pen p, double x, trace y);
void draw_value(figure f, pen p, double x, double y);
void draw_curve(figure f, pen p, curve k);

/* A horizontal line at y. */
void draw_level(figure f, pen p, double y, double from, double to);

/* In the residual panel, with a comparison such as trace_sub or percent_off. */
void draw_residuals(figure f, int colour, curve measured, trace (*comparison)(trace, trace),
                    curve expected);

/* f(x), finely, from one x to another; in equal ratios if that axis is logarithmic. */
void draw_function(figure f, pen p, double (*function)(double x, const void *context),
                   const void *context, double from, double to);

/* Fills the main panel, whose ranges the frame must give, with a colour map and arrows. `field`
 * has all but its cells, which take the function's values at their centres. */
void draw_field(figure f, plot_field field,
                field_cell (*function)(double x, double y, const void *context),
                const void *context);

/* A black entry in the legend that says what a style stands for. */
void explain_style(figure f, plot_style style, const char *label);

/* For a note: "0.853(12)", and "+9.8% ± 0.7%". */
const char *with_error(vcase *c, trace measured);
const char *percent_above(vcase *c, trace measured, double predicted);

#endif
