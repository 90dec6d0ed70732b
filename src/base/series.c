#include "base/series.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/estimate.h"
#include "base/status.h"

static size_t bytes_for(size_t width)
{
    return sizeof(series) + SERIES_BATCHES * width * sizeof(double);
}

series *series_create(size_t width)
{
    series *s = calloc(1, bytes_for(width));
    if (s)
        *s = (series){.width = width, .batch_length = 1};
    return s;
}

size_t series_bytes(const series *s)
{
    return bytes_for(s->width);
}

static size_t full_batches(const series *s)
{
    return s->rows / s->batch_length;
}

size_t series_begun_batches(const series *s)
{
    return full_batches(s) + (s->rows % s->batch_length > 0);
}

void series_clear(series *s)
{
    memset(s->sums, 0, series_begun_batches(s) * s->width * sizeof(double));
    s->rows = 0;
    s->batch_length = 1;
}

static void merge_neighbours(series *s)
{
    size_t width = s->width, half = SERIES_BATCHES / 2;
    for (size_t b = 0; b < half; b++)
        for (size_t c = 0; c < width; c++)
            s->sums[b * width + c] = s->sums[2 * b * width + c] + s->sums[(2 * b + 1) * width + c];
    memset(s->sums + half * width, 0, half * width * sizeof(double));
    s->batch_length *= 2;
}

void series_add(series *s, const double *row)
{
    if (full_batches(s) == SERIES_BATCHES)
        merge_neighbours(s);
    double *batch = s->sums + full_batches(s) * s->width;
    for (size_t c = 0; c < s->width; c++)
        batch[c] += row[c];
    s->rows++;
}

void series_copy_columns(series *part, const series *whole, size_t first)
{
    part->rows = whole->rows;
    part->batch_length = whole->batch_length;
    for (size_t b = 0; b < SERIES_BATCHES; b++)
        memcpy(part->sums + b * part->width, whole->sums + b * whole->width + first,
               part->width * sizeof(double));
}

double series_mean(const series *s, size_t column)
{
    double sum = 0;
    for (size_t b = 0; b < series_begun_batches(s); b++)
        sum += s->sums[b * s->width + column];
    return s->rows ? sum / (double)s->rows : NAN;
}

static double batch_mean(const series *s, size_t batch, size_t column)
{
    return s->sums[batch * s->width + column] / (double)s->batch_length;
}

static shsd_status jackknife(series_quantity q, double *value, double *pseudovalues,
                             shsd_error *error)
{
    const series *s = q.series;
    double *means = calloc(2 * s->width, sizeof(double));
    if (!means)
        return OUT_OF_MEMORY(error);
    for (size_t c = 0; c < s->width; c++)
        means[c] = series_mean(s, c);
    *value = q.f(means, q.context);

    double *without = means + s->width, others = fmax(1, (double)full_batches(s) - 1);
    for (size_t b = 0; b < full_batches(s); b++) {
        for (size_t c = 0; c < s->width; c++)
            without[c] = means[c] - (batch_mean(s, b, c) - means[c]) / others;
        pseudovalues[b] = *value + others * (*value - q.f(without, q.context));
    }
    free(means);
    return SHSD_OK;
}

/* The error comes from the full batches; the value also counts the rows after them. */
shsd_status quantity_estimate(series_quantity q, double batches[SERIES_BATCHES],
                              shsd_estimate *result, shsd_error *error)
{
    double value = series_mean(q.series, q.column);
    if (q.f)
        TRY(jackknife(q, &value, batches, error));
    for (size_t b = 0; !q.f && b < full_batches(q.series); b++)
        batches[b] = batch_mean(q.series, b, q.column);
    *result = estimate_mean(batches, full_batches(q.series));
    result->value = value;
    return SHSD_OK;
}

shsd_estimate series_estimate(const series *s, size_t column)
{
    double batches[SERIES_BATCHES];
    shsd_estimate result = {0};
    quantity_estimate((series_quantity){s, .column = column}, batches, &result, NULL);
    return result;
}

shsd_status series_derive(const series *s, series_function *f, const void *context,
                          shsd_estimate *result, shsd_error *error)
{
    double batches[SERIES_BATCHES];
    return quantity_estimate((series_quantity){s, .f = f, .context = context}, batches, result,
                             error);
}
