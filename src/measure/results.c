#include "measure/results.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Room for one more than `count`. An array doubles when its length reaches a power of two. */
static void *grown(shsd_results *r, void *array, size_t count, size_t size)
{
    void *larger = count & (count - 1) ? array : realloc(array, (count ? 2 * count : 1) * size);
    r->failed |= !larger;
    return larger ? larger : array;
}

/* Appends its batches to *kept, which holds `count` sets. */
static shsd_estimate evaluate(shsd_results *r, series_quantity q, double **kept, size_t count)
{
    double batches[SERIES_BATCHES] = {0};
    shsd_estimate estimate = {0};
    r->failed |= quantity_estimate(q, batches, &estimate, NULL) != SHSD_OK;
    if (r->keeps_batches)
        *kept = grown(r, *kept, count, sizeof batches);
    if (r->keeps_batches && !r->failed)
        memcpy(*kept + count * SERIES_BATCHES, batches, sizeof batches);
    return estimate;
}

shsd_estimate *results_number(shsd_results *r, series_quantity q, const char *name, ...)
{
    r->numbers = grown(r, r->numbers, r->number_count, sizeof *r->numbers);
    if (r->failed)
        return &r->spare;
    result_number *number = &r->numbers[r->number_count++];
    number->batches = NULL;
    number->estimate = evaluate(r, q, &number->batches, 0);
    va_list arguments;
    va_start(arguments, name);
    vsnprintf(number->name, sizeof number->name, name, arguments);
    va_end(arguments);
    return &number->estimate;
}

void results_given(shsd_results *r, const char *name, shsd_estimate estimate)
{
    r->numbers = grown(r, r->numbers, r->number_count, sizeof *r->numbers);
    if (r->failed)
        return;
    result_number *number = &r->numbers[r->number_count++];
    *number = (result_number){.estimate = estimate};
    snprintf(number->name, sizeof number->name, "%s", name);
}

void results_curve(shsd_results *r, const char *x_name, const char *y_name, const char *name, ...)
{
    r->curves = grown(r, r->curves, r->curve_count, sizeof *r->curves);
    if (r->failed)
        return;
    result_curve *curve = &r->curves[r->curve_count++];
    *curve = (result_curve){.x_name = x_name, .y_name = y_name};
    va_list arguments;
    va_start(arguments, name);
    vsnprintf(curve->name, sizeof curve->name, name, arguments);
    va_end(arguments);
}

shsd_estimate *results_point(shsd_results *r, double x, series_quantity q)
{
    if (r->failed)
        return &r->spare;
    result_curve *c = &r->curves[r->curve_count - 1];
    c->x = grown(r, c->x, c->points, sizeof *c->x);
    c->y = grown(r, c->y, c->points, sizeof *c->y);
    if (r->failed)
        return &r->spare;
    c->x[c->points] = x;
    c->y[c->points] = evaluate(r, q, &c->batches, c->points);
    return &c->y[c->points++];
}

const result_number *results_find_number(const shsd_results *r, const char *name)
{
    for (size_t n = 0; n < r->number_count; n++)
        if (strcmp(r->numbers[n].name, name) == 0)
            return &r->numbers[n];
    return NULL;
}

const result_curve *results_find_curve(const shsd_results *r, const char *name)
{
    for (size_t c = 0; c < r->curve_count; c++)
        if (strcmp(r->curves[c].name, name) == 0)
            return &r->curves[c];
    return NULL;
}

void results_close(shsd_results *r)
{
    for (size_t n = 0; n < r->number_count; n++)
        free(r->numbers[n].batches);
    for (size_t c = 0; c < r->curve_count; c++) {
        free(r->curves[c].x);
        free(r->curves[c].y);
        free(r->curves[c].batches);
    }
    free(r->curves);
    free(r->numbers);
    notes_close(&r->notes);
}
