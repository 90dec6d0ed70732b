#include "api/simulation.h"

#include <omp.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "api/user_observer.h"
#include "config.h"
#include "config/chains.h"
#include "config/engine.h"
#include "config/pair_laws.h"
#include "config/solids.h"
#include "config/start.h"
#include "config/theory_options.h"
#include "config/world.h"

const char *shsd_version(void)
{
    return PACKAGE_VERSION;
}

#ifndef KMP_VERSION_MAJOR /* LLVM's OpenMP does this itself */
static void end_idle_threads(void)
{
    omp_pause_resource_all(omp_pause_soft);
}

/* The child of a fork has no other threads, but GCC's OpenMP would wait for those of its pool. */
__attribute__((constructor)) static void prepare_for_fork(void)
{
    pthread_atfork(end_idle_threads, NULL, NULL);
}
#endif

observer *simulation_observer_named(shsd_simulation *s, const char *name)
{
    for (size_t k = 0; k < s->observer_count; k++)
        if (strcmp(s->observers[k].plan.name, name) == 0)
            return &s->observers[k];
    return NULL;
}

shsd_status simulation_add_observer(shsd_simulation *s, const observer_plan *plan,
                                    shsd_error *error)
{
    if (s->observer_count == MOST_OBSERVERS)
        return FAIL(error, SHSD_BAD_INPUT, "a simulation takes at most %d observers",
                    MOST_OBSERVERS);
    observer *o = &s->observers[s->observer_count];
    shsd_status status = observer_open_planned(o, plan, &s->world, error);
    if (status == SHSD_OK)
        s->observer_count++;
    else
        observer_close(o);
    return status;
}

shsd_status simulation_observe(shsd_simulation *s, const observer_type *type,
                               const shsd_options *options, shsd_error *error)
{
    if (simulation_observer(s, type))
        return SHSD_OK;
    observer_plan plan;
    TRY(observer_plan_of(options, type, &s->world, &s->engine.settings, &plan, error));
    return simulation_add_observer(s, &plan, error);
}

shsd_status simulation_assemble(const shsd_options *options, simulation_filler *fill, void *context,
                                shsd_simulation **simulation, shsd_error *error)
{
    shsd_simulation *s = calloc(1, sizeof *s);
    if (!s)
        return OUT_OF_MEMORY(error);
    s->options = *options;
    shsd_status status = team_agree(options->team, fill(s, context, error), error);
    borrow_sampled_shapes(&s->options, &s->world);
    if (status == SHSD_OK)
        status = stepper_open(&s->engine, &s->world, error);
    if (status == SHSD_OK && s->engine.settings.type->time_driven)
        s->watch = bias_watch_of(&s->world);
    if (status == SHSD_OK && simulation)
        *simulation = s;
    else
        shsd_free(s);
    return status;
}

static shsd_status plan_method(shsd_simulation *s, shsd_error *error)
{
    const shsd_options *options = &s->options;
    TRY(engine_plan(options, &s->world, options->dt, &s->engine.settings, error));
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_wanted(options, &s->world, k)); k++)
        TRY(simulation_observe(s, type, options, error));
    return SHSD_OK;
}

/* The program refuses these, but the library has promised to take them. */
static void note_idle_settings(shsd_simulation *s)
{
    shsd_error idle;
    if (refuse_idle_settings(&s->options, &idle) != SHSD_OK)
        explain(notes_new(&s->notes), "%s", idle.message);
}

/* The method is planned first, so that a refusal does not wait for the particles; but a start that
 * is kept gives the kT on which the method depends. */
static shsd_status fill_from_start(shsd_simulation *s, void *unused, shsd_error *error)
{
    (void)unused;
    world *w = &s->world;
    const team *t = s->options.team;
    TRY(team_agree(t, world_plan(&s->options, w, error), error));
    if (!s->options.keep_start)
        TRY(team_agree(t, plan_method(s, error), error));
    if (s->options.decimal_comma)
        explain_decimal_comma(s->options.decimal_comma, &s->options, notes_new(&s->notes));
    note_idle_settings(s);
    note_potentials(&s->options, w, &s->notes);
    TRY(world_populate(&s->options, w, &s->notes, error));
    if (s->options.keep_start)
        TRY(team_agree(t, plan_method(s, error), error));
    s->first = world_balance(w);
    note_species_of_chains(&s->options, w, &s->notes);
    note_doubtful_law(w, &s->notes);
    note_doubtful_solids(w, &s->notes);
    note_doubtful_method(&s->options, w, &s->engine.settings, &s->notes);
    return SHSD_OK;
}

shsd_status shsd_create(const shsd_options *options, shsd_simulation **simulation,
                        shsd_error *error)
{
    if (simulation)
        *simulation = NULL;
    NOT_NULL(options, error);
    TRY(refuse_theory_options(options, error));
    return simulation_assemble(options, fill_from_start, NULL, simulation, error);
}

void shsd_free(shsd_simulation *simulation)
{
    if (!simulation)
        return;
    stepper_close(&simulation->engine);
    for (size_t k = 0; k < simulation->observer_count; k++)
        observer_close(&simulation->observers[k]);
    world_close(&simulation->world);
    potential_close(&simulation->table);
    notes_close(&simulation->notes);
    free(simulation);
}

static void show_collisions(void *context, const collision *events, size_t count)
{
    shsd_simulation *s = context;
    for (observer *o = s->observers; o < s->observers + s->observer_count; o++)
        if (o->plan.type->collisions)
            o->plan.type->collisions(o, events, count);
}

static void show_displacements(void *context, const collision *events, size_t count)
{
    shsd_simulation *s = context;
    for (observer *o = s->observers; o < s->observers + s->observer_count; o++)
        if (o->plan.type->displacements)
            o->plan.type->displacements(o, events, count);
}

static shsd_status take_step(shsd_simulation *s, bool measured, shsd_error *error)
{
    collision_sink displacements = {show_displacements, s, NULL};
    collision_sink sink = {show_collisions, s, &displacements};
    TRY(stepper_step(&s->engine, &s->world, s->engine.settings.dt, measured ? &sink : NULL, error));
    for (size_t k = 0; measured && k < s->observer_count; k++)
        TRY(observer_after_step(&s->observers[k], &s->world, error));
    return measured ? bias_watch_step(&s->watch, &s->world, error) : SHSD_OK;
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
    NOT_NULL(simulation, error);
    return advance(simulation, steps, false, error);
}

shsd_status shsd_run(shsd_simulation *simulation, uint64_t steps, shsd_error *error)
{
    NOT_NULL(simulation, error);
    return advance(simulation, steps, true, error);
}
