/* A time series of rows of numbers, in memory that does not grow with its length.
 *
 * Rows are summed in batches. When SERIES_BATCHES are full, neighbours merge and the batches
 * become twice as long. A series is one flat allocation, so a copy of its bytes saves it. */
#ifndef BASE_SERIES_H
#define BASE_SERIES_H

#include "shsd_base.h"

enum { SERIES_BATCHES = 256 };

#define NO_ESTIMATE ((shsd_estimate){.value = NAN, .error = NAN})

typedef struct {
    uint64_t width;        /* numbers in a row */
    uint64_t rows;         /* added so far */
    uint64_t batch_length; /* rows in a full batch */
    double sums[];         /* SERIES_BATCHES by width */
} series;

/* NULL if there is no memory. Release it with free(). */
series *series_create(size_t width);
size_t series_bytes(const series *s);
size_t series_begun_batches(const series *s);

void series_clear(series *s);
void series_add(series *s, const double *row);

/* Makes `part` the series of as many columns of `whole` as it has room for, from `first` on. */
void series_copy_columns(series *part, const series *whole, size_t first);

double series_mean(const series *s, size_t column);
shsd_estimate series_estimate(const series *s, size_t column);

/* Any smooth function of the columns' means, such as a ratio or a fit. Its error comes from the
 * jackknife over batches, and allows for correlation in time and between columns. */
typedef double series_function(const double *means, const void *context);
shsd_status series_derive(const series *s, series_function *f, const void *context,
                          shsd_estimate *result, shsd_error *error);

/* One of those two: f of the means, or if f is NULL the mean of `column`. */
typedef struct {
    const series *series;
    size_t column;
    series_function *f;
    const void *context;
} series_quantity;

/* Also gives its value in each full batch: for a function, the jackknife's pseudovalues. */
shsd_status quantity_estimate(series_quantity q, double batches[SERIES_BATCHES],
                              shsd_estimate *result, shsd_error *error);

#endif
