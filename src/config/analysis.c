#include "config/analysis.h"

#include <stdio.h>
#include <string.h>

#include "config/pair_laws.h"
#include "config/potential.h"
#include "config/start.h"
#include "measure/fields.h"
#include "measure/observers.h"
#include "measure/spectrum.h"

static const struct frame_observer {
    const observer_type *type;
    unsigned uses;
} frame_observers[] = {
    {&pair_correlation_observer, 0},
    {&structure_factor_observer, 0},
    {&potential_energy_observer, USES_POTENTIAL},
    {&crystal_observer, 0},
    {&profiles_observer, 0},
    {&chains_observer, USES_PATHS_IF_ANY},
    {&species_observer, USES_VELOCITIES},
    {&velocity_autocorrelation_observer, USES_VELOCITIES | USES_TIMES},
    {&spectrum_observer, USES_VELOCITIES | USES_TIMES},
    {&diffusion_observer, USES_TIMES | USES_PATHS},
    {0},
};

/* The end of the table if frames cannot serve it. */
static const struct frame_observer *find_observer(const observer_type *type)
{
    const struct frame_observer *f = frame_observers;
    while (f->type && f->type != type)
        f++;
    return f;
}

unsigned observer_uses(const observer_type *type)
{
    return find_observer(type)->uses;
}

/* An empty world calls for no observer but the pressure, which comes first. */
const observer_type *observer_asked_for(const shsd_options *options, size_t index)
{
    return observer_wanted(options, &(world){0}, index + 1);
}

static bool names_potential(const shsd_options *options)
{
    return !isnan(options->chi) || *options->potential || options->tabulated ||
           options->user_potential.function;
}

static shsd_status refuse_observer(const observer_type *type, shsd_error *error)
{
    if (type == &fields_observer)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--measure fields is for shsd run; --measure profiles gives the fields of "
                    "frames along y");
    const char *instead = type == &transport_observer ? "; --measure diffusion needs only positions"
                          : type == &pressure_observer
                              ? "; --measure potential-energy gives the pressure from positions"
                              : "";
    return FAIL(
        error, SHSD_BAD_INPUT, "--measure %s needs %s, which frames do not hold%s", type->name,
        type->needs & NEEDS_BEADS ? "the beads' collisions" : "the collisions themselves", instead);
}

static shsd_status check_observers(const shsd_options *options, shsd_error *error)
{
    if (!observer_asked_for(options, 0)) {
        shsd_error names = {""};
        for (const struct frame_observer *f = frame_observers; f->type; f++)
            snprintf(names.message + strlen(names.message), OBSERVER_NAME, "%s%s",
                     f > frame_observers ? ", " : "", f->type->name);
        return FAIL(error, SHSD_BAD_INPUT, "--measure is missing; frames can give %s",
                    names.message);
    }
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_asked_for(options, k)); k++) {
        if (!find_observer(type)->type)
            return refuse_observer(type, error);
        if (observer_uses(type) & USES_POTENTIAL && !names_potential(options) &&
            !names_pairs(options))
            return FAIL(error, SHSD_BAD_INPUT, "--measure %s needs --chi or --potential",
                        type->name);
    }
    return SHSD_OK;
}

shsd_options options_of_table(const shsd_options *options)
{
    shsd_options of_table = *options;
    bool tables = potential_is_file(options->potential) || *options->pair_potential;
    if (!tables || options->table_units_of == UNITS_OF_START) {
        of_table.table_kt = of_table.table_length = 0;
        of_table.table_units_of = UNITS_OF_BOTH;
    }
    return of_table;
}

shsd_status analysis_plan(const shsd_options *options, world *w, shsd_error *error)
{
    TRY(check_observers(options, error));
    TRY(options_refuse_others(options, ANALYSIS_OPTIONS " seed threads simd", "an analysis",
                              error));
    TRY(refuse_idle_settings(options, error));
    if (*options->start && !start_is_file(options->start))
        return FAIL(error, SHSD_BAD_INPUT,
                    "an analysis takes --start only as a file that has the species and bonds");
    potential u = potential_core(POTENTIAL_LINEAR, 0);
    shsd_options of_table = options_of_table(options);
    if (names_potential(options) || *options->table_columns)
        TRY(potential_open(&of_table, &u, error));
    w->law = law_of(KERNEL_SHSD, 0, u, options->chi, 0);
    return SHSD_OK;
}

shsd_status check_frames_serve(const observer_type *type, const world *w, const frame_feed *feed,
                               const frame_clock *clock, shsd_error *error)
{
    char need[OBSERVER_NAME];
    snprintf(need, sizeof need, "--measure %s", type->name);
    for (int axis = 0; axis < 3 && type->needs & NEEDS_EQUILIBRIUM; axis++)
        if (!box_is_periodic(&w->box, axis))
            return FAIL(error, SHSD_BAD_INPUT,
                        "%s needs a periodic box, and this one is closed along %c; --measure "
                        "profiles does not",
                        need, 'x' + axis);
    if (observer_uses(type) & USES_POTENTIAL && w->law.range > box_shortest_side(&w->box) / 2)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%s needs a box of twice the potential's range, %g, and this one is %g wide",
                    need, w->law.range, box_shortest_side(&w->box));
    if (type == &chains_observer && w->bonds.count == 0)
        return FAIL(
            error, SHSD_BAD_INPUT,
            "%s needs bonds, which frames do not hold: give --chains and --chain-length, or "
            "a LAMMPS data file as --start",
            need);
    if (observer_uses(type) & USES_VELOCITIES && !feed->has_velocities)
        return FAIL(error, SHSD_BAD_INPUT, "%s needs velocities, and there are none", need);
    return observer_uses(type) & USES_TIMES ? clock_check_known(clock, need, error) : SHSD_OK;
}

shsd_status observer_plan_for_frames(const shsd_options *options, const observer_type *type,
                                     const world *w, double spacing, observer_plan *plan,
                                     shsd_error *error)
{
    engine_settings continuous = {.type = &exact_engine, .dt = spacing};
    TRY(observer_plan_of(options, type, w, &continuous, plan, error));
    if (plan->sample_time == 0)
        plan->sample_time = spacing;
    return SHSD_OK;
}

static bool begins_with(const char *name, const char *start)
{
    return strncmp(name, start, strlen(start)) == 0;
}

/* Of the profiles' fluxes, only the kinetic parts are left. */
bool frames_give_curve(const char *name, bool velocities)
{
    if (begins_with(name, "pressure_") || begins_with(name, "heat_flux"))
        return velocities && strstr(name, "_kinetic");
    return velocities || !(begins_with(name, "velocity_") || begins_with(name, "temperature"));
}
