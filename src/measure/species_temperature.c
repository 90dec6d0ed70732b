/* The kinetic temperature of each species. See docs/mixtures.md. */
#include "measure/observers.h"
#include "model/shear.h"

static bool is_stirred(const flow *f)
{
    return !vec_is_zero(f->force) || !vec_is_zero(f->walls[LOWER_WALL].velocity) ||
           !vec_is_zero(f->walls[UPPER_WALL].velocity);
}

bool species_have_temperatures(const world *w)
{
    return w->species.count > 1 && !is_stirred(&w->flow) && vec_is_zero(w->beads.force) &&
           (vec_is_zero(w->boost) || !world_is_driven(w));
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    if (!species_have_temperatures(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the fluid is driven, so its flow would count as heat; the profiles give the "
                    "temperature in a flow");
    o->width = o->tally_count = o->species.count;
    observer_pace(o, w, 0.25);
    return SHSD_OK;
}

static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        exact_add(&o->tallies[species_of(w, p)],
                  mass_of(w, p) * vec_square(thermal_velocity(w, p)));
    return SHSD_OK;
}

/* Where the total momentum is fixed, a particle lacks its own share m / M of thermal motion. */
static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    bool momentum_fixed = !w->flow.active && beads_moving(&w->beads) == w->beads.count;
    for (size_t a = 0; a < o->width; a++) {
        double share = momentum_fixed ? 1 - o->species.mass[a] / world_mass(w) : 1;
        if (o->species.members[a])
            o->row[a] = exact_value(o->tallies[a]) / (3 * (double)o->species.members[a] * share);
    }
    return SHSD_OK;
}

static void report(const observer *o, shsd_results *results)
{
    for (size_t a = 0; a < o->width; a++)
        if (o->species.members[a])
            results_number(results, mean_of(o, a), "temperature_%s", o->species.name[a]);
}

const observer_type species_observer = {.name = "species",
                                        .needs = NEEDS_SPECIES,
                                        .create = create,
                                        .tally = tally,
                                        .sample = sample,
                                        .report = report};
