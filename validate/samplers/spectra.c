#include "validate/samplers/spectra.h"

#include <stdio.h>
#include <stdlib.h>

#include "api/simulation.h"
#include "base/status.h"
#include "measure/spectrum.h"
#include "model/time_scales.h"
#include "validate/samplers/layout.h"

/* One simulation may have two observers of one type: over particles, and in cells. */
typedef struct {
    shsd_options options[2];
    size_t observers, width;
    uint64_t warmup, batch; /* steps */
} spectra_plan;

static shsd_status observe(shsd_simulation *s, observer *observers, size_t count, uint64_t steps,
                           double *row, shsd_error *error)
{
    for (uint64_t step = 0; step < steps; step++) {
        TRY(shsd_warm_up(s, 1, error));
        for (size_t k = 0; k < count; k++)
            TRY(observer_after_step(&observers[k], &s->world, error));
    }
    for (size_t k = 0, first = 0; k < count; first += observers[k++].width)
        take_means(&observers[k], &(row_part){.first = first, .width = observers[k].width}, row);
    return SHSD_OK;
}

static shsd_status measure(shsd_simulation *s, const spectra_plan *plan, observer *observers,
                           size_t batches, double *rows, shsd_error *error)
{
    for (size_t k = 0; k < plan->observers; k++)
        TRY(observer_configure(&observers[k], &spectrum_observer, &plan->options[k], &s->world,
                               &s->engine.settings, error));
    TRY(shsd_warm_up(s, plan->warmup, error));
    TRY(observe(s, observers, plan->observers, observers->interval, rows,
                error)); /* half a segment */
    for (size_t b = 0; b < batches; b++)
        TRY(observe(s, observers, plan->observers, plan->batch, rows + b * plan->width, error));
    return SHSD_OK;
}

static shsd_status run_chain(const void *context, uint64_t seed, size_t batches, double *rows,
                             shsd_error *error)
{
    const spectra_plan *plan = context;
    shsd_simulation *s = NULL;
    TRY(create_for_chain(plan->options[0], seed, &s, error));
    observer observers[2] = {0};
    shsd_status status = measure(s, plan, observers, batches, rows, error);
    for (size_t k = 0; k < plan->observers; k++)
        observer_close(&observers[k]);
    shsd_free(s);
    return status;
}

static void release_observer(void *o)
{
    observer_close(o);
}

static const observer *planned_observer(vcase *c, const world *w, const shsd_options *options)
{
    observer *o = scratch(c, 1, sizeof *o);
    keep(c, o, release_observer);
    require(c, observer_configure(o, &spectrum_observer, options, w, planned_engine(c, options, w),
                                  &c->error));
    return o;
}

static wave_spectra wave_of(vcase *c, const observer *o, size_t n, const double *rows, size_t width)
{
    const spectrum_state *s = o->self;
    double k = s->modes.waves[n].wavenumber;
    return (wave_spectra){spectrometer_of(c->memory, s->segment, k, 1), k,
                          rows + n * spectrum_width(s->segment), width};
}

spectra sample_spectra(vcase *c, spectra_run run)
{
    const world *w = planned_world(c, &run.options);
    const observer *direct = planned_observer(c, w, &run.options), *celled = NULL;
    double dt = direct->plan.source.dt;
    spectra_plan *plan = scratch(c, 1, sizeof *plan);
    *plan = (spectra_plan){.options = {run.options, run.options},
                           .observers = 1,
                           .width = direct->width,
                           .warmup = (uint64_t)ceil(settling_time(w, true) / dt),
                           .batch = run.segments * direct->interval};
    const char *key = text(c, "spectra %s, %ju + %d x %ju steps", describe(c, &run.options),
                           (uintmax_t)plan->warmup, BATCHES, (uintmax_t)plan->batch);
    if (run.cell_wave) {
        snprintf(plan->options[1].waves, OPTION_TEXT, "%s", run.cell_wave);
        plan->options[1].cells = run.cells;
        celled = planned_observer(c, w, &plan->options[plan->observers++]);
        plan->width += celled->width;
        key = text(c, "%s, and %s in %ju cells", key, run.cell_wave, (uintmax_t)run.cells);
    }
    double time = BATCHES * (double)plan->batch * dt;
    double seconds = time * seconds_per_unit_time(c, run.options);
    const double *rows =
        perform(c, (experiment){key, run_chain, plan, plan->width, 1, seconds})->rows;

    spectra s = {
        w->box.side, w->count, world_density(w),
        dt,          time,     .count = ((const spectrum_state *)direct->self)->modes.count};
    s.waves = scratch(c, s.count, sizeof *s.waves);
    for (size_t n = 0; n < s.count; n++)
        s.waves[n] = wave_of(c, direct, n, rows, plan->width);
    if (celled)
        s.in_cells = wave_of(c, celled, 0, rows + direct->width, plan->width);
    return s;
}

static trace point_of(const wave_spectra *w, spectral_element e, size_t point)
{
    return column_of(w->rows, w->width, e * segment_points(w->spectrometer.segment) + point);
}

curve spectrum_of(vcase *c, const wave_spectra *w, spectral_element e, size_t points)
{
    curve k = {.variable = "ω"};
    for (size_t point = 0; point < points; point++)
        curve_append(c, &k, segment_frequency(w->spectrometer.segment, point),
                     point_of(w, e, point));
    return k;
}

curve llns_spectrum(vcase *c, const wave_spectra *w, const shsd_hydrodynamics *theory,
                    spectral_element e, size_t points)
{
    segment s = w->spectrometer.segment;
    double *values = scratch(c, spectrum_width(s), sizeof *values);
    require(c, expected_spectra(&w->spectrometer, theory, points, values, &c->error));
    curve k = {.variable = "ω"};
    for (size_t point = 0; point < points; point++)
        curve_append(c, &k, segment_frequency(s, point),
                     exactly(values[e * segment_points(s) + point]));
    return k;
}

trace static_element(const wave_spectra *w, spectral_element e)
{
    segment s = w->spectrometer.segment;
    trace sum = exactly(0);
    for (size_t point = 0; point < segment_points(s); point++)
        sum = trace_add(sum, point_of(w, e, point));
    return trace_scale(2 / ((double)s.samples * s.spacing), sum);
}

typedef struct {
    line_fit fit;
    line_property which;
} property_request;

static void property_at(const double *means, double *value, const void *context)
{
    const property_request *p = context;
    *value = fitted_property(&p->fit, means, p->which);
}

trace fitted(vcase *c, const wave_spectra *w, const shsd_hydrodynamics *guess, line_property which)
{
    size_t width = spectrum_width(w->spectrometer.segment);
    trace *columns = allocate(width, sizeof *columns), value = exactly(NAN);
    double *means = scratch(c, width, sizeof *means);
    for (size_t k = 0; k < width; k++) {
        columns[k] = column_of(w->rows, w->width, k);
        means[k] = trace_mean(columns[k]);
    }
    property_request p = {.which = which};
    if (fit_lines(c->memory, &w->spectrometer, means, lines_that_give(which), *guess, &p.fit,
                  NULL) == SHSD_OK)
        trace_apply(property_at, &p, columns, width, &value, 1);
    free(columns);
    return value;
}

trace log_ratio(trace x, trace y)
{
    return trace_log(trace_ratio(x, y));
}

void expect_line_shape(vcase *c, const char *name, curve measured, curve expected, criterion rule)
{
    curve residual = curve_combine(c, measured, log_ratio, expected);
    rule.floor = 1;
    expect_curve(c, name, residual, curve_like(c, residual, NULL), rule);
}

const char *describe_spectra(vcase *c, const spectra *s)
{
    segment by = s->waves->spectrometer.segment;
    return text(c,
                "%zu particles in a box of %g × %g × %g, at δt = %g for a time of %.0f, in Hann "
                "segments of %.0f",
                s->particles, s->side.x, s->side.y, s->side.z, s->dt, s->time,
                (double)by.samples * by.spacing);
}

void expect_rejected(vcase *c, const char *name, trace measured, double wrong, double tolerance)
{
    expect_above(c, name, trace_abs(trace_shift(trace_scale(1 / wrong, measured), -1)),
                 exactly(tolerance));
}
