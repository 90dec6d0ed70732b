/* The beads' temperature, their drift through the fluid, and its force on them. */

#include "measure/observers.h"

typedef struct {
    bool held, driven;
    double per_square_speed; /* M / 3 */
} setup;

/* The fluid's momentum follows from the ledger, without a look at every particle. */
static vec fluid_velocity(const world *w)
{
    account given = ledger_total(&w->received);
    vec all = vec_add(vec_scale(world_mass(w), w->boost), account_momentum(&given));
    return vec_scale(1 / world_fluid_mass(w), vec_sub(all, beads_momentum(&w->beads)));
}

/* Particles at a density n hit a sphere at the rate n pi a^2 sqrt(8 kT / (pi mu)). */
static double swept_volume(const world *w, double mass)
{
    const bead_set *b = &w->beads;
    double per_reduced_mass = b->held ? 1 / mass : 1 / mass + 1 / b->mass;
    return b->radius * b->radius * sqrt(8 * M_PI * w->temperature * per_reduced_mass);
}

/* Hits are not counted by species, so this takes them to touch the bead in their overall shares. */
static double contact_density(const world *w, double dt)
{
    const bead_set *b = &w->beads;
    double swept = w->species.count ? 0 : swept_volume(w, 1);
    for (size_t a = 0; a < w->species.count; a++)
        swept +=
            (double)w->species.members[a] / (double)w->count * swept_volume(w, w->species.mass[a]);
    return (double)b->hits / ((double)b->count * dt * swept);
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    o->width = BEAD_COLUMNS + 3; /* the last three are the velocity in the frame of the boost */
    setup *known = observer_allocate(o, sizeof *known);
    if (!known)
        return OUT_OF_MEMORY(error);
    *known = (setup){w->beads.held, w->flow.active, w->beads.mass / 3};
    return SHSD_OK;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const bead_set *b = &w->beads;
    double count = (double)b->count;
    vec velocity = vec_scale(1 / (count * b->mass), beads_momentum(&w->beads)),
        fluid = fluid_velocity(w);
    o->row[COLUMN_BEAD_TEMPERATURE] = 2 * beads_kinetic_energy(&w->beads, w->boost) / (3 * count);
    o->row[COLUMN_CONTACT_DENSITY] = contact_density(w, o->plan.source.dt);
    for (int axis = 0; axis < 3; axis++) {
        o->row[COLUMN_BEAD_FORCE + axis] = b->impulse.at[axis] / (count * o->plan.source.dt);
        o->row[COLUMN_BEAD_VELOCITY + axis] = velocity.at[axis] - fluid.at[axis];
        o->row[BEAD_COLUMNS + axis] = velocity.at[axis] - w->boost.at[axis];
    }
    return SHSD_OK;
}

/* A steady drift is not heat. */
static double temperature_of(const double *means, const void *context)
{
    const setup *known = context;
    const double *drift = means + BEAD_COLUMNS;
    double square = known->driven ? vec_square(vec_of(drift[0], drift[1], drift[2])) : 0;
    return means[COLUMN_BEAD_TEMPERATURE] - known->per_square_speed * square;
}

static void report(const observer *o, shsd_results *results)
{
    const setup *known = o->self;
    if (!known->held)
        results_number(results, function_of(o, temperature_of, known), "bead_temperature");
    results_number(results, mean_of(o, COLUMN_CONTACT_DENSITY), "bead_contact_density");
    if (species_least_mass(&o->species) < (1 - 1e-9) * species_mean_mass(&o->species))
        explain(
            notes_new(&results->notes),
            "bead_contact_density comes from the rate of hits, in which light species count for "
            "more: it is off if some species gathers at the beads. Their profile is not");
    for (size_t axis = 0; axis < 3 && known->held; axis++)
        results_number(results, mean_of(o, COLUMN_BEAD_FORCE + axis), "bead_force_%c", "xyz"[axis]);
    for (size_t axis = 0; axis < 3 && (known->held || known->driven); axis++)
        results_number(results, mean_of(o, COLUMN_BEAD_VELOCITY + axis), "bead_velocity_%c",
                       "xyz"[axis]);
}

const observer_type bead_observer = {
    .name = "bead", .needs = NEEDS_BEADS, .create = create, .sample = sample, .report = report};
