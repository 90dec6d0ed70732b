/* The ranges of a plot's axes, and where its inset goes. These are settled here and not by gnuplot,
 * so that panels align, the inset covers no data, and no data can leave an axis without a range. */
#ifndef REPORT_LAYOUT_H
#define REPORT_LAYOUT_H

#include "validate/verify/report/record.h"

/* from < to; on a logarithmic axis they are the logarithms. */
typedef struct {
    const char *label;
    bool logarithmic;
    double from, to;
} axis_layout;

typedef struct {
    bool drawn;
    axis_layout x, y;
} panel_layout;

/* As shares of the main panel's, labels included. */
typedef struct {
    double width, height;
} inset_size;

typedef struct {
    panel_layout panels[PANEL_COUNT];
    bool inset_right, inset_top;
    inset_size inset;
} plot_layout;

plot_layout layout_plot(const plot_record *plot);

/* Whether any point of the dataset has a place on these axes. */
bool has_points(const plot_dataset *dataset, const panel_layout *panel);

static inline bool is_line(plot_style style)
{
    return style == STYLE_LINE || style == STYLE_DASHED;
}

#endif
