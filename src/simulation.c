#include "simulation.h"

#include <stdlib.h>

#include "base/status.h"
#include "bead/observers.h"
#include "config.h"
#include "measure/observers.h"
#include "model/time_scales.h"
#include "setup.h"
#include "user/observer.h"

const char *shsd_version(void)
{
    return PACKAGE_VERSION;
}

observer *simulation_observer(shsd_simulation *s, const observer_type *type)
{
    for (size_t k = 0; k < s->observer_count; k++)
        if (s->observers[k].type == type)
            return &s->observers[k];
    return NULL;
}

shsd_status simulation_observe(shsd_simulation *s, const observer_type *type,
                               const shsd_options *options, shsd_error *error)
{
    if (simulation_observer(s, type))
        return SHSD_OK;
    if (s->observer_count == MOST_OBSERVERS)
        return FAIL(error, SHSD_BAD_INPUT, "a simulation takes at most %d observers",
                    MOST_OBSERVERS);
    return observer_open(&s->observers[s->observer_count++], type, &s->world, options, error);
}

static shsd_status add_observers(shsd_simulation *s, shsd_error *error)
{
    const shsd_options *options = &s->options;
    const char *list = options->measure;
    const observer_type *type = &pressure_observer;
    while (type) {
        TRY(simulation_observe(s, type, options, error));
        TRY(observer_next_named(&list, &type, error));
    }
    if (s->world.beads)
        TRY(simulation_observe(s, &bead_observer, options, error));
    return flow_has_walls(&s->world.flow) ? simulation_observe(s, &walls_observer, options, error)
                                          : SHSD_OK;
}

/* Where to explain() the next note; NULL, which it accepts, if there is no room. */
static shsd_error *new_note(shsd_simulation *s)
{
    return s->note_count < MOST_NOTES ? &s->notes[s->note_count++] : NULL;
}

static void add_notes(shsd_simulation *s)
{
    const world *w = &s->world;
    if (*w->law.potential.note)
        explain(new_note(s), "%s", w->law.potential.note);
    if (*w->note.message)
        explain(new_note(s), "%s", w->note.message);
    if (flow_runs_away(&w->flow) && !w->beads) /* which come with a thermostat */
        explain(new_note(s), "no thermal wall takes away the work that is done on the fluid, so it "
                             "will never be steady; --walls thermal would");
    if (s->engine->time_driven && w->law.potential.shape == POTENTIAL_TABLE &&
        default_time_step(w) * sqrt(w->temperature) < 5e-4 * w->law.range)
        explain(new_note(s),
                "the table is so steep in places that it needs a step as short as %.2g; --engine "
                "exact has no step, and would be much faster",
                default_time_step(w));
    double per_step = rough_collision_rate(w) * w->dt;
    if (s->engine->time_driven && per_step > 1 && w->dt > default_time_step(w))
        explain(new_note(s),
                "--dt %g gives about %.2g collisions per particle per step, which biases the "
                "results; --dt %.2g is a better step",
                w->dt, per_step, default_time_step(w));
    else if (s->engine->time_driven && w->law.potential.largest_force > 0 &&
             w->dt > 3 * default_time_step(w))
        explain(new_note(s),
                "--dt %g lets pairs move far into the potential in one step, which biases the "
                "results; --dt %.2g is a better step",
                w->dt, default_time_step(w));
}

static shsd_status assemble(shsd_simulation *s, simulation_source source, shsd_error *error)
{
    const team *t = s->options.team;
    s->engine = engine_of(&s->options);
    TRY(team_agree(t, source.plan(s, source.context, error), error));
    TRY(team_agree(t, add_observers(s, error), error));
    TRY(team_agree(t, source.fill(s, source.context, error), error));
    return team_agree(t, s->engine->create(&s->world, &s->options, &s->workspace, error), error);
}

shsd_status simulation_assemble(const shsd_options *options, simulation_source source,
                                shsd_simulation **simulation, shsd_error *error)
{
    *simulation = calloc(1, sizeof **simulation);
    if (!*simulation)
        return OUT_OF_MEMORY(error);
    (*simulation)->options = *options;
    shsd_status status = assemble(*simulation, source, error);
    if (status != SHSD_OK) {
        shsd_free(*simulation);
        *simulation = NULL;
    }
    return status;
}

static shsd_status plan_start(shsd_simulation *s, void *unused, shsd_error *error)
{
    (void)unused;
    return world_plan(&s->options, &s->world, error);
}

static shsd_status fill_from_start(shsd_simulation *s, void *unused, shsd_error *error)
{
    (void)unused;
    TRY(world_populate(&s->options, &s->world, error));
    s->first_energy = world_kinetic_energy(&s->world, s->world.boost);
    s->first_momentum = world_momentum(&s->world);
    add_notes(s);
    return SHSD_OK;
}

shsd_status shsd_create(const shsd_options *options, shsd_simulation **simulation,
                        shsd_error *error)
{
    return simulation_assemble(options, (simulation_source){plan_start, fill_from_start, NULL},
                               simulation, error);
}

void shsd_free(shsd_simulation *simulation)
{
    if (!simulation)
        return;
    if (simulation->workspace)
        simulation->engine->destroy(simulation->workspace);
    for (size_t k = 0; k < simulation->observer_count; k++)
        observer_close(&simulation->observers[k]);
    world_close(&simulation->world);
    free(simulation);
}

static void show_collisions(void *context, const collision *events, size_t count)
{
    shsd_simulation *s = context;
    for (observer *o = s->observers; o < s->observers + s->observer_count; o++)
        if (o->type->collisions)
            o->type->collisions(o, events, count);
}

static void show_displacements(void *context, const collision *events, size_t count)
{
    shsd_simulation *s = context;
    for (observer *o = s->observers; o < s->observers + s->observer_count; o++)
        if (o->type->displacements)
            o->type->displacements(o, events, count);
}

static shsd_status take_step(shsd_simulation *s, bool measured, shsd_error *error)
{
    collision_sink displacements = {show_displacements, s, NULL};
    collision_sink sink = {show_collisions, s, &displacements};
    s->world.latest = (ledger){0};
    TRY(beads_step(&s->world, error));
    TRY(s->engine->step(s->workspace, &s->world, measured ? &sink : NULL, error));
    TRY(world_end_step(&s->world, error));
    for (size_t k = 0; measured && k < s->observer_count; k++)
        TRY(observer_after_step(&s->observers[k], &s->world, error));
    return SHSD_OK;
}

static shsd_status advance(shsd_simulation *s, uint64_t steps, bool measured, shsd_error *error)
{
    if (s->failed)
        return FAIL(error, SHSD_BAD_INPUT, "this simulation failed earlier, and cannot go on");
    if (measured)
        TRY(user_observers_ready(s, error));
    shsd_status status = SHSD_OK;
    for (uint64_t done = 0; done < steps && status == SHSD_OK; done++)
        status = take_step(s, measured, error);
    s->failed = status != SHSD_OK;
    return status;
}

shsd_status shsd_warm_up(shsd_simulation *simulation, uint64_t steps, shsd_error *error)
{
    return advance(simulation, steps, false, error);
}

shsd_status shsd_run(shsd_simulation *simulation, uint64_t steps, shsd_error *error)
{
    return advance(simulation, steps, true, error);
}
