#include "validate/verify/figure.h"

#include <math.h>
#include <string.h>

#include "validate/verify/report/field.h"
#include "validate/verify/report/number.h"

enum { FUNCTION_POINTS = 121 };

figure add_figure(vcase *c, plot_record frame)
{
    *APPEND(c->memory, c->record.plots, c->record.plot_count) = frame;
    return (figure){c, c->record.plot_count - 1};
}

static bool drawn_with(const plot_dataset *d, pen p)
{
    bool same_label = d->label && p.label ? strcmp(d->label, p.label) == 0 : d->label == p.label;
    return same_label && d->colour == p.colour && d->style == p.style && d->panel == p.panel;
}

static plot_dataset *dataset_for(figure f, pen p)
{
    plot_record *plot = &f.c->record.plots[f.index];
    for (size_t k = 0; k < plot->dataset_count; k++)
        if (drawn_with(&plot->datasets[k], p))
            return &plot->datasets[k];
    plot_dataset *d = APPEND(f.c->memory, plot->datasets, plot->dataset_count);
    *d = (plot_dataset){.label = p.label, .panel = p.panel, .style = p.style, .colour = p.colour};
    return d;
}

static void add_point(figure f, pen p, plot_point point)
{
    plot_dataset *d = dataset_for(f, p);
    *APPEND(f.c->memory, d->points, d->count) = point;
}

void draw_point(figure f, pen p, double x, trace y)
{
    if (f.c->rehearsal)
        return;
    shsd_estimate estimate = trace_estimate(y);
    bool line = p.style == STYLE_LINE || p.style == STYLE_DASHED;
    add_point(f, p, (plot_point){x, estimate.value, line ? 0 : estimate.error});
}

void draw_value(figure f, pen p, double x, double y)
{
    add_point(f, p, (plot_point){x, y, 0});
}

void draw_curve(figure f, pen p, curve k)
{
    for (size_t i = 0; i < k.count; i++)
        draw_point(f, p, k.x[i], k.y[i]);
}

void draw_level(figure f, pen p, double y, double from, double to)
{
    draw_value(f, p, from, y);
    draw_value(f, p, to, y);
}

void draw_residuals(figure f, int colour, curve measured, trace (*comparison)(trace, trace),
                    curve expected)
{
    draw_curve(f, RESIDUAL_PEN(colour), curve_combine(f.c, measured, comparison, expected));
}

void draw_function(figure f, pen p, double (*function)(double x, const void *context),
                   const void *context, double from, double to)
{
    const plot_record *plot = &f.c->record.plots[f.index];
    bool by_ratio = (p.panel == PANEL_INSET ? plot->inset_x : plot->x).logarithmic && from > 0;
    for (int i = 0; i < FUNCTION_POINTS && !f.c->rehearsal; i++) {
        double share = (double)i / (FUNCTION_POINTS - 1);
        double x = by_ratio ? from * pow(to / from, share) : from + (to - from) * share;
        draw_value(f, p, x, function(x, context));
    }
}

void draw_field(figure f, plot_field field,
                field_cell (*function)(double x, double y, const void *context),
                const void *context)
{
    if (f.c->rehearsal)
        return;
    plot_record *plot = &f.c->record.plots[f.index];
    field.cells = scratch(f.c, field.columns * field.rows, sizeof *field.cells);
    plot->field = field;
    for (size_t i = 0; i < field.columns * field.rows; i++) {
        plot_point centre = cell_centre(plot, i);
        field.cells[i] = function(centre.x, centre.y, context);
    }
}

void explain_style(figure f, plot_style style, const char *label)
{
    dataset_for(f, PEN(label, 0, style));
}

const char *with_error(vcase *c, trace measured)
{
    return text(c, "%s", estimate_text(trace_estimate(measured)).text);
}

const char *percent_above(vcase *c, trace measured, double predicted)
{
    shsd_estimate e = trace_estimate(percent_off(measured, exactly(predicted)));
    return text(c, "%+.1f%% ± %.1f%%", e.value, e.error);
}
