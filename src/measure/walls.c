/* What the walls feel, from every hit: the force of the fluid and the heat that it gives off, both
 * per area. Heat is the energy as seen from the wall, which leaves out the work of sliding. */

#include "measure/observers.h"

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)w, (void)error;
    o->width = (size_t)WALLS * WALL_COLUMNS;
    return SHSD_OK;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    double exposure = w->box.side.x * w->box.side.z * o->plan.source.dt;
    for (size_t which = 0; which < WALLS; which++) {
        const account *given = &w->latest.from[w->flow.walls[which].account];
        double *row = o->row + which * WALL_COLUMNS;
        for (int axis = 0; axis < 3; axis++)
            row[COLUMN_WALL_STRESS + axis] = -exact_value(given->momentum[axis]) / exposure;
        if (w->flow.walls[which].kind == SURFACE_THERMAL) /* the others take none but rounding */
            row[COLUMN_WALL_HEAT] =
                -account_energy(given, w->flow.walls[which].velocity) / exposure;
    }
    return SHSD_OK;
}

static void report(const observer *o, shsd_results *results)
{
    static const char *const columns[] = {"stress_x", "stress_y", "stress_z", "heat_flux"};
    for (size_t column = 0; column < o->width; column++)
        results_number(results, mean_of(o, column), "%s_wall_%s",
                       column < WALL_COLUMNS ? "lower" : "upper", columns[column % WALL_COLUMNS]);
}

const observer_type walls_observer = {
    .name = "walls", .needs = NEEDS_WALLS, .create = create, .sample = sample, .report = report};
