/* Named numbers and curves, which observers add to and users read. */
#ifndef MEASURE_RESULTS_H
#define MEASURE_RESULTS_H

#include "shsd.h"

enum { RESULT_NAME = 72, MOST_RESULT_NOTES = 8 };

typedef struct {
    char name[RESULT_NAME];
    shsd_estimate estimate;
} result_number;

typedef struct {
    char name[RESULT_NAME];
    const char *x_name, *y_name; /* short, for a column's heading or an axis: "r", "g" */
    size_t points;
    double *x;
    shsd_estimate *y;
} result_curve;

struct shsd_results {
    result_number *numbers;
    size_t number_count;
    result_curve *curves;
    size_t curve_count;
    shsd_error notes[MOST_RESULT_NOTES];
    size_t note_count;
};

shsd_status results_add_number(shsd_results *results, const char *name, shsd_estimate estimate,
                               shsd_error *error);

/* Takes the names and the number of points from *curve, and gives it the arrays to fill. */
shsd_status results_add_curve(shsd_results *results, result_curve *curve, shsd_error *error);

/* Where to explain() why a result is in doubt; NULL, which it accepts, if there is no room. */
shsd_error *results_new_note(shsd_results *results);

#endif
