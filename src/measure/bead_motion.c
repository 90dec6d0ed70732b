/* The beads' temperature, their drift through the fluid, and its force on them. */

#include "measure/observers.h"

typedef struct {
    bool held, driven;
    double per_square_speed; /* M / 3 */
} setup;

/* The frame in which a bead's drift is given: that of the box if it has walls or obstacles, and
 * otherwise the fluid's, whose momentum follows from the ledger without a look at every particle.
 */
static vec frame_velocity(const world *w)
{
    if (flow_has_surfaces(&w->flow))
        return vec_of(0, 0, 0);
    account given = ledger_total(&w->received);
    vec all = vec_add(vec_scale(world_mass(w), w->boost), account_momentum(&given));
    return vec_scale(1 / world_fluid_mass(w), vec_sub(all, beads_momentum(&w->beads)));
}

/* Particles at a density n hit a sphere at the rate n pi a^2 sqrt(8 kT / (pi mu)). */
static double contact_density(const world *w, double dt)
{
    const bead_set *b = &w->beads;
    double swept = b->radius * b->radius * sqrt(8 * M_PI * w->temperature);
    return b->exposure / ((double)b->count * dt * swept);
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
        frame = frame_velocity(w);
    o->row[COLUMN_BEAD_TEMPERATURE] = 2 * beads_kinetic_energy(&w->beads, w->boost) / (3 * count);
    o->row[COLUMN_CONTACT_DENSITY] = contact_density(w, o->plan.source.dt);
    for (int axis = 0; axis < 3; axis++) {
        o->row[COLUMN_BEAD_FORCE + axis] = b->impulse.at[axis] / (count * o->plan.source.dt);
        o->row[COLUMN_BEAD_VELOCITY + axis] = velocity.at[axis] - frame.at[axis];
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
    for (size_t axis = 0; axis < 3 && known->held; axis++)
        results_number(results, mean_of(o, COLUMN_BEAD_FORCE + axis), "bead_force_%c", "xyz"[axis]);
    for (size_t axis = 0; axis < 3 && (known->held || known->driven); axis++)
        results_number(results, mean_of(o, COLUMN_BEAD_VELOCITY + axis), "bead_velocity_%c",
                       "xyz"[axis]);
}

const observer_type bead_observer = {
    .name = "bead", .needs = NEEDS_BEADS, .create = create, .sample = sample, .report = report};
