#include <stdlib.h>

#include "api/simulation.h"
#include "config/time_step.h"

shsd_status shsd_results_create(const shsd_simulation *simulation, shsd_results **results,
                                shsd_error *error)
{
    if (results)
        *results = NULL;
    NOT_NULL(simulation, error);
    shsd_results *r = calloc(1, sizeof *r);
    for (size_t k = 0; r && k < simulation->observer_count; k++)
        observer_report(&simulation->observers[k], r);
    if (r && !r->failed)
        note_step_bias(&simulation->world, &simulation->engine.settings, &simulation->watch, r);
    shsd_status status = r && !r->failed ? SHSD_OK : OUT_OF_MEMORY(error);
    if (status == SHSD_OK && results)
        *results = r;
    else
        shsd_results_free(r);
    return status;
}

void shsd_results_free(shsd_results *results)
{
    if (results)
        results_close(results);
    free(results);
}

const char *shsd_results_note(const shsd_results *results, size_t index)
{
    return results ? notes_at(&results->notes, index) : NULL;
}

const char *shsd_number_name(const shsd_results *results, size_t index)
{
    return results && index < results->number_count ? results->numbers[index].name : NULL;
}

const char *shsd_curve_name(const shsd_results *results, size_t index)
{
    return results && index < results->curve_count ? results->curves[index].name : NULL;
}

shsd_status shsd_number(const shsd_results *results, const char *name, shsd_estimate *number,
                        shsd_error *error)
{
    NOT_NULL(results, error);
    NOT_NULL(name, error);
    const result_number *found = results_find_number(results, name);
    if (!found)
        return FAIL(error, SHSD_BAD_INPUT, "no number named '%s' was measured", name);
    if (number)
        *number = found->estimate;
    return SHSD_OK;
}

shsd_status shsd_curve(const shsd_results *results, const char *name, size_t *points,
                       const double **x, const shsd_estimate **y, shsd_error *error)
{
    NOT_NULL(results, error);
    NOT_NULL(name, error);
    const result_curve *found = results_find_curve(results, name);
    if (!found)
        return FAIL(error, SHSD_BAD_INPUT, "no curve named '%s' was measured", name);
    if (points)
        *points = found->points;
    if (x)
        *x = found->x;
    if (y)
        *y = found->y;
    return SHSD_OK;
}
