/* The process with no error from a time step, by whichever of two methods is quicker. See
 * docs/engines.md. */
#include <stdlib.h>

#include "base/status.h"
#include "engine/exact/methods.h"
#include "engine/exact/trials/plan.h"
#include "model/hard_start.h"
#include "model/time_scales.h"

/* Nanoseconds, timed as those of trials/plan.c were. A search of the neighbouring cells has a fixed
 * cost, and one for each particle in a cube as wide as the range. */
static const double SEARCH_COST = 200, CROWD_COST = 350, TABLE_CROWD_COST = 700;
static const double TRIED_COLLISION_COST = 120;

/* Both particles of a collision are searched for again, and about one more whose partner it was. At
 * each step every particle has half a search, and at each crossing between cells a third of one. */
static double cost_of_events(const world *w, double dt, double collisions)
{
    double range = w->law.range, crowd = world_density(w) * range * range * range;
    double search = SEARCH_COST + crowd * (w->law.potential.table ? TABLE_CROWD_COST : CROWD_COST);
    double crossings = 2.4 * sqrt(w->temperature / species_mean_mass(&w->species)) / range;
    return search * (3 * collisions + 0.5 / dt + crossings / 3);
}

/* Trials cost in proportion to the largest force, and events to the collisions that there are. */
const engine_type *exact_method_for(const world *w, double dt)
{
    if (w->flow.active || w->beads.count)
        return &exact_by_trials;
    if (has_hard_core(w))
        return &exact_by_events;
    trial_plan plan;
    plan_laws(w, &plan);
    plan_trials(w, dt, w->temperature, &plan);
    double collisions = rough_collision_rate(w) / 2;
    double by_trials = plan.cost + TRIED_COLLISION_COST * collisions;
    return by_trials < cost_of_events(w, dt, collisions) ? &exact_by_trials : &exact_by_events;
}

typedef struct {
    const engine_type *method;
    void *self;
} exact;

static shsd_status create(const world *w, const engine_settings *settings, void **self,
                          shsd_error *error)
{
    exact *e = *self = calloc(1, sizeof *e);
    if (!e)
        return OUT_OF_MEMORY(error);
    e->method = exact_method_for(w, settings->dt);
    return e->method->create(w, settings, &e->self, error);
}

static shsd_status step(void *self, world *w, double dt, const collision_sink *sink,
                        shsd_error *error)
{
    exact *e = self;
    return e->method->step(e->self, w, dt, sink, error);
}

static void destroy(void *self)
{
    exact *e = self;
    if (e->self)
        e->method->destroy(e->self);
    free(e);
}

const engine_type exact_engine = {create, step, destroy, .moves_beads = true,
                                  .takes = WITH_SPECIES | WITH_BONDS | WITH_SOLIDS};
