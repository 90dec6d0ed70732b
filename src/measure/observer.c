#include "measure/observer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "model/shear.h"

double *plan_setting(observer_plan *plan, const char *name, size_t *count)
{
    const observer_type *type = plan->type;
    for (size_t k = 0; k < MOST_SETTINGS && type->settings[k]; k++)
        if (strcmp(type->settings[k], name) == 0) {
            bool list = type->list_setting && strcmp(type->list_setting, name) == 0;
            *count = list ? MOST_SETTING_VALUES - k : 1;
            return &plan->values[k];
        }
    return NULL;
}

observer_need plan_unmet_need(const observer_plan *plan, const world *w)
{
    bool driven = plan->type->takes_shear ? w->flow.active : world_is_driven(w);
    unsigned met = !driven * NEEDS_EQUILIBRIUM | box_is_sheared(&w->box) * NEEDS_SHEAR |
                   !plan->source.displaces * NEEDS_NO_DISPLACEMENTS |
                   flow_has_walls(&w->flow) * NEEDS_WALLS | (w->beads.count > 0) * NEEDS_BEADS |
                   (beads_moving(&w->beads) > 0) * NEEDS_MOVING_BEADS |
                   (w->bonds.count > 0) * NEEDS_BONDS | (w->species.count > 1) * NEEDS_SPECIES;
    unsigned unmet = plan->type->needs & ~met;
    return unmet & -unmet;
}

double observer_setting(observer *o, int k, double usual)
{
    double *value = &o->plan.values[k];
    return *value > 0 ? *value : (*value = usual);
}

double observer_pace(observer *o, const world *w, double usual)
{
    double time = o->plan.sample_time > 0 ? o->plan.sample_time : usual / sqrt(w->temperature);
    o->interval = o->stride = (uint64_t)fmax(1, fmin(round(time / o->plan.source.dt), 0x1p62));
    return o->plan.sample_time = (double)o->stride * o->plan.source.dt;
}

void *observer_allocate(observer *o, size_t bytes)
{
    return o->self = calloc(1, bytes);
}

void observer_keep(observer *o, const char *name, void *data, size_t bytes)
{
    o->fields[o->field_count++] = (observer_field){name, data, bytes};
}

observer_field observer_field_named(const observer *o, const char *name)
{
    for (const observer_field *f = o->fields; f < o->fields + o->field_count; f++)
        if (strcmp(f->name, name) == 0)
            return *f;
    return (observer_field){0};
}

double ratio_of_columns(const double *means, const void *columns)
{
    const size_t *which = columns;
    return means[which[0]] / means[which[1]];
}

shsd_status observer_open(observer *o, const observer_plan *plan, const world *w, shsd_error *error)
{
    *o = (observer){.plan = *plan, .stride = 1, .interval = 1};
    if (!*plan->name)
        snprintf(o->plan.name, sizeof o->plan.name, "%s", plan->type->name);
    if (plan_unmet_need(plan, w))
        return FAIL(error, SHSD_BAD_INPUT, "the observer '%s' does not suit this fluid",
                    o->plan.name);
    o->omits_beads = w->beads.count > 0 && plan->type->needs & NEEDS_EQUILIBRIUM;
    if (w->species.count > 1)
        o->species = w->species;
    o->species.laws = NULL, o->species.of = NULL;
    o->step = w->step;
    if (plan->type->after_gap)
        observer_keep(o, "step", &o->step, sizeof o->step);
    TRY(plan->type->create(o, w, error));
    o->row = calloc(o->width, sizeof *o->row);
    o->tallies = calloc(o->tally_count + 1, sizeof *o->tallies);
    o->series = series_create(o->width);
    return o->row && o->tallies && o->series ? SHSD_OK : OUT_OF_MEMORY(error);
}

void observer_close(observer *o)
{
    if (o->self && o->plan.type->destroy)
        o->plan.type->destroy(o->self);
    free(o->self);
    free(o->row);
    free(o->tallies);
    free(o->series);
    *o = (observer){0};
}

shsd_status observer_sample(observer *o, const world *w, shsd_error *error)
{
    memset(o->row, 0, o->width * sizeof *o->row);
    if (o->plan.type->tally)
        TRY(o->plan.type->tally(o, w, error));
    team_merge(w->team, o->tallies, o->tally_count);
    TRY(o->plan.type->sample(o, w, error));
    series_add(o->series, o->row);
    memset(o->tallies, 0, o->tally_count * sizeof *o->tallies);
    o->waited = 0;
    return SHSD_OK;
}

shsd_status observer_after_step(observer *o, const world *w, shsd_error *error)
{
    if (o->plan.type->after_gap && w->step != o->step + 1)
        o->plan.type->after_gap(o);
    o->step = w->step;
    if (o->plan.type->after_step)
        o->plan.type->after_step(o, w);
    return ++o->waited < o->interval ? SHSD_OK : observer_sample(o, w, error);
}

void observer_report(const observer *o, shsd_results *results)
{
    if (o->omits_beads)
        explain(notes_new(&results->notes),
                "%s leaves out the beads, the room that they take and what they carry, so its "
                "results are neither the fluid's nor the suspension's: measure it without beads",
                o->plan.name);
    if (o->plan.type->report)
        o->plan.type->report(o, results);
}

void observer_pool(observer *o, const world *w)
{
    team_merge(w->team, o->tallies, o->tally_count);
    observer_spread(o, w);
}

void observer_spread(observer *o, const world *w)
{
    if (!team_leads(w->team))
        memset(o->tallies, 0, o->tally_count * sizeof *o->tallies);
}
