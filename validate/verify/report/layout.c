#include "validate/verify/report/layout.h"

#include <math.h>

typedef struct {
    double low, high;
} extent;

static const extent nothing = {INFINITY, -INFINITY};
static const inset_size small_inset = {0.66, 0.48}, large_inset = {0.72, 0.72};

/* fmin() and fmax() pass over a NaN. */
static void include(extent *e, double value)
{
    *e = (extent){fmin(e->low, value), fmax(e->high, value)};
}

/* NaN if the value has no place on the axis, or is so extreme that a range could overflow. */
static double along(const axis_layout *axis, double value)
{
    if (!(fabs(value) < 1e100))
        return NAN;
    if (!axis->logarithmic)
        return value;
    return value > 1e-100 ? log10(value) : NAN;
}

static bool has_place(plot_point p, const panel_layout *panel)
{
    return !isnan(along(&panel->x, p.x)) && !isnan(along(&panel->y, p.y));
}

bool has_points(const plot_dataset *dataset, const panel_layout *panel)
{
    for (size_t i = 0; i < dataset->count; i++)
        if (has_place(dataset->points[i], panel))
            return true;
    return false;
}

static void include_x(extent *e, const plot_record *plot, plot_panel which, const panel_layout *p)
{
    for (size_t d = 0; d < plot->dataset_count; d++) {
        const plot_dataset *set = &plot->datasets[d];
        for (size_t i = 0; set->panel == which && i < set->count; i++)
            if (has_place(set->points[i], p))
                include(e, along(&p->x, set->points[i].x));
    }
}

/* The heights at which the straight line from a to b crosses the ends of the window. */
static void include_crossings(extent *e, plot_point a, plot_point b, const panel_layout *p,
                              extent window)
{
    double xa = along(&p->x, a.x), xb = along(&p->x, b.x);
    double ya = along(&p->y, a.y), yb = along(&p->y, b.y);
    const double ends[] = {window.low, window.high};
    for (int i = 0; i < 2; i++)
        if ((xa - ends[i]) * (xb - ends[i]) < 0)
            include(e, ya + (yb - ya) * (ends[i] - xa) / (xb - xa));
}

/* The heights that a panel's points, bars and lines reach within a window of x. */
static extent heights(const plot_record *plot, plot_panel which, const panel_layout *p,
                      extent window)
{
    extent e = nothing;
    for (size_t d = 0; d < plot->dataset_count; d++) {
        const plot_dataset *set = &plot->datasets[d];
        for (size_t i = 0; set->panel == which && i < set->count; i++) {
            plot_point point = set->points[i];
            double x = along(&p->x, point.x);
            if (i > 0 && is_line(set->style))
                include_crossings(&e, set->points[i - 1], point, p, window);
            if (has_place(point, p) && x >= window.low && x <= window.high) {
                include(&e, along(&p->y, point.y));
                include(&e, along(&p->y, point.y - point.error));
                include(&e, along(&p->y, point.y + point.error));
            }
        }
    }
    return e;
}

/* Whether the ends differ by well over rounding. gnuplot 6 hangs on a step that rounding loses. */
static bool is_wide(const axis_layout *axis, extent e)
{
    return e.high - e.low > fmax(1e-12 * fabs(e.high), axis->logarithmic ? 1e-12 : 1e-100);
}

/* The range asked for, if it is one; otherwise that of the data, with a margin at each end. */
static void set_range(axis_layout *axis, const plot_axis *asked, extent data, double margin)
{
    extent fixed = nothing;
    include(&fixed, along(axis, asked->from));
    include(&fixed, along(axis, asked->to));
    if (is_wide(axis, fixed)) {
        data = fixed;
        margin = 0;
    } else if (data.low > data.high) {
        data = (extent){0, 1};
    } else if (!is_wide(axis, data)) {
        double half = axis->logarithmic || fabs(data.low) < 1e-90 ? 1 : 0.1 * fabs(data.low);
        data = (extent){data.low - half, data.high + half};
    }
    axis->from = data.low - margin * (data.high - data.low);
    axis->to = data.high + margin * (data.high - data.low);
}

/* The factor by which the y range must grow to leave a corner free; under 1 if it is free. */
static double crowding(const plot_record *plot, const panel_layout *main, bool right, bool top,
                       inset_size inset)
{
    const double spare = 0.03; /* symbols have a size */
    const axis_layout *x = &main->x, *y = &main->y;
    double width = (inset.width + spare) * (x->to - x->from);
    extent window = right ? (extent){x->to - width, x->to} : (extent){x->from, x->from + width};
    extent data = heights(plot, PANEL_MAIN, main, window);
    double reach = (top ? data.high - y->from : y->to - data.low) / (y->to - y->from);
    return fmin(fmax(reach, 0), 1) / (1 - inset.height - spare);
}

static void place_inset(plot_layout *layout, const plot_record *plot)
{
    panel_layout *main = &layout->panels[PANEL_MAIN];
    double least = INFINITY;
    for (int corner = 0; corner < 4; corner++) {
        bool right = corner % 2 == 0, top = corner < 2;
        double factor = crowding(plot, main, right, top, small_inset);
        if (factor < least) {
            least = factor;
            layout->inset_right = right;
            layout->inset_top = top;
        }
    }
    bool roomy = crowding(plot, main, layout->inset_right, layout->inset_top, large_inset) <= 1;
    layout->inset = roomy ? large_inset : small_inset;
    double growth = fmax(least - 1, 0) * (main->y.to - main->y.from);
    if (layout->inset_top)
        main->y.to += growth;
    else
        main->y.from -= growth;
}

plot_layout layout_plot(const plot_record *plot)
{
    const plot_axis *x[PANEL_COUNT] = {&plot->x, &plot->x, &plot->inset_x};
    const plot_axis *y[PANEL_COUNT] = {&plot->y, &plot->residual, &plot->inset_y};
    plot_layout layout = {0};
    extent widths[PANEL_COUNT] = {nothing, nothing, nothing};
    for (plot_panel i = 0; i < PANEL_COUNT; i++) {
        panel_layout *p = &layout.panels[i];
        p->x = (axis_layout){.label = x[i]->label, .logarithmic = x[i]->logarithmic};
        p->y = (axis_layout){.label = y[i]->label, .logarithmic = y[i]->logarithmic};
        include_x(&widths[i], plot, i, p);
        p->drawn = i == PANEL_MAIN || widths[i].low <= widths[i].high;
    }
    include_x(&widths[PANEL_MAIN], plot, PANEL_RESIDUAL, &layout.panels[PANEL_RESIDUAL]);
    widths[PANEL_RESIDUAL] = widths[PANEL_MAIN];

    for (plot_panel i = 0; i < PANEL_COUNT; i++) {
        panel_layout *p = &layout.panels[i];
        set_range(&p->x, x[i], widths[i], i == PANEL_INSET ? 0.05 : 0.025);
        extent data = heights(plot, i, p, (extent){p->x.from, p->x.to});
        if (i == PANEL_RESIDUAL && !p->y.logarithmic && data.low <= data.high)
            data = (extent){fmin(data.low, -data.high), fmax(data.high, -data.low)};
        set_range(&p->y, y[i], data, i == PANEL_MAIN ? 0.05 : 0.1);
    }
    if (layout.panels[PANEL_INSET].drawn)
        place_inset(&layout, plot);
    return layout;
}
