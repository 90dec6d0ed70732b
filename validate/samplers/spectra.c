#include "validate/samplers/spectra.h"

#include <stdio.h>

#include "api/simulation.h"
#include "base/status.h"
#include "model/time_scales.h"
#include "validate/samplers/layout.h"
#include "validate/samplers/spectrum_coefficients.h"

/* One simulation may have two observers of one type. In a row, each has the number of segments that
 * ended in the batch, and then their mean. */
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
    for (observer *o = observers; o < observers + count; row += 1 + o++->width) {
        row[0] = (double)o->series->rows;
        if (o->series->rows)
            take_means(o, &(row_part){.first = 1, .width = o->width}, row);
    }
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

static observer *planned_observer(vcase *c, const world *w, const shsd_options *options)
{
    observer *o = scratch(c, 1, sizeof *o);
    keep(c, o, release_observer);
    require(c, observer_configure(o, &spectrum_observer, options, w, planned_engine(c, options, w),
                                  &c->error));
    return o;
}

/* Gives the observer the batches in which it had a segment, and returns how many segments those
 * are. A rehearsal needs only the names of the results. */
static uint64_t fill_series(const vcase *c, observer *o, const double *rows, size_t width)
{
    double segments = 0;
    for (const double *row = rows; row < rows + BATCHES * width && !c->rehearsal; row += width) {
        segments += row[0];
        if (row[0] > 0)
            series_add(o->series, row + 1);
    }
    return (uint64_t)segments;
}

/* What the program would report of those rows, wave by wave. */
static wave_spectra *waves_of(vcase *c, observer *o, const world *w, const double *rows,
                              size_t width)
{
    uint64_t segments = fill_series(c, o, rows, width);
    fluid *run = scratch(c, 1, sizeof *run);
    run->results = scratch(c, 1, sizeof *run->results);
    run->results->keeps_batches = true;
    keep_results(c, run->results);
    observer_report(o, run->results);
    const fitted_wave *fits = report_spectrum_coefficients(c->memory, o, w, run->results);
    require(c, run->results->failed ? OUT_OF_MEMORY(&c->error) : SHSD_OK);

    const mode_set *modes = &((const spectrum_state *)o->self)->modes;
    wave_spectra *waves = scratch(c, modes->count, sizeof *waves);
    for (size_t n = 0; n < modes->count; n++)
        waves[n] = (wave_spectra){modes->waves[n], modes->waves[n].wavenumber, fits[n].spectrometer,
                                  segments, run};
    return waves;
}

static shsd_options second_options(const spectra_run *run)
{
    shsd_options options = run->options;
    snprintf(options.waves, OPTION_TEXT, "%s", run->second.wave);
    options.cells = run->second.cells;
    if (run->second.segment > 0)
        options.segment = run->second.segment;
    return options;
}

spectra sample_spectra(vcase *c, spectra_run run)
{
    const world *w = planned_world(c, &run.options);
    observer *first = planned_observer(c, w, &run.options), *second = NULL;
    double dt = first->plan.source.dt;
    spectra_plan *plan = scratch(c, 1, sizeof *plan);
    *plan = (spectra_plan){.options = {run.options},
                           .observers = 1,
                           .width = 1 + first->width,
                           .warmup = (uint64_t)ceil(settling_time(w, true) / dt),
                           .batch = run.segments * first->interval};
    const char *key = text(c, "spectra %s, %ju + %d x %ju steps", describe(c, &run.options),
                           (uintmax_t)plan->warmup, BATCHES, (uintmax_t)plan->batch);
    if (run.second.wave) {
        plan->options[plan->observers++] = second_options(&run);
        second = planned_observer(c, w, &plan->options[1]);
        plan->width += 1 + second->width;
        key = text(c, "%s, and %s", key, describe(c, &plan->options[1]));
    }
    double time = BATCHES * (double)plan->batch * dt;
    double seconds = time * seconds_per_unit_time(c, run.options);
    const double *rows =
        perform(c, (experiment){key, run_chain, plan, plan->width, 1, seconds})->rows;

    spectra s = {.side = w->box.side,
                 .particles = w->count,
                 .density = world_density(w),
                 .dt = dt,
                 .time = time,
                 .count = ((const spectrum_state *)first->self)->modes.count,
                 .waves = waves_of(c, first, w, rows, plan->width)};
    if (second)
        s.second = *waves_of(c, second, w, rows + 1 + first->width, plan->width);
    return s;
}

curve spectrum_of(vcase *c, const wave_spectra *w, spectral_element e, size_t points)
{
    spectrum_label name = spectrum_name(&w->wave, spectral_elements[e].name);
    curve k = result_curve_of(c, w->run, name.text);
    k.variable = "ω";
    k.count = points;
    if (!c->rehearsal && w->segments < BATCHES) {
        const shsd_estimate *y = results_find_curve(w->run->results, name.text)->y;
        for (size_t i = 0; i < points; i++)
            k.y[i] = estimated(y[i]);
    }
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

trace static_element(vcase *c, const wave_spectra *w, spectral_element e)
{
    curve k = spectrum_of(c, w, e, segment_points(w->spectrometer.segment));
    trace sum = exactly(0);
    for (size_t i = 0; i < k.count; i++)
        sum = trace_add(sum, k.y[i]);
    return trace_scale((k.x[1] - k.x[0]) / M_PI, sum);
}

trace fitted(vcase *c, const wave_spectra *w, line_property which)
{
    spectrum_label name = spectrum_name(&w->wave, line_property_names[which]);
    if (c->rehearsal)
        return exactly(0);
    return results_find_number(w->run->results, name.text) ? result(c, w->run, name.text)
                                                           : exactly(NAN);
}

curve in_bands(vcase *c, curve k, size_t width)
{
    curve means = {.variable = k.variable};
    size_t bands = k.count / width;
    for (size_t band = 0; band < bands; band++) {
        size_t from = k.count * band / bands, to = k.count * (band + 1) / bands;
        trace mean = exactly(0);
        for (size_t i = from; i < to; i++)
            mean = trace_mix(1, mean, 1 / (double)(to - from), k.y[i]);
        curve_append(c, &means, (k.x[from] + k.x[to - 1]) / 2, mean);
    }
    return means;
}

trace log_ratio(trace x, trace y)
{
    return trace_log(trace_ratio(x, y));
}

void expect_line_shape(vcase *c, const char *name, curve measured, curve expected, size_t width,
                       criterion rule)
{
    curve residual = in_bands(c, curve_combine(c, measured, log_ratio, expected), width);
    rule.floor = 1;
    expect_curve(c, name, residual, curve_like(c, residual, NULL), rule);
}

const char *describe_spectra(vcase *c, const spectra *s)
{
    segment by = s->waves->spectrometer.segment;
    return text(c,
                "%zu particles in a box of %g × %g × %g, at δt = %g for a time of %.0f, cut into "
                "Hann-windowed segments of length %.0f",
                s->particles, s->side.x, s->side.y, s->side.z, s->dt, s->time,
                (double)by.samples * by.spacing);
}

void expect_rejected(vcase *c, const char *name, trace measured, double wrong, double tolerance)
{
    expect_above(c, name, trace_abs(trace_shift(trace_scale(1 / wrong, measured), -1)),
                 exactly(tolerance));
}
