/* What each solid feels, from every hit: the force of the fluid, and the heat that it takes in unit
 * time. */
#include "measure/obstacles.h"

#include "model/solids.h"

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    if (!w->flow.solids)
        return FAIL(error, SHSD_BAD_INPUT, "there are no obstacles to measure");
    o->width = w->flow.solids->count * OBSTACLE_COLUMNS;
    return SHSD_OK;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const solids *s = w->flow.solids;
    for (size_t k = 0; k < s->count; k++) {
        double *row = o->row + k * OBSTACLE_COLUMNS;
        for (int axis = 0; axis < 3; axis++)
            row[COLUMN_OBSTACLE_FORCE + axis] =
                -exact_value(s->latest[k].momentum[axis]) / o->plan.source.dt;
        if (w->flow.solid_surface.kind == SURFACE_THERMAL) /* the others take none but rounding */
            row[COLUMN_OBSTACLE_HEAT] = -exact_value(s->latest[k].energy) / o->plan.source.dt;
    }
    return SHSD_OK;
}

static void report(const observer *o, shsd_results *results)
{
    static const char *const columns[] = {"force_x", "force_y", "force_z", "heat"};
    for (size_t column = 0; column < o->width; column++)
        results_number(results, mean_of(o, column), "obstacle_%zu_%s",
                       column / OBSTACLE_COLUMNS + 1, columns[column % OBSTACLE_COLUMNS]);
}

const observer_type obstacles_observer = {
    .name = "obstacles", .create = create, .sample = sample, .report = report};
