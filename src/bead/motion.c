/* The beads' temperature, their drift through the fluid, and its force on them. */
#include <stdio.h>
#include <stdlib.h>

#include "bead/observers.h"

typedef struct {
    bool held, driven;
    double per_square_speed; /* M / 3 */
} setup;

/* The fluid's momentum follows from the ledger, without a look at every particle. */
static vec fluid_velocity(const world *w)
{
    double count = (double)w->count, mass = count + (double)free_beads_in(w) * w->beads->mass;
    account given = ledger_total(&w->received);
    vec all = vec_add(vec_scale(mass, w->boost), account_momentum(&given));
    return vec_scale(1 / count, vec_sub(all, beads_momentum(w)));
}

/* Particles at a density n hit a sphere at the rate n pi a^2 sqrt(8 kT / (pi mu)). */
static double contact_density(const world *w)
{
    const beads *b = w->beads;
    double per_reduced_mass = b->held ? 1 : 1 + 1 / b->mass;
    double swept = b->radius * b->radius * sqrt(8 * M_PI * w->temperature * per_reduced_mass);
    return (double)b->hits / ((double)b->count * w->dt * swept);
}

static shsd_status create(observer *o, const world *w, const shsd_options *options,
                          shsd_error *error)
{
    (void)options;
    TRY(needs_beads(o, w, error));
    o->width = BEAD_COLUMNS + 3; /* the last three are the velocity in the frame of the boost */
    setup *known = o->setup = malloc(sizeof *known);
    if (!known)
        return OUT_OF_MEMORY(error);
    *known = (setup){w->beads->held, w->flow.active, w->beads->mass / 3};
    return SHSD_OK;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const beads *b = w->beads;
    double count = (double)b->count;
    vec velocity = vec_scale(1 / (count * b->mass), beads_momentum(w)), fluid = fluid_velocity(w);
    o->row[COLUMN_BEAD_TEMPERATURE] = 2 * beads_kinetic_energy(w, w->boost) / (3 * count);
    o->row[COLUMN_CONTACT_DENSITY] = contact_density(w);
    for (int axis = 0; axis < 3; axis++) {
        o->row[COLUMN_BEAD_FORCE + axis] = b->impulse.at[axis] / (count * w->dt);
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

static shsd_status report_vector(const observer *o, const char *stem, size_t first,
                                 shsd_results *results, shsd_error *error)
{
    for (size_t axis = 0; axis < 3; axis++) {
        char name[RESULT_NAME];
        snprintf(name, sizeof name, "%s_%c", stem, "xyz"[axis]);
        TRY(results_add_number(results, name, series_estimate(o->series, first + axis), error));
    }
    return SHSD_OK;
}

static shsd_status report(const observer *o, shsd_results *results, shsd_error *error)
{
    const setup *known = o->setup;
    if (!known->held) {
        shsd_estimate temperature;
        TRY(series_derive(o->series, temperature_of, known, &temperature, error));
        TRY(results_add_number(results, "bead_temperature", temperature, error));
    }
    TRY(results_add_number(results, "bead_contact_density",
                           series_estimate(o->series, COLUMN_CONTACT_DENSITY), error));
    if (known->held)
        TRY(report_vector(o, "bead_force", COLUMN_BEAD_FORCE, results, error));
    return known->held || known->driven
               ? report_vector(o, "bead_velocity", COLUMN_BEAD_VELOCITY, results, error)
               : SHSD_OK;
}

const observer_type bead_observer = {
    .name = "bead", .in_flows = true, .create = create, .sample = sample, .report = report};
