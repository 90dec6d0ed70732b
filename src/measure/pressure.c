/* The virial theorem for impulses: p = 1 + (sum of r_ij . dp_i) / (3 N kT t).
 * A bond's impulses count like any others. Between walls or among solids there is no one density or
 * temperature, so p is not reported. */

#include "measure/observers.h"

enum { VIRIAL, COLLISIONS };

/* The scatter of fewer says little about their mean, and that of none says nothing. */
static const double FEWEST_COLLISIONS = 30;

typedef struct {
    bool uniform, collides;
    double exposure; /* particles times time, in one step */
} setup;

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    o->width = o->tally_count = 2;
    setup *known = observer_allocate(o, sizeof *known);
    if (!known)
        return OUT_OF_MEMORY(error);
    *known = (setup){.uniform = !flow_has_walls(&w->flow) && !w->flow.solids,
                     .collides = ceiling_at_speed(law_ceiling(&w->law), 1) > 0 || w->bonds.count,
                     .exposure = (double)w->count * o->plan.source.dt};
    return SHSD_OK;
}

static void add_virial(observer *o, const collision *events, size_t count)
{
    double virial = 0;
    for (size_t e = 0; e < count; e++)
        virial += vec_dot(events[e].separation, events[e].impulse);
    exact_add(&o->tallies[VIRIAL], virial);
}

static void collisions(observer *o, const collision *events, size_t count)
{
    add_virial(o, events, count);
    exact_add(&o->tallies[COLLISIONS], (double)count);
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    double exposure = (double)w->count * o->plan.source.dt * (double)o->waited;
    o->row[COLUMN_PRESSURE] = 1 + exact_value(o->tallies[VIRIAL]) / (3 * w->temperature * exposure);
    o->row[COLUMN_COLLISION_RATE] = 2 * exact_value(o->tallies[COLLISIONS]) / exposure;
    return SHSD_OK;
}

static void report(const observer *o, shsd_results *results)
{
    const setup *known = o->self;
    double rate = series_mean(o->series, COLUMN_COLLISION_RATE);
    double seen = rate * known->exposure * (double)o->series->rows / 2;
    bool enough = !known->collides || seen >= FEWEST_COLLISIONS;
    if (known->uniform)
        results_number(results, mean_of(o, COLUMN_PRESSURE), "compressibility_factor")->reliable &=
            enough;
    results_number(results, mean_of(o, COLUMN_COLLISION_RATE), "collision_rate")->reliable &=
        enough;
}

const observer_type pressure_observer = {.name = "pressure",
                                         .create = create,
                                         .collisions = collisions,
                                         .displacements = add_virial,
                                         .sample = sample,
                                         .report = report};
