#include "config/observers.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "io/spelling.h"
#include "measure/channel.h"
#include "measure/modes.h"
#include "measure/observers.h"
#include "measure/obstacles.h"

/* Takes the next item off a list with commas or blanks between. It is empty at the end. */
static option_text next_item(const char **list)
{
    option_text item;
    *list += strspn(*list, ", ");
    size_t length = strcspn(*list, ", ");
    snprintf(item.text, sizeof item.text, "%.*s", (int)length, *list);
    *list += length;
    return item;
}

const observer_type *observer_type_named(const char *name)
{
    size_t k = 0;
    while (observer_type_at(k) && strcmp(observer_type_at(k)->name, name) != 0)
        k++;
    return observer_type_at(k);
}

shsd_status check_observer_names(const char *list, shsd_error *error)
{
    if (strstr(list, transport_observer.name) && strstr(list, diffusion_observer.name))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--measure transport includes diffusion: leave out one of them");
    option_text name = next_item(&list);
    while (observer_type_named(name.text))
        name = next_item(&list);
    if (!*name.text)
        return SHSD_OK;
    spelling s = {.word = name.text};
    for (size_t k = 0; observer_type_at(k); k++)
        spelling_consider(&s, observer_type_at(k)->name);
    return spelling_refuse(&s, "--measure", "observable", error);
}

shsd_status refuse_idle_settings(const shsd_options *given, shsd_error *error)
{
    for (const option *o = simulation_options; o->name; o++)
        if (o->serves && !option_is_zero(o, given) &&
            !(*given->measure && strstr(given->measure, o->serves)))
            return FAIL(error, SHSD_BAD_INPUT, "--%s has no effect without --measure%s%s", o->name,
                        *o->serves ? " " : "", o->serves);
    return SHSD_OK;
}

const observer_type *observer_wanted(const shsd_options *options, const world *w, size_t index)
{
    const char *list = options->measure;
    for (const observer_type *type = &pressure_observer; type;
         type = observer_type_named(next_item(&list).text))
        if (index-- == 0)
            return type;
    if (species_have_temperatures(w) && index-- == 0)
        return &species_observer;
    if (w->beads.count && index-- == 0)
        return &bead_observer;
    if (flow_has_walls(&w->flow) && index-- == 0)
        return &walls_observer;
    if (w->flow.solids && index-- == 0)
        return &obstacles_observer;
    if (box_is_sheared(&w->box) && index-- == 0)
        return &shear_observer;
    bool has_profiles = strstr(options->measure, profiles_observer.name); /* which give the same */
    return index == 0 && !has_profiles && channel_is_driven(channel_of_world(w)) ? &channel_observer
                                                                                 : NULL;
}

/* Reads NX:NY:NZ, or N for the periods along the longest side. */
static bool read_periods(const char *text, const box *b, double periods[3])
{
    double numbers[3];
    int count = 0;
    char *rest = NULL;
    do {
        numbers[count] = (double)strtol(text, &rest, 10);
        if (rest == text || fabs(numbers[count++]) > MOST_PERIODS)
            return false;
        text = rest + 1;
    } while (count < 3 && *rest == ':');
    if (count == 3)
        memcpy(periods, numbers, sizeof numbers);
    else
        periods[box_longest_axis(b)] = numbers[0];
    return !*rest && count != 2 && (periods[0] || periods[1] || periods[2]);
}

static shsd_status read_waves(const char *list, const box *b, double *periods, shsd_error *error)
{
    size_t count = 0;
    for (option_text wave = next_item(&list); *wave.text; wave = next_item(&list)) {
        if (count == MOST_WAVES)
            return FAIL(error, SHSD_BAD_INPUT, "--waves takes at most %d waves", MOST_WAVES);
        if (!read_periods(wave.text, b, periods + 3 * count++))
            return FAIL(
                error, SHSD_BAD_INPUT,
                "--waves: '%.64s' is no wave; give the periods in the box as N or NX:NY:NZ, "
                "whole numbers up to %d and not all zero",
                wave.text, MOST_PERIODS);
    }
    return count ? SHSD_OK : FAIL(error, SHSD_BAD_INPUT, "--waves names no wave; try 1,2");
}

shsd_status observer_plan_of(const shsd_options *options, const observer_type *type, const world *w,
                             const engine_settings *method, observer_plan *plan, shsd_error *error)
{
    *plan =
        (observer_plan){type,
                        {method->dt, frozen_flight(method, w), .displaces = options->displacement},
                        .sample_time = options->sample_every};
    snprintf(plan->name, sizeof plan->name, "%s", type->name);
    for (const option *o = simulation_options; o->name; o++) {
        double *value = o->setting ? plan_setting(plan, o->setting, &(size_t){0}) : NULL;
        const void *given = (const char *)options + o->offset;
        if (!value || option_is_zero(o, options))
            continue;
        if (o->kind == AS_TEXT)
            TRY(read_waves(given, &w->box, value, error));
        else if (o->kind == AS_SIDES)
            memcpy(value, given, sizeof(vec));
        else
            *value = o->kind == AS_REAL ? *(const double *)given : (double)*(const uint64_t *)given;
    }
    return SHSD_OK;
}

shsd_status observer_open_planned(observer *o, const observer_plan *plan, const world *w,
                                  shsd_error *error)
{
    static const char *const needs[] = {
        [NEEDS_EQUILIBRIUM] = ("needs a periodic box with no force, shear or obstacle; for a flow, "
                               "use --measure profiles"),
        [NEEDS_NO_DISPLACEMENTS] = "would miss what --displacement carries: leave out one of them",
        [NEEDS_SHEAR] = "needs --shear-rate",
        [NEEDS_WALLS] = "needs --walls",
        [NEEDS_BEADS] = "needs --bead-radius",
        [NEEDS_MOVING_BEADS] = "needs beads that move: leave out --bead-held",
        [NEEDS_BONDS] = "needs bonds: give --chains, or a LAMMPS data file that has some",
        [NEEDS_SPECIES] = "needs two or more --species"};
    shsd_error cause;
    shsd_status status = observer_open(o, plan, w, &cause);
    if (status == SHSD_OK)
        return SHSD_OK;
    if (plan_unmet_need(plan, w))
        return FAIL(error, status, "--measure %s %s", o->plan.name,
                    needs[plan_unmet_need(plan, w)]);
    bool in_samples = o->refused && (strcmp(o->refused, "longest_lag") == 0 ||
                                     strcmp(o->refused, "segment") == 0);
    for (const option *known = simulation_options; o->refused && known->name; known++)
        if (known->setting && strcmp(known->setting, o->refused) == 0)
            return FAIL(error, status, "--%s %s%s", known->name, cause.message,
                        in_samples ? " (--sample-every)" : "");
    return FAIL(error, status, "--measure %s: %s", o->plan.name, cause.message);
}

shsd_status observer_configure(observer *o, const observer_type *type, const shsd_options *options,
                               const world *w, const engine_settings *method, shsd_error *error)
{
    observer_plan plan;
    *o = (observer){0};
    TRY(observer_plan_of(options, type, w, method, &plan, error));
    return observer_open_planned(o, &plan, w, error);
}
