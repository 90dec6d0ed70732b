#include "validate/samplers/tallies.h"

#include "measure/pairs.h"

/* In the units of the collision rate, which counts each collision for both of its particles. */
shsd_status sample_tallies(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    double exposure = (double)w->count * o->plan.source.dt * (double)o->waited;
    for (size_t column = 0; column < o->width; column++)
        o->row[column] = 2 * exact_value(o->tallies[column]) / exposure;
    return SHSD_OK;
}

trace per_collision(vcase *c, const fluid *f, const observer_type *probe, size_t column)
{
    return trace_ratio(observed(c, f, probe, column), result(c, f, "collision_rate"));
}

static void add_pairs(void *total, const pair_list *pairs)
{
    *(double *)total += (double)pairs->count;
}

shsd_status count_overlaps(const world *w, double *overlaps, shsd_error *error)
{
    *overlaps = 0;
    return visit_pairs(w, 1, add_pairs, overlaps, error);
}
