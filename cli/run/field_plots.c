#include "cli/run/field_plots.h"

#include "validate/verify/memory.h"
#include "validate/verify/report/report.h"

static const char *const AXES[] = {"x", "y", "z"};

typedef struct {
    arena memory;
    const observer *fields;
    const field_grid *grid;
    int across, up, normal;
} slice;

/* It is normal to the axis with the fewest cells; of equals, the last. */
static slice slice_of(const observer *fields)
{
    const field_grid *g = fields_grid(fields);
    int normal = g->cells[1] < g->cells[2] ? 1 : 2;
    normal = g->cells[0] < g->cells[normal] ? 0 : normal;
    return (slice){{0}, fields, g, normal == 0 ? 1 : 0, normal == 2 ? 1 : 2, normal};
}

static size_t cell_at(const slice *s, size_t column, size_t row)
{
    size_t at[3] = {0};
    at[s->across] = column;
    at[s->up] = row;
    at[s->normal] = s->grid->cells[s->normal] / 2;
    return at[0] + s->grid->cells[0] * (at[1] + s->grid->cells[1] * at[2]);
}

static plot_axis axis_of(const slice *s, int axis)
{
    return (plot_axis){AXES[axis], .to = (double)s->grid->cells[axis] * s->grid->spacing.at[axis]};
}

/* Zeros if there is no such array. */
static const double *values_of(slice *s, const field_array *array)
{
    double *values = arena_allocate(&s->memory, s->grid->count, sizeof(vec));
    if (array)
        fields_fill(s->fields, array, values);
    return values;
}

/* The component with the largest mean square. */
static int main_component(const slice *s, const double *velocities)
{
    double squares[3] = {0};
    for (size_t k = 0; k < 3 * s->grid->count; k++)
        squares[k % 3] += isnan(velocities[k]) ? 0 : velocities[k] * velocities[k];
    int axis = squares[1] > squares[0] ? 1 : 0;
    return squares[2] > squares[axis] ? 2 : axis;
}

static double mean_value(const plot_field *map)
{
    double sum = 0, count = 0;
    for (const field_cell *c = map->cells; c < map->cells + map->columns * map->rows; c++) {
        sum += isnan(c->value) ? 0 : c->value;
        count += !isnan(c->value);
    }
    return sum / fmax(1, count);
}

/* A cell that is mostly solid holds few particles, and its noise would set the scale of colours. */
static void draw_map(slice *s, const field_array *array, plot_record *plot)
{
    const double *values = values_of(s, array);
    const double *shares = values_of(s, fields_array_named(s->fields, "fluid_share"));
    bool is_vector = array->components == 3;
    int shown = is_vector ? main_component(s, values) : 0;
    plot_field *map = &plot->field;
    *map = (plot_field){.label =
                            is_vector ? arena_format(&s->memory, "u_%s", AXES[shown]) : array->name,
                        .arrow_label = is_vector ? "u" : NULL,
                        .columns = s->grid->cells[s->across],
                        .rows = s->grid->cells[s->up]};
    map->cells = arena_allocate(&s->memory, map->columns * map->rows, sizeof *map->cells);
    for (size_t k = 0; k < map->columns * map->rows; k++) {
        size_t cell = cell_at(s, k % map->columns, k / map->columns);
        const double *v = values + array->components * cell;
        map->cells[k] = shares[cell] < 0.5 ? (field_cell){NAN, 0, 0}
                        : is_vector        ? (field_cell){v[shown], v[s->across], v[s->up]}
                                           : (field_cell){*v, 0, 0};
    }
    map->neutral = is_vector ? 0 : mean_value(map);
    plot->x = axis_of(s, s->across);
    plot->y = axis_of(s, s->up);
}

static void draw_curves(slice *s, const field_array *array, int axis, plot_record *plot)
{
    const char *errors_name = arena_format(&s->memory, "%s_error", array->name);
    const double *values = values_of(s, array);
    const double *errors = values_of(s, fields_array_named(s->fields, errors_name));
    size_t width = array->components > 1 ? 3 : 1;
    for (size_t k = 0; k < width; k++) {
        plot_dataset set = {width > 1 ? arena_format(&s->memory, "u_%s", AXES[k]) : NULL,
                            .colour = (int)k + 1};
        for (size_t cell = 0; cell < s->grid->count; cell++)
            *APPEND(&s->memory, set.points, set.count) =
                (plot_point){((double)cell + 0.5) * s->grid->spacing.at[axis],
                             values[width * cell + k], errors[width * cell + k]};
        *APPEND(&s->memory, plot->datasets, plot->dataset_count) = set;
    }
    plot->x = axis_of(s, axis);
    plot->y.label = array->name;
}

static shsd_status plot_array(slice s, const field_array *array, const char *caption,
                              const char *folder, shsd_error *error)
{
    const size_t *cells = s.grid->cells;
    plot_record plot = {.name = arena_format(&s.memory, "fields-%s", array->name),
                        .caption = caption,
                        .typeset = true};
    if (cells[s.across] > 1 && cells[s.up] > 1)
        draw_map(&s, array, &plot);
    else
        draw_curves(&s, array, cells[s.up] > 1 ? s.up : s.across, &plot);
    shsd_status status = plot_write(&plot, folder, error);
    arena_release(&s.memory);
    return status;
}

shsd_status field_plots_write(const observer *fields, const char *caption, const char *folder,
                              shsd_error *error)
{
    const field_array *array = NULL;
    for (size_t k = 0; (array = fields_array(fields, k)); k++)
        if (!array->is_error && array->quantity != CELL_FLUID_SHARE)
            TRY(plot_array(slice_of(fields), array, caption, folder, error));
    return SHSD_OK;
}
