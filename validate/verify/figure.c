#include "validate/verify/figure.h"

#include <math.h>
#include <string.h>

#include "validate/verify/report/field.h"
#include "validate/verify/report/number.h"

enum { FINE_POINTS = 121, FEW_POINTS = 41 };

/* Its datasets are at first the empty ones that explain the styles in the legend. */
static plot_record *plot_of(vcase *c, const figure *f)
{
    for (size_t k = 0; k < c->record.plot_count; k++)
        if (strcmp(c->record.plots[k].name, f->name) == 0)
            return &c->record.plots[k];
    plot_record *plot = APPEND(c->memory, c->record.plots, c->record.plot_count);
    *plot = (plot_record){.name = f->name,
                          .caption = f->caption,
                          .x = {f->x, f->logarithmic & LOG_X, f->x_range[0], f->x_range[1]},
                          .y = {f->y, f->logarithmic & LOG_Y, f->y_range[0], f->y_range[1]},
                          .residual = {f->residual, f->logarithmic & LOG_RESIDUAL, 0, 0},
                          .inset_x = f->inset_x,
                          .inset_y = f->inset_y};
    const char *meanings[] = {f->points, f->open_points, f->lines, f->dashes};
    for (plot_style style = STYLE_POINTS; style <= STYLE_DASHED; style++)
        if (meanings[style])
            *APPEND(c->memory, plot->datasets, plot->dataset_count) =
                (plot_dataset){.label = meanings[style], .style = style};
    return plot;
}

static bool drawn_with(const plot_dataset *d, pen p)
{
    bool same_label = d->label && p.label ? strcmp(d->label, p.label) == 0 : d->label == p.label;
    return same_label && d->colour == p.colour && d->style == p.style && d->panel == p.panel;
}

/* A new one goes before the empty ones, which end the legend. */
static plot_dataset *dataset_for(vcase *c, plot_record *plot, pen p)
{
    for (size_t k = 0; k < plot->dataset_count; k++)
        if (drawn_with(&plot->datasets[k], p))
            return &plot->datasets[k];
    plot_dataset *d = APPEND(c->memory, plot->datasets, plot->dataset_count);
    for (; d > plot->datasets && d[-1].count == 0; d--)
        *d = d[-1];
    *d = (plot_dataset){.label = p.label, .panel = p.panel, .style = p.style, .colour = p.colour};
    return d;
}

static void add_point(vcase *c, const figure *f, pen p, plot_point point)
{
    plot_dataset *d = dataset_for(c, plot_of(c, f), p);
    *APPEND(c->memory, d->points, d->count) = point;
}

pen residual_pen(pen p)
{
    return (pen){NULL, p.colour, p.style, PANEL_RESIDUAL};
}

void draw_value(vcase *c, const figure *f, pen p, double x, double y)
{
    add_point(c, f, p, (plot_point){x, y, 0});
}

void draw_point(vcase *c, const figure *f, pen p, double x, trace y)
{
    shsd_estimate estimate = c->rehearsal ? (shsd_estimate){0} : trace_estimate(y);
    bool line = p.style == STYLE_LINE || p.style == STYLE_DASHED;
    add_point(c, f, p, (plot_point){x, estimate.value, line ? 0 : estimate.error});
}

void draw_curve(vcase *c, const figure *f, pen p, curve k)
{
    for (size_t i = 0; i < k.count; i++)
        draw_point(c, f, p, k.x[i], k.y[i]);
}

void draw_residuals(vcase *c, const figure *f, pen p, curve measured, curve expected)
{
    draw_curve(c, f, residual_pen(p), curve_combine(c, measured, f->comparison, expected));
}

void draw_point_against(vcase *c, const figure *f, pen p, double x, trace measured, trace expected)
{
    draw_point(c, f, p, x, measured);
    draw_point(c, f, residual_pen(p), x, f->comparison(measured, expected));
}

void draw_curve_against(vcase *c, const figure *f, pen p, curve measured, curve expected)
{
    draw_curve(c, f, p, measured);
    draw_residuals(c, f, p, measured, expected);
}

void draw_curve_and_line(vcase *c, const figure *f, pen p, curve measured, curve expected)
{
    draw_curve_against(c, f, p, measured, expected);
    draw_curve(c, f, LINE(NULL, p.colour), expected);
}

void draw_level(vcase *c, const figure *f, pen p, double y, double from, double to)
{
    draw_value(c, f, p, from, y);
    draw_value(c, f, p, to, y);
}

static void draw_sampled(vcase *c, const figure *f, pen p, plot_function *y, const void *context,
                         double from, double to, int points)
{
    const plot_record *plot = plot_of(c, f);
    bool by_ratio = (p.panel == PANEL_INSET ? plot->inset_x : plot->x).logarithmic && from > 0;
    for (int i = 0; i < points && !c->rehearsal; i++) {
        double share = (double)i / (points - 1);
        double x = by_ratio ? from * pow(to / from, share) : from + (to - from) * share;
        draw_value(c, f, p, x, y(x, context));
    }
}

void draw_function(vcase *c, const figure *f, pen p, plot_function *y, const void *context,
                   double from, double to)
{
    draw_sampled(c, f, p, y, context, from, to, FINE_POINTS);
}

void draw_costly_function(vcase *c, const figure *f, pen p, plot_function *y, const void *context,
                          double from, double to)
{
    draw_sampled(c, f, p, y, context, from, to, FEW_POINTS);
}

void draw_field(vcase *c, const figure *f, plot_field field,
                field_cell (*function)(double x, double y, const void *context),
                const void *context)
{
    plot_record *plot = plot_of(c, f);
    if (c->rehearsal)
        return;
    field.cells = scratch(c, field.columns * field.rows, sizeof *field.cells);
    plot->field = field;
    for (size_t i = 0; i < field.columns * field.rows; i++) {
        plot_point centre = cell_centre(plot, i);
        field.cells[i] = function(centre.x, centre.y, context);
    }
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
