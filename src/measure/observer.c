#include "measure/observer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "bead/observers.h"
#include "io/spelling.h"
#include "measure/observers.h"
#include "measure/spectrum.h"

static const observer_type *const types[] = {
    &pressure_observer,
    &pressure_tensor_observer,
    &potential_energy_observer,
    &pair_correlation_observer,
    &structure_factor_observer,
    &profiles_observer,
    &walls_observer,
    &transport_observer,
    &spectrum_observer,
    &velocity_autocorrelation_observer,
    &crystal_observer,
    &bead_observer,
    &bead_correlation_observer,
    &bead_profile_observer,
};

enum { TYPE_COUNT = sizeof types / sizeof types[0] };

const observer_type *observer_type_at(size_t index)
{
    return index < TYPE_COUNT ? types[index] : NULL;
}

static shsd_status refuse_name(const char *name, size_t length, shsd_error *error)
{
    char word[OPTION_TEXT];
    snprintf(word, sizeof word, "%.*s", (int)length, name);
    spelling s = {.word = word};
    for (size_t t = 0; t < TYPE_COUNT; t++)
        spelling_consider(&s, types[t]->name);
    return spelling_refuse(&s, "--measure", "observable", error);
}

shsd_status observer_next_named(const char **list, const observer_type **type, shsd_error *error)
{
    const char *name = *list + strspn(*list, ", ");
    size_t length = strcspn(name, ", ");
    *list = name + length;
    *type = NULL;
    for (size_t t = 0; t < TYPE_COUNT; t++)
        if (strlen(types[t]->name) == length && strncmp(types[t]->name, name, length) == 0)
            *type = types[t];
    return length && !*type ? refuse_name(name, length, error) : SHSD_OK;
}

double observer_shape(observer *o, const char *name, double given, double usual)
{
    double value = given > 0 ? given : usual;
    o->shape[o->shape_count++] = (shaping_option){name, value};
    return value;
}

uint64_t observer_interval(const observer *o, const world *w, const shsd_options *options)
{
    if (o->period == 0)
        return 1;
    double time =
        options->sample_every > 0 ? options->sample_every : o->period / sqrt(w->temperature);
    return (uint64_t)fmax(1, fmin(round(time / w->dt), 0x1p62));
}

shsd_status observer_open(observer *o, const observer_type *type, const world *w,
                          const shsd_options *options, shsd_error *error)
{
    *o = (observer){.type = type};
    if (w->flow.active && !type->in_flows)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--measure %s needs a periodic box with no force; with --walls or --force, use "
                    "--measure profiles",
                    type->name);
    if (options->displacement && type->collisions && !type->displacements)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--measure %s would miss what --displacement carries: leave out one of them",
                    type->name);
    TRY(type->create(o, w, options, error));
    if (o->interval == 0)
        o->interval = observer_interval(o, w, options);
    o->row = calloc(o->width, sizeof *o->row);
    o->tallies = calloc(o->tally_count + 1, sizeof *o->tallies);
    o->memory = calloc(o->memory_bytes + 1, 1);
    o->series = series_create(o->width);
    return o->row && o->tallies && o->memory && o->series ? SHSD_OK : OUT_OF_MEMORY(error);
}

void observer_close(observer *o)
{
    if (o->setup && o->type->destroy)
        o->type->destroy(o->setup);
    else
        free(o->setup);
    free(o->row);
    free(o->tallies);
    free(o->memory);
    free(o->series);
    *o = (observer){0};
}

shsd_status observer_sample(observer *o, const world *w, shsd_error *error)
{
    memset(o->row, 0, o->width * sizeof *o->row);
    if (o->type->tally)
        TRY(o->type->tally(o, w, error));
    team_merge(w->team, o->tallies, o->tally_count);
    TRY(o->type->sample(o, w, error));
    series_add(o->series, o->row);
    memset(o->tallies, 0, o->tally_count * sizeof *o->tallies);
    o->waited = 0;
    return SHSD_OK;
}

shsd_status observer_after_step(observer *o, const world *w, shsd_error *error)
{
    if (o->type->after_step)
        o->type->after_step(o, w);
    return ++o->waited < o->interval ? SHSD_OK : observer_sample(o, w, error);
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
