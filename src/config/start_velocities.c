#include "config/start_velocities.h"

#include "base/status.h"
#include "model/shear.h"
#include "model/start.h"
#include "model/thermostat.h"

static const double MISFIT = 1e-6;      /* of kT and the boost: files and people round them */
static const double DRIVEN_FACTOR = 10; /* by which a flow may be hotter or colder, and be kept */
static const vec AT_REST = {{0, 0, 0}};

typedef struct {
    vec mean;
    double temperature; /* zero if the velocities are all but the same */
} thermal_state;

static double greatest_speed(const world *w)
{
    double speed = 1 / FASTEST_IN_FILE;
    for (size_t i = 0; i < w->held; i++)
        speed = fmax(speed, vec_norm(w->particles[i].velocity));
    for (size_t k = 0; k < beads_moving(&w->beads); k++)
        speed = fmax(speed, vec_norm(w->beads.each[k].velocity));
    return team_largest(w->team, speed);
}

/* Exact sums have a fixed point, so they are taken in a unit that suits the file's velocities: a
 * power of two, which rounds nothing. */
static thermal_state measure_velocities(world *w)
{
    double unit = ldexp(1, ilogb(greatest_speed(w)) - 10);
    double count = (double)w->count, moving = (double)beads_moving(&w->beads);
    world_map_velocities(w, AT_REST, 1 / unit, AT_REST);
    vec mean = vec_scale(1 / world_mass(w), world_momentum(w));
    double temperature = world_kinetic_energy(w, mean) / (1.5 * (count + moving - 1));
    world_map_velocities(w, AT_REST, unit, AT_REST);
    return (thermal_state){vec_scale(unit, mean),
                           temperature > 1e-9 ? temperature * unit * unit : 0};
}

/* A driven fluid has no fixed energy or momentum to be set to, and rescaling would spoil a flow
 * that a former run had built up. Still walls and held beads take momentum but no energy, so then
 * kT must be right but for the share of the centre of mass. */
static bool goes_on_as_it_was(const shsd_options *options, const world *w, thermal_state s)
{
    double ratio =
        (s.temperature + species_mean_mass(&w->species) * vec_square(s.mean) / 3) / w->temperature;
    const flow *f = &w->flow;
    if (vec_square(w->boost) > 0)
        return false;
    if (flow_hottest_wall(f) > 0 || flow_runs_away(f) || vec_square(f->force) > 0)
        return options->temperature == 0 && ratio < DRIVEN_FACTOR && ratio > 1 / DRIVEN_FACTOR;
    return (flow_has_surfaces(f) || w->beads.held) && fabs(ratio - 1) < 2 / (double)w->count;
}

/* A view of the same particles. */
static world fluid_of(const world *w)
{
    world fluid = *w;
    fluid.beads = (bead_set){0};
    return fluid;
}

static void draw_afresh(world *w)
{
    world fluid = fluid_of(w);
    world_map_velocities(w, AT_REST, 0, w->boost);
    thermalise(&fluid);
    if (w->beads.count)
        share_heat(w);
}

/* Whether some species is hotter or colder than the rest by more than chance and 10%, as when its
 * mass is not the one that it had in the file. */
static bool lacks_equipartition(const world *w, thermal_state s)
{
    exact_sum sums[MOST_SPECIES] = {{0}};
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        exact_add(&sums[species_of(w, p)],
                  mass_of(w, p) * vec_square(vec_sub(p->velocity, s.mean)) / s.temperature);
    team_merge(w->team, sums, MOST_SPECIES);
    for (size_t a = 0; a < w->species.count; a++) {
        double freedoms = 3 * (double)w->species.members[a];
        if (fabs(exact_value(sums[a]) - freedoms) > 0.1 * freedoms + 6 * sqrt(2 * freedoms))
            return true;
    }
    return false;
}

static bool masses_differ(const world *w)
{
    for (size_t a = 1; a < w->species.count; a++)
        if (w->species.mass[a] != w->species.mass[0])
            return true;
    return false;
}

static void settle(const shsd_options *options, world *w, bool may_go_on, note_list *notes)
{
    thermal_state s = measure_velocities(w);
    bool warm = fabs(s.temperature - w->temperature) <= MISFIT * w->temperature;
    bool still = vec_norm(vec_sub(s.mean, w->boost)) <= MISFIT * sqrt(w->temperature);
    if (warm && still)
        return;
    if (s.temperature == 0) {
        draw_afresh(w);
        explain(notes_new(notes),
                "the start has no thermal velocities, so they are drawn at kT = %g",
                w->temperature);
    } else if (may_go_on && goes_on_as_it_was(options, w, s)) {
        explain(notes_new(notes),
                "the start's velocities are kept, with kT = %.4g, any flow included",
                s.temperature);
    } else if (masses_differ(w) && lacks_equipartition(w, s)) {
        draw_afresh(w);
        explain(notes_new(notes),
                "with these masses the start's species have different temperatures, so the "
                "velocities are drawn afresh at kT = %g",
                w->temperature);
    } else {
        world_map_velocities(w, s.mean, sqrt(w->temperature / s.temperature), w->boost);
        if (!warm)
            explain(notes_new(notes),
                    "the start's velocities are rescaled from kT = %.7g to kT = %g", s.temperature,
                    w->temperature);
        if (!still)
            explain(notes_new(notes),
                    "the start's mean velocity is changed from %.3g,%.3g,%.3g to %g,%g,%g",
                    s.mean.x, s.mean.y, s.mean.z, w->boost.x, w->boost.y, w->boost.z);
    }
}

/* Beads that the file did not have are added later, and then the heat is shared anew. Under
 * shear, the box's gradient takes the place of the file's. */
void settle_velocities(const shsd_options *options, world *w, bool has_beads, note_list *notes)
{
    world fluid = fluid_of(w);
    bool complete = !w->beads.count || has_beads;
    if (box_is_sheared(&w->box))
        shear_add_flow(w, -fitted_shear_rate(w));
    settle(options, complete ? w : &fluid, complete, notes);
    shear_start_flow(w);
}

/* ---- Velocities that are used as they are ---- */

static const double COLDEST = 1e-6, HOTTEST = 1e6; /* the limits of --temperature */
static const double FASTEST = 3e4;                 /* whose square exact sums hold in any number */

/* A state that is read and set again must go on with the same bits. */
static const double ROUNDING = 1e-9;

/* Walls, solids and the thermostats of shear and of driven beads, have their kT from the options.
 */
static bool conserves_heat(const world *w)
{
    return !flow_has_surfaces(&w->flow) && !(w->beads.count && w->flow.active) &&
           !box_is_sheared(&w->box);
}

/* Walls and solids bring a stream to rest, as do held beads unless a force keeps it going. */
static bool can_stream(const world *w)
{
    return !flow_has_surfaces(&w->flow) && (!w->beads.held || w->flow.active);
}

static vec mean_velocity(const world *w)
{
    return box_is_sheared(&w->box) ? shear_mean_velocity(w)
                                   : vec_scale(1 / world_mass(w), world_momentum(w));
}

shsd_status keep_velocities(world *w, shsd_error *error)
{
    double fastest = greatest_speed(w);
    if (fastest > FASTEST)
        return FAIL(error, SHSD_BAD_INPUT, "a speed can be at most %g, but one is %g", FASTEST,
                    fastest);
    vec mean = can_stream(w) ? mean_velocity(w) : w->boost;
    double freedoms = 3 * (double)(w->count + beads_moving(&w->beads) - 1);
    double temperature = 2 * world_kinetic_energy(w, mean) / freedoms;
    if (temperature < COLDEST * (1 - ROUNDING) || temperature > HOTTEST * (1 + ROUNDING))
        return FAIL(error, SHSD_BAD_INPUT, "the velocities have kT = %g; it must be from %g to %g",
                    temperature, COLDEST, HOTTEST);
    if (vec_norm(vec_sub(mean, w->boost)) > ROUNDING * sqrt(temperature))
        w->boost = mean;
    if (conserves_heat(w) && fabs(temperature - w->temperature) > ROUNDING * temperature)
        w->temperature = fmin(fmax(temperature, COLDEST), HOTTEST);
    return SHSD_OK;
}

shsd_status keep_start_velocities(const shsd_options *options, world *w, bool has_beads,
                                  shsd_error *error)
{
    if (!vec_is_zero(options->boost))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--keep-start uses the file's velocities as they are: leave out --boost");
    if (options->temperature > 0 && conserves_heat(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--keep-start takes kT from the file's velocities: leave out --temperature");
    if (w->beads.count && !has_beads)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.300s has no beads, and adding them would change its velocities: leave out "
                    "--keep-start or --bead-radius",
                    options->start);
    return advise(keep_velocities(w, error), error,
                  "--keep-start needs a file with velocities, in the units that --table-kt gives");
}
