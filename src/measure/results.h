/* Named numbers and curves, which observers add to and users read. It starts zeroed. A failure to
 * add one sets `failed`. */
#ifndef MEASURE_RESULTS_H
#define MEASURE_RESULTS_H

#include "base/notes.h"
#include "base/series.h"

enum { RESULT_NAME = 72 };

typedef struct {
    char name[RESULT_NAME];
    shsd_estimate estimate;
    double *batches; /* see keeps_batches */
} result_number;

typedef struct {
    char name[RESULT_NAME];
    const char *x_name, *y_name; /* short, for a column's heading or an axis: "r", "g" */
    size_t points;
    double *x;
    shsd_estimate *y;
    double *batches; /* point after point */
} result_curve;

typedef struct shsd_results {
    /* If set, each value also keeps the SERIES_BATCHES numbers from which its error came, so that
     * the error of a combination of results can be found. */
    bool keeps_batches;

    result_number *numbers;
    size_t number_count;
    result_curve *curves;
    size_t curve_count;
    note_list notes;
    bool failed;         /* there was no memory for something */
    shsd_estimate spare; /* which then goes here */
} shsd_results;

/* Adds a number. The caller may amend what is returned, until it adds another. */
shsd_estimate *results_number(shsd_results *r, series_quantity q, const char *name, ...)
    __attribute__((format(printf, 3, 4)));

/* Adds a number that comes from no series here, and so has no batches. */
void results_given(shsd_results *r, const char *name, shsd_estimate estimate);

/* Begins a curve, and adds a point to the last one begun. */
void results_curve(shsd_results *r, const char *x_name, const char *y_name, const char *name, ...)
    __attribute__((format(printf, 4, 5)));
shsd_estimate *results_point(shsd_results *r, double x, series_quantity q);

/* NULL if there is none of that name. */
const result_number *results_find_number(const shsd_results *r, const char *name);
const result_curve *results_find_curve(const shsd_results *r, const char *name);

void results_close(shsd_results *r);

#endif
