#include "config/engine.h"

#include <omp.h>

#include "base/status.h"
#include "config/shear.h"
#include "config/time_step.h"
#include "engine/beads/flight.h"
#include "engine/fast/fast.h"
#include "model/hard_start.h"
#include "model/time_scales.h"

static const double STEEPEST_STEP = 1e3;  /* dt times a pair's highest rate at thermal speed */
static const double MOST_WALL_HITS = 100; /* of a typical particle in a step */

/* Of the exact engine, at kT = 1. */
static const double USUAL_INTERVAL = 0.1, LONGEST_INTERVAL = 1e3;

const engine_type *engine_of(const shsd_options *options)
{
    static const engine_type *const engines[] = {
        [ENGINE_FAST] = &fast_engine,
        [ENGINE_REFERENCE] = &reference_engine,
        [ENGINE_EXACT] = &exact_engine,
        [ENGINE_GRID] = &grid_engine,
    };
    return engines[options->engine];
}

kernel_kind kernel_of(const shsd_options *options)
{
    if (options->kernel)
        return options->kernel;
    return options->engine == ENGINE_GRID ? KERNEL_TRADITIONAL : KERNEL_SHSD;
}

static shsd_status check_grid(const shsd_options *options, shsd_error *error)
{
    if (options->engine != ENGINE_GRID) {
        if (options->grid_shift || options->displacement)
            return FAIL(error, SHSD_BAD_INPUT, "--%s goes with --engine grid only",
                        options->grid_shift ? "grid-shift" : "displacement");
        return SHSD_OK;
    }
    kernel_kind kernel = kernel_of(options);
    if (kernel != KERNEL_TRADITIONAL && kernel != KERNEL_MAXWELL)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--engine grid takes --kernel traditional or maxwell: its rates ignore where "
                    "in a cell the particles are. Use another engine for this kernel");
    if (*options->potential || options->tabulated)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--engine grid has no pair potential: leave out --potential, or use another "
                    "engine");
    if (options->chi > LARGEST_CHI)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--chi can be at most %g with --engine grid; --engine exact takes any",
                    LARGEST_CHI);
    if (options->displacement && (kernel != KERNEL_TRADITIONAL ||
                                  options->rule == RULE_HARD_SPHERE || options->maxwell_chi > 0))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--displacement needs the traditional kernel and the isotropic rule alone: "
                    "leave out --kernel, --rule and --maxwell-chi");
    return SHSD_OK;
}

shsd_status check_engine_options(const shsd_options *options, shsd_error *error)
{
    bool flows = options->walls || !vec_is_zero(options->force);
    if (options->team && options->engine != ENGINE_FAST)
        return FAIL(error, SHSD_BAD_INPUT,
                    "only --engine fast runs on several ranks: leave out --engine, or mpirun");
    TRY(check_grid(options, error));
    if (flows && options->displacement)
        return FAIL(error, SHSD_BAD_INPUT, "--displacement needs a periodic box with no force");
    if (options->walls && options->grid_shift)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--walls would cut the cells of a shifted grid: leave out --grid-shift");
    if (options->bead_radius > 0 && options->engine == ENGINE_GRID)
        return FAIL(error, SHSD_BAD_INPUT, "--bead-radius needs --engine fast, exact or reference");
    return SHSD_OK;
}

static shsd_status check_features(const shsd_options *options, const world *w, shsd_error *error)
{
    static const char *const features[] = {"species", "bonds", "--obstacle", "--shear-rate"};
    unsigned lacking = world_features(w) & ~engine_of(options)->takes;
    if (!lacking)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "--engine %s cannot simulate a fluid with %s%s: use --engine fast or reference",
                option_value(option_named(simulation_options, "engine"), options).text,
                features[__builtin_ctz(lacking)],
                lacking == WITH_SHEAR ? ", since it knows no images of the box that slide" : "");
}

/* A time-driven engine's work grows with the number of trials in a step, without limit. */
static shsd_status check_time_step(const shsd_options *options, const world *w,
                                   const engine_settings *method, shsd_error *error)
{
    double dt = method->dt;
    const potential *u = &w->law.potential;
    if (u->shape != POTENTIAL_TABLE && options->chi > LARGEST_CHI)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--chi can be at most %g with a time-driven engine; --engine exact takes any",
                    LARGEST_CHI);
    if (u->largest_force > 6 * LARGEST_CHI)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the potential's force reaches %.3g, and can be at most %g with a time-driven "
                    "engine; use --engine exact",
                    u->largest_force, 6 * LARGEST_CHI);
    double speed = sqrt(w->temperature / species_least_mass(&w->species));
    double rate = fmax(ceiling_at_speed(law_ceiling(&w->law), speed), fastest_bond_frequency(w));
    if (rate * dt > STEEPEST_STEP)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--dt %g is too long for collisions this frequent: the limit is %.3g, and "
                    "%.3g is a good step",
                    dt, STEEPEST_STEP / rate,
                    fmin(default_time_step(w, method), STEEPEST_STEP / rate));
    return SHSD_OK;
}

/* Likewise the work grows with the hits on the walls: of a fast particle that crosses the channel,
 * or of a slow one that the force keeps hopping. */
static double wall_hit_rate(const world *w)
{
    double rate = 0;
    if (w->flow.solids) {
        double speed = sqrt(w->temperature / species_least_mass(&w->species));
        rate = (speed + vec_norm(w->boost)) / box_shortest_side(&w->box) +
               vec_norm(w->flow.force) * speed / w->temperature;
    }
    if (!flow_has_walls(&w->flow))
        return rate;
    for (int which = 0; which <= WALLS; which++) {
        double temperature = which < WALLS ? w->flow.walls[which].temperature : w->temperature;
        if (temperature > 0)
            rate = fmax(rate, (sqrt(temperature) + fabs(w->boost.y)) / w->box.side.y +
                                  fabs(w->flow.force.y) / sqrt(temperature));
    }
    return rate;
}

static shsd_status check_wall_hits(const world *w, double dt, shsd_error *error)
{
    double rate = wall_hit_rate(w);
    if (rate * dt > MOST_WALL_HITS)
        return FAIL(error, SHSD_BAD_INPUT,
                    "in a step of %g a particle would hit the %s about %.2g times: give a --dt "
                    "below %.3g",
                    dt, w->flow.solids ? "obstacles" : "walls", rate * dt, MOST_WALL_HITS / rate);
    return SHSD_OK;
}

/* A body must not get as far as a second image of a bead within a step. */
static shsd_status check_bead_step(const world *w, double dt, shsd_error *error)
{
    if (w->beads.count && dt > bead_safe_step(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "in a step of %g a particle or a bead could cross the gap between a bead and "
                    "its image: give a --dt below %.2g, or a larger --box",
                    dt, 0.95 * bead_safe_step(w));
    return SHSD_OK;
}

/* Only timed trials take walls, forces and beads, and their cost grows with the largest force. */
static shsd_status check_exact_flow(const world *w, shsd_error *error)
{
    if (!w->flow.active && !w->beads.count)
        return SHSD_OK;
    if (has_hard_core(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--force cannot go with a hard core. In a periodic box it would only "
                    "accelerate the whole fluid: leave it out");
    if (w->law.potential.largest_force > 6 * LARGEST_CHI)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the potential's force reaches %.3g, and can be at most %g with --walls, "
                    "--force or --bead-radius",
                    w->law.potential.largest_force, 6 * LARGEST_CHI);
    return SHSD_OK;
}

/* With no time step, dt is only the time between frames. Rounding grows with it. */
static shsd_status choose_interval(const world *w, double *dt, shsd_error *error)
{
    double unit = 1 / sqrt(w->temperature);
    if (*dt == 0)
        *dt = fmin(USUAL_INTERVAL * unit, MOST_WALL_HITS / 2 / wall_hit_rate(w));
    if (*dt > LONGEST_INTERVAL * unit)
        return FAIL(error, SHSD_BAD_INPUT, "--dt can be at most %.3g with --engine exact",
                    LONGEST_INTERVAL * unit);
    return SHSD_OK;
}

/* A correlation needs a few lags, and a spectrum a few samples in a segment. */
static double shortest_time_given(const shsd_options *options)
{
    const double times[] = {options->shortest_time, options->sample_every, options->max_lag / 4,
                            options->segment / 16};
    double shortest = INFINITY;
    for (size_t k = 0; k < sizeof times / sizeof *times; k++)
        shortest = times[k] > 0 ? fmin(shortest, times[k]) : shortest;
    return shortest;
}

static double displacement_of(const shsd_options *options)
{
    if (!options->displacement)
        return 0;
    return options->displacement_diameter > 0 ? options->displacement_diameter : sqrt(options->chi);
}

shsd_status engine_plan(const shsd_options *options, const world *w, double dt,
                        engine_settings *method, shsd_error *error)
{
    *method = (engine_settings){.type = engine_of(options),
                                .dt = dt,
                                .threads = options->threads ? (int)options->threads
                                                            : omp_get_max_threads(),
                                .simd = options->simd,
                                .shifts = options->grid_shift,
                                .displacement = displacement_of(options),
                                .variant = options->variant};
    TRY(check_features(options, w, error));
    if (method->type == &fast_engine && !w->team && !fast_takes_box(w))
        method->type = &reference_engine;
    if (!method->type->time_driven) {
        TRY(check_exact_flow(w, error));
        TRY(choose_interval(w, &method->dt, error));
        return check_wall_hits(w, method->dt, error);
    }
    if (dt == 0)
        method->dt = fmin(default_step_within(w, method, shortest_time_given(options)),
                          fmin(MOST_WALL_HITS / 2 / wall_hit_rate(w), shear_longest_step(w)));
    TRY(check_time_step(options, w, method, error));
    TRY(check_shear(w, method->dt, error));
    TRY(check_bead_step(w, method->dt, error));
    return check_wall_hits(w, method->dt, error);
}

void note_doubtful_method(const shsd_options *options, const world *w,
                          const engine_settings *method, note_list *notes)
{
    flow driven = w->flow;
    driven.force = vec_is_zero(driven.force) ? w->beads.force : driven.force;
    bool has_thermostat = w->beads.count && !flow_has_surfaces(&driven);
    if (flow_runs_away(&driven) && !has_thermostat)
        explain(notes_new(notes),
                "no thermal wall takes away the work that is done on the fluid, so it "
                "will never be steady; %s thermal would",
                w->flow.solids ? "--obstacle-surface" : "--walls");
    if (method->type != engine_of(options))
        explain(notes_new(notes),
                "this box is too thin and %s for the blocks of --engine fast, so the reference "
                "engine runs in its place",
                box_is_sheared(&w->box) ? "long" : "empty");
    note_doubtful_step(w, method, notes);
    note_doubtful_shear(w, method->dt, notes);
}
