/* Each result of a sweep against the first name, in a colour for each value of the others. */
#include <stdlib.h>

#include "cli/sweep/sweep.h"
#include "validate/verify/report/report.h"

enum { MOST_IN_LEGEND = 12 };

static int by_x(const void *one, const void *other)
{
    const plot_point *a = one, *b = other;
    return (a->x > b->x) - (a->x < b->x);
}

/* The state's own value, where it reports one: in a given box, phi is only near the one asked for.
 */
static double x_of(const sweep_axis *axis, size_t place, const json_t *state)
{
    const json_t *own = json_object_get(state, axis->key);
    return axis->component >= 0 && json_is_number(own) ? json_number_value(own) : axis->x[place];
}

/* The states of a family differ only in the first name. Open points have unreliable error bars. */
static plot_dataset dataset_of(arena *a, const sweep *s, const json_t *states, const char *key,
                               size_t family, plot_style style)
{
    const sweep_axis *axis = s->axes;
    plot_dataset set = {.style = style, .colour = (int)family + 1};
    for (size_t place = 0; place < axis->count; place++) {
        const json_t *state = json_array_get(states, place * axis->stride + family);
        shsd_estimate y = sweep_estimate(state, key);
        if (style == STYLE_LINE || y.reliable == (style == STYLE_POINTS))
            *APPEND(a, set.points, set.count) =
                (plot_point){x_of(axis, place, state), y.value, style == STYLE_LINE ? 0 : y.error};
    }
    if (set.count > 0)
        qsort(set.points, set.count, sizeof *set.points, by_x);
    return set;
}

static shsd_status plot_column(arena *a, const sweep *s, const json_t *states, const char *key,
                               const char *caption, shsd_error *error)
{
    static const plot_style styles[] = {STYLE_POINTS, STYLE_OPEN_POINTS, STYLE_LINE};
    plot_record plot = {key, caption, sweep_x_axis(a, s), {.label = key}, .datasets = NULL};
    size_t families = s->axes->stride;
    bool joined = s->axes->component >= 0 && s->axes->count > 1;
    for (size_t family = 0; family < families; family++) {
        const char *label = sweep_label(a, s, family, 1);
        for (size_t k = 0; k < (joined ? 3 : 2); k++) {
            plot_dataset set = dataset_of(a, s, states, key, family, styles[k]);
            if (set.count == 0)
                continue;
            if (styles[k] == STYLE_OPEN_POINTS)
                set.label = arena_format(a, "%s%sunreliable", label, *label ? ", " : "");
            else if (styles[k] == STYLE_POINTS && *label)
                set.label = label;
            if (families > MOST_IN_LEGEND)
                set.label = NULL;
            *APPEND(a, plot.datasets, plot.dataset_count) = set;
        }
    }
    return plot_write(&plot, s->request->out, error);
}

shsd_status sweep_plot(const sweep *s, json_t *states, const char *caption, shsd_error *error)
{
    arena *a = &s->request->memory;
    size_t count = 0;
    const sweep_column *columns = sweep_columns(a, s, states, &count);
    for (size_t k = 0; k < count; k++)
        if (columns[k].result)
            TRY(plot_column(a, s, states, columns[k].key, caption, error));
    return SHSD_OK;
}
