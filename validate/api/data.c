/* A user's numbers, as traces. */
#include <math.h>

#include "base/estimate.h"
#include "validate/api/guard.h"
#include "validate/api/objects.h"

/* What a public function was given. `point` makes the trace of one column of it. */
typedef struct source {
    trace (*point)(const struct source *s, size_t column);
    data_kind kind;
    const void *numbers;
    size_t rows, points;
    double *column; /* room for one, where that is needed */
} source;

static double sample_at(const source *s, size_t row, size_t column)
{
    return ((const double *)s->numbers)[row * s->points + column];
}

static const double *column_of(const source *s, size_t column)
{
    for (size_t row = 0; row < s->rows; row++)
        s->column[row] = sample_at(s, row, column);
    return s->column;
}

static trace exact_point(const source *s, size_t column)
{
    return exactly(sample_at(s, 0, column));
}

static trace estimated_point(const source *s, size_t column)
{
    shsd_estimate e = ((const shsd_estimate *)s->numbers)[column];
    e.reliable = e.reliable && isfinite(e.error);
    return estimated(e);
}

static trace replicated_point(const source *s, size_t column)
{
    return replicated(column_of(s, column), s->rows);
}

static trace short_series_point(const source *s, size_t column)
{
    return estimated(estimate_mean(column_of(s, column), s->rows));
}

/* Batches differ in length by a row at most. Each holds its rows' departures from the mean, over
 * the mean length. So every row counts, and counts equally. */
static trace series_point(const source *s, size_t column)
{
    double first = sample_at(s, 0, column), sum = 0, rows = (double)s->rows;
    for (size_t row = 0; row < s->rows; row++)
        sum += sample_at(s, row, column) - first;
    double mean = first + sum / rows;
    trace departures = exactly(0);
    for (size_t row = 0; row < s->rows; row++)
        departures.batch[(uint64_t)row * BATCHES / s->rows] += sample_at(s, row, column) - mean;
    return trace_shift(trace_scale(BATCHES / rows, departures), mean);
}

static shsd_data *new_data(shsd_report *report, data_kind kind, size_t points)
{
    shsd_data *d = arena_allocate(&report->memory, 1, sizeof *d);
    *d = (shsd_data){report, kind, points, arena_allocate(&report->memory, points, sizeof(trace))};
    return d;
}

static shsd_status convert(shsd_report *report, source s, shsd_data **data)
{
    shsd_data *d = new_data(report, s.kind, s.points);
    if (s.kind == ERROR_BARS)
        s.column = arena_allocate(&report->memory, s.rows, sizeof *s.column);
    for (size_t i = 0; i < s.points; i++)
        d->y[i] = s.point(&s, i);
    if (data)
        *data = d;
    return SHSD_OK;
}

static shsd_status check_size(const shsd_report *report, size_t points, shsd_error *error)
{
    NOT_NULL(report, error);
    if (points < 1 || points > MOST_POINTS)
        return FAIL(error, SHSD_BAD_INPUT, "data have 1 to %d points, not %zu", MOST_POINTS,
                    points);
    return SHSD_OK;
}

static shsd_status add_samples(shsd_report *report, source s, shsd_data **data, shsd_error *error)
{
    const void *samples = s.numbers;
    TRY(check_size(report, s.points, error));
    NOT_NULL(samples, error);
    if (s.rows < 2 || s.rows > INT32_MAX)
        return FAIL(error, SHSD_BAD_INPUT, "a mean with an error bar takes 2 to %d rows, not %zu",
                    INT32_MAX, s.rows);
    RETURN_GUARDED(convert(report, s, data), error);
}

shsd_status shsd_data_exact(shsd_report *report, const double *values, size_t points,
                            shsd_data **data, shsd_error *error)
{
    TRY(check_size(report, points, error));
    NOT_NULL(values, error);
    RETURN_GUARDED(convert(report, (source){exact_point, EXACT, values, 1, points, NULL}, data),
                   error);
}

static shsd_status check_estimates(const shsd_estimate *estimates, size_t points, shsd_error *error)
{
    NOT_NULL(estimates, error);
    for (size_t i = 0; i < points; i++)
        if (estimates[i].error < 0 || estimates[i].dof < 0)
            return FAIL(
                error, SHSD_BAD_INPUT,
                "estimate %zu has the error %g and %d degrees of freedom: neither may be negative",
                i, estimates[i].error, estimates[i].dof);
    return SHSD_OK;
}

shsd_status shsd_data_estimates(shsd_report *report, const shsd_estimate *estimates, size_t points,
                                shsd_data **data, shsd_error *error)
{
    TRY(check_size(report, points, error));
    TRY(check_estimates(estimates, points, error));
    source s = {estimated_point, ERROR_BARS, estimates, 1, points, NULL};
    RETURN_GUARDED(convert(report, s, data), error);
}

shsd_status shsd_data_series(shsd_report *report, const double *samples, size_t rows, size_t points,
                             shsd_data **data, shsd_error *error)
{
    source whole = {series_point, HISTORY, samples, rows, points, NULL};
    source brief = {short_series_point, ERROR_BARS, samples, rows, points, NULL};
    return add_samples(report, rows >= BATCHES ? whole : brief, data, error);
}

shsd_status shsd_data_replicas(shsd_report *report, const double *samples, size_t rows,
                               size_t points, shsd_data **data, shsd_error *error)
{
    source s = {replicated_point, ERROR_BARS, samples, rows, points, NULL};
    return add_samples(report, s, data, error);
}

typedef struct {
    shsd_data_function *f;
    const void *context;
} closure;

static void call_closure(const double *means, double *results, const void *context)
{
    const closure *c = context;
    *results = c->f(means, c->context);
}

static shsd_status derive(const shsd_data *series, closure c, shsd_data **data)
{
    shsd_data *d = new_data(series->report, HISTORY, 1);
    trace_apply(call_closure, &c, series->y, series->points, d->y, 1);
    if (data)
        *data = d;
    return SHSD_OK;
}

shsd_status shsd_data_derive(const shsd_data *series, shsd_data_function *f, const void *context,
                             shsd_data **data, shsd_error *error)
{
    NOT_NULL(series, error);
    NOT_NULL(f, error);
    if (series->kind != HISTORY)
        return FAIL(error, SHSD_BAD_INPUT, "a function of means needs a series of %d rows or more",
                    BATCHES);
    RETURN_GUARDED(derive(series, (closure){f, context}, data), error);
}

shsd_status shsd_data_point(const shsd_data *data, size_t point, shsd_estimate *estimate,
                            shsd_error *error)
{
    NOT_NULL(data, error);
    if (point >= data->points)
        return FAIL(error, SHSD_BAD_INPUT, "there is no point %zu: the last is %zu", point,
                    data->points - 1);
    if (estimate)
        *estimate = trace_estimate(data->y[point]);
    return SHSD_OK;
}

shsd_status check_data(const shsd_report *report, const shsd_data *data, const double *x,
                       shsd_error *error)
{
    if (data->report != report)
        return FAIL(error, SHSD_BAD_INPUT, "the data belong to another report");
    for (size_t i = 0; x && i < data->points; i++)
        if (!isfinite(x[i]))
            return FAIL(error, SHSD_BAD_INPUT, "x must be finite, but x[%zu] is %g", i, x[i]);
    return SHSD_OK;
}
