#include "measure/results.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"

shsd_status results_add_number(shsd_results *results, const char *name, shsd_estimate estimate,
                               shsd_error *error)
{
    result_number *numbers =
        realloc(results->numbers, (results->number_count + 1) * sizeof *numbers);
    if (!numbers)
        return OUT_OF_MEMORY(error);
    results->numbers = numbers;
    result_number *number = &numbers[results->number_count++];
    snprintf(number->name, sizeof number->name, "%s", name);
    number->estimate = estimate;
    return SHSD_OK;
}

shsd_status results_add_curve(shsd_results *results, result_curve *curve, shsd_error *error)
{
    result_curve *curves = realloc(results->curves, (results->curve_count + 1) * sizeof *curves);
    if (!curves)
        return OUT_OF_MEMORY(error);
    results->curves = curves;
    curve->x = calloc(curve->points, sizeof *curve->x);
    curve->y = calloc(curve->points, sizeof *curve->y);
    curves[results->curve_count++] = *curve;
    return curve->x && curve->y ? SHSD_OK : OUT_OF_MEMORY(error);
}

shsd_error *results_new_note(shsd_results *results)
{
    return results->note_count < MOST_RESULT_NOTES ? &results->notes[results->note_count++] : NULL;
}

const char *shsd_results_note(const shsd_results *results, size_t index)
{
    return index < results->note_count ? results->notes[index].message : NULL;
}

void shsd_results_free(shsd_results *results)
{
    if (!results)
        return;
    for (size_t c = 0; c < results->curve_count; c++) {
        free(results->curves[c].x);
        free(results->curves[c].y);
    }
    free(results->curves);
    free(results->numbers);
    free(results);
}

const char *shsd_number_name(const shsd_results *results, size_t index)
{
    return index < results->number_count ? results->numbers[index].name : NULL;
}

const char *shsd_curve_name(const shsd_results *results, size_t index)
{
    return index < results->curve_count ? results->curves[index].name : NULL;
}

shsd_status shsd_number(const shsd_results *results, const char *name, shsd_estimate *number,
                        shsd_error *error)
{
    for (size_t n = 0; n < results->number_count; n++)
        if (strcmp(results->numbers[n].name, name) == 0) {
            *number = results->numbers[n].estimate;
            return SHSD_OK;
        }
    return FAIL(error, SHSD_BAD_INPUT, "no number named '%s' was measured", name);
}

shsd_status shsd_curve(const shsd_results *results, const char *name, size_t *points,
                       const double **x, const shsd_estimate **y, shsd_error *error)
{
    for (size_t c = 0; c < results->curve_count; c++)
        if (strcmp(results->curves[c].name, name) == 0) {
            *points = results->curves[c].points;
            *x = results->curves[c].x;
            *y = results->curves[c].y;
            return SHSD_OK;
        }
    return FAIL(error, SHSD_BAD_INPUT, "no curve named '%s' was measured", name);
}
