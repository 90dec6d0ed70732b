/* Setting particles and beads. The new world is built beside the old one, and takes its place only
 * when its engine and observers are open, so a refusal changes nothing. */
#include <stdlib.h>
#include <string.h>

#include "api/simulation.h"
#include "api/user_observer.h"
#include "config/engine.h"
#include "config/solids.h"
#include "config/start_given.h"
#include "config/start_velocities.h"
#include "config/time_step.h"
#include "model/solids.h"

typedef struct {
    const double *positions, *velocities;
} given_arrays;

/* All that is made from a world. Observers that are left zeroed go on as they are. */
typedef struct {
    stepper engine;
    observer observers[MOST_OBSERVERS];
} replacements;

/* The copy has arrays of its own, even after a failure, with the particles in the order of id. */
static shsd_status copy_world(const world *w, world *copy, shsd_error *error)
{
    size_t beads = w->beads.count;
    *copy = *w;
    copy->room = w->count;
    copy->particles = particles_create(w->count);
    copy->beads.each = beads ? calloc(beads, sizeof(particle)) : NULL;
    copy->bonds.each = calloc(w->bonds.count + 1, sizeof(bond)); /* whose wraps may change */
    if (copy->bonds.each && w->bonds.count)
        memcpy(copy->bonds.each, w->bonds.each, w->bonds.count * sizeof(bond));
    if (!copy->particles || !copy->bonds.each || (beads && !copy->beads.each))
        return OUT_OF_MEMORY(error);
    if (beads)
        memcpy(copy->beads.each, w->beads.each, beads * sizeof(particle));
    return world_fetch(w, 0, w->count, copy->particles, error);
}

static shsd_status change_world(const world *old, world *w, given_arrays fluid, given_arrays beads,
                                shsd_error *error)
{
    TRY(take_given(&w->box, w->particles, w->count, "particle", fluid.positions, fluid.velocities,
                   error));
    TRY(take_given(&w->box, w->beads.each, w->beads.count, "bead", beads.positions,
                   beads.velocities, error));
    for (size_t k = 0; w->beads.held && k < w->beads.count; k++)
        if (!vec_is_zero(w->beads.each[k].velocity))
            return FAIL(error, SHSD_BAD_INPUT, "bead %zu is held, so its velocity must be zero", k);
    if (fluid.positions)
        keep_molecules_whole(w, old->particles);
    if (fluid.positions || beads.positions)
        TRY(check_given_positions(w, error));
    if (fluid.positions)
        TRY(clear_solids(w, false, NULL, error));
    w->received = (ledger){0};
    return keep_velocities(w, error);
}

/* An observer may have copied the world's kT or boost when it was opened. So it is opened again,
 * as from a checkpoint. */
static shsd_status open_again(const observer *o, const world *w, observer *fresh, shsd_error *error)
{
    TRY(observer_open_planned(fresh, &o->plan, w, error));
    bool alike = fresh->width == o->width && fresh->field_count == o->field_count;
    for (size_t f = 0; f < o->field_count; f++)
        alike &= fresh->fields[f].bytes == o->fields[f].bytes;
    if (!alike)
        return FAIL(error, SHSD_BAD_INPUT, "--measure %s cannot go on at kT = %g", o->plan.name,
                    w->temperature);
    return SHSD_OK;
}

static shsd_status open_replacements(const shsd_simulation *s, bool rescaled, replacements *r,
                                     shsd_error *error)
{
    TRY(engine_plan(&s->options, &s->world, s->engine.settings.dt, &r->engine.settings, error));
    TRY(stepper_open(&r->engine, &s->world, error));
    for (size_t k = 0; rescaled && k < s->observer_count; k++)
        if (s->observers[k].plan.type != &user_observer)
            TRY(open_again(&s->observers[k], &s->world, &r->observers[k], error));
    return SHSD_OK;
}

#define SWAP(a, b)                                                                                 \
    do {                                                                                           \
        __typeof__(a) first_ = (a);                                                                \
        (a) = (b);                                                                                 \
        (b) = first_;                                                                              \
    } while (0)

/* The observer takes the settings of `fresh`, and keeps what it has measured. */
static void take_settings_of(observer *o, observer *fresh)
{
    for (size_t f = 0; f < o->field_count; f++)
        if (o->fields[f].data != &o->step) {
            memcpy(fresh->fields[f].data, o->fields[f].data, o->fields[f].bytes);
            o->fields[f].data = fresh->fields[f].data;
        }
    SWAP(o->self, fresh->self);
}

static void use_replacements(shsd_simulation *s, replacements *r)
{
    SWAP(s->engine, r->engine);
    for (size_t k = 0; k < s->observer_count; k++) {
        observer *o = &s->observers[k];
        if (r->observers[k].self)
            take_settings_of(o, &r->observers[k]);
        if (o->plan.type->after_gap)
            o->plan.type->after_gap(o);
    }
}

/* A program may set the velocities at every step, and needs to be told only once. */
static shsd_error *note_once(note_list *notes, const char *opening)
{
    for (size_t k = 0; k < notes->count; k++)
        if (strncmp(notes_at(notes, k), opening, strlen(opening)) == 0)
            return NULL;
    return notes_new(notes);
}

static void note_new_temperature(shsd_simulation *s, const world *old)
{
    static const char too_hot[] = "the velocities that were set have kT =";
    static const char mixed[] = "the averages mix two states:";
    const double margin = 1.15, noticeable = 0.01;
    const world *w = &s->world;
    const engine_settings *method = &s->engine.settings;
    if (method->type->time_driven && w->temperature > old->temperature &&
        w->temperature > margin * (s->options.temperature > 0 ? s->options.temperature : 1) &&
        method->dt > margin * default_time_step(w, method))
        explain(note_once(&s->notes, too_hot),
                "%s %.3g, any flow included, for which the step of %g is too long: give --dt %.2g",
                too_hot, w->temperature, method->dt, default_time_step(w, method));
    if (s->observers[0].series->rows > 0 &&
        fabs(w->temperature / old->temperature - 1) > noticeable)
        explain(note_once(&s->notes, mixed),
                "%s kT was changed from %.4g to %.4g after measuring had begun", mixed,
                old->temperature, w->temperature);
}

/* On success the worlds are exchanged. Engines may point into the world, so it is put in place
 * before they are opened. */
static shsd_status replace_world(shsd_simulation *s, world *other, shsd_error *error)
{
    replacements *r = calloc(1, sizeof *r);
    if (!r)
        return OUT_OF_MEMORY(error);
    bool rescaled = other->temperature != s->world.temperature ||
                    !vec_is_zero(vec_sub(other->boost, s->world.boost));
    SWAP(s->world, *other);
    shsd_status status = open_replacements(s, rescaled, r, error);
    if (status == SHSD_OK)
        use_replacements(s, r);
    else
        SWAP(s->world, *other);
    stepper_close(&r->engine);
    for (size_t k = 0; k < s->observer_count; k++)
        observer_close(&r->observers[k]);
    free(r);
    return status;
}

static shsd_status set_state(shsd_simulation *s, given_arrays fluid, given_arrays beads,
                             shsd_error *error)
{
    if (s->failed)
        return FAIL(error, SHSD_BAD_INPUT, "this simulation failed earlier, and cannot go on");
    if (team_size(s->world.team) > 1)
        return FAIL(error, SHSD_BAD_INPUT, "particles can be set on one rank only");
    world other;
    shsd_status status = copy_world(&s->world, &other, error);
    if (status == SHSD_OK)
        status = change_world(&s->world, &other, fluid, beads, error);
    if (status == SHSD_OK)
        status = replace_world(s, &other, error);
    if (status == SHSD_OK) {
        s->first = world_balance(&s->world);
        solids_clear_accounts(s->world.flow.solids);
        note_new_temperature(s, &other);
    }
    free(other.particles);
    free(other.beads.each);
    free(other.bonds.each);
    return status;
}

shsd_status shsd_set_particles(shsd_simulation *simulation, const double *positions,
                               const double *velocities, shsd_error *error)
{
    NOT_NULL(simulation, error);
    return set_state(simulation, (given_arrays){positions, velocities}, (given_arrays){0}, error);
}

shsd_status shsd_set_beads(shsd_simulation *simulation, const double *positions,
                           const double *velocities, shsd_error *error)
{
    NOT_NULL(simulation, error);
    return set_state(simulation, (given_arrays){0}, (given_arrays){positions, velocities}, error);
}
