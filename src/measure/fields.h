/* Density, velocity, temperature and composition on a grid over the box: one mean over all that was
 * measured, or one over each window of time. See docs/flows.md. */
#ifndef MEASURE_FIELDS_H
#define MEASURE_FIELDS_H

#include "measure/cell_moments.h"
#include "measure/observer.h"

enum { MOST_FIELD_CELLS = 1 << 20, FIELD_NAME = 40 };

extern const observer_type fields_observer;

/* Cells are numbered with x running fastest, and then y. */
typedef struct {
    size_t cells[3], count;
    vec spacing;
} field_grid;

/* A value, or the three components of one, for each cell. */
typedef struct {
    char name[FIELD_NAME];
    size_t components;
    cell_quantity quantity; /* of the first component */
    bool is_error;
} field_array;

const field_grid *fields_grid(const observer *o);

/* The arrays in turn, and NULL after the last. */
const field_array *fields_array(const observer *o, size_t index);
const field_array *fields_array_named(const observer *o, const char *name);

/* Of the mean so far, or of the last window that has ended. `values` takes them cell by cell. */
void fields_fill(const observer *o, const field_array *array, double *values);

/* What those values are means over. Steps are counted from the first that was measured. */
typedef struct {
    uint64_t samples, first_step, last_step;
} field_span;

field_span fields_span(const observer *o);

/* The steps in a window, or 0 if there is one mean. */
uint64_t fields_window(const observer *o);

/* Those of a window that is asked to last so long. It is rounded down, so that a run of n times
 * that length holds n of them. */
uint64_t fields_steps_within(double time, double dt);

#endif
