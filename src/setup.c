#include "setup.h"

#include <stdlib.h>

#include "base/status.h"
#include "bead/beads.h"
#include "first_state.h"
#include "model/hard_start.h"
#include "model/time_scales.h"

static const double LONGEST_SIDE = 1e6;
static const double MOST_CROWDED = 200;   /* particles in a cube as wide as the range */
static const double STEEPEST_STEP = 1e3;  /* dt times a pair's highest rate at thermal speed */
static const double LARGEST_CHI = 1e4;    /* beyond it, unit time takes a million steps */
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

shsd_status resolve_density(const shsd_options *options, double *density, shsd_error *error)
{
    if (options->phi > 0 && options->density > 0)
        return FAIL(error, SHSD_BAD_INPUT, "give --phi or --density, not both");
    if (options->phi <= 0 && options->density <= 0)
        return FAIL(error, SHSD_BAD_INPUT, "the state needs --phi or --density, such as --phi 1");
    *density = options->phi > 0 ? 6 * options->phi / M_PI : options->density;
    return SHSD_OK;
}

static shsd_status check_box(const shsd_options *options, const world *w, shsd_error *error)
{
    double range = w->law.range, cube = range * range * range;
    if (world_density(w) * cube > MOST_CROWDED)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the fluid is too dense: --phi can be at most %.4g (--density %.4g)",
                    MOST_CROWDED / cube * M_PI / 6, MOST_CROWDED / cube);
    if (box_shortest_side(&w->box) < 3 * range)
        return refuse_narrow_box(options, w, error);
    if (box_longest_side(&w->box) > LONGEST_SIDE)
        return FAIL(error, SHSD_BAD_INPUT, "the box is %g long; the limit is %g",
                    box_longest_side(&w->box), LONGEST_SIDE);
    return SHSD_OK;
}

/* A time-driven engine's work grows with the number of trials in a step, without limit. */
static shsd_status check_time_step(const shsd_options *options, const world *w, shsd_error *error)
{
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
    double rate = ceiling_at_speed(law_ceiling(&w->law), sqrt(w->temperature));
    if (rate * w->dt > STEEPEST_STEP)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--dt %g is too long for collisions this frequent: the limit is %.3g, and "
                    "%.3g is a good step",
                    w->dt, STEEPEST_STEP / rate, fmin(default_time_step(w), STEEPEST_STEP / rate));
    return SHSD_OK;
}

/* Unlike a stiff core's, these collisions do not keep pairs apart, so no engine can outrun them. */
static shsd_status check_rates(const shsd_options *options, shsd_error *error)
{
    if (options->maxwell_chi > LARGEST_CHI)
        return FAIL(error, SHSD_BAD_INPUT, "--maxwell-chi can be at most %g", LARGEST_CHI);
    if (kernel_of(options) != KERNEL_SHSD && options->chi > LARGEST_CHI)
        return FAIL(error, SHSD_BAD_INPUT, "--chi can be at most %g with this --kernel",
                    LARGEST_CHI);
    return SHSD_OK;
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

/* With no time step, dt is only the time between looks. Rounding grows with it. */
static shsd_status choose_interval(const shsd_options *options, world *w, shsd_error *error)
{
    double unit = 1 / sqrt(w->temperature);
    w->dt = options->dt > 0 ? options->dt : USUAL_INTERVAL * unit;
    if (w->dt > LONGEST_INTERVAL * unit)
        return FAIL(error, SHSD_BAD_INPUT, "--dt can be at most %.3g with --engine exact",
                    LONGEST_INTERVAL * unit);
    return SHSD_OK;
}

static shsd_status add_flow(const shsd_options *options, world *w, shsd_error *error)
{
    TRY(flow_open(options, w->temperature, &w->flow, error));
    if (w->flow.active && !engine_of(options)->flows)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--walls and --force need a time-driven engine, such as --engine fast");
    if (w->flow.active && options->displacement)
        return FAIL(error, SHSD_BAD_INPUT, "--displacement needs a periodic box with no force");
    if (!flow_has_walls(&w->flow))
        return SHSD_OK;
    if (has_hard_core(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--walls cannot hold particles with a hard core: give a softer potential");
    if (options->grid_shift)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--walls would cut the cells of a shifted grid: leave out --grid-shift");
    w->box.fold.y = 0;
    return SHSD_OK;
}

/* Likewise the work grows with the hits on the walls: of a fast particle that crosses the channel,
 * or of a slow one that the force keeps hopping. */
static shsd_status check_wall_hits(const world *w, shsd_error *error)
{
    if (!flow_has_walls(&w->flow))
        return SHSD_OK;
    double rate = 0;
    for (int which = 0; which <= WALLS; which++) {
        double temperature = which < WALLS ? w->flow.walls[which].temperature : w->temperature;
        if (temperature > 0)
            rate = fmax(rate, (sqrt(temperature) + fabs(w->boost.y)) / w->box.side.y +
                                  fabs(w->flow.force.y) / sqrt(temperature));
    }
    if (rate * w->dt > MOST_WALL_HITS)
        return FAIL(error, SHSD_BAD_INPUT,
                    "in a step of %g a particle would hit the walls about %.2g times: give a --dt "
                    "below %.3g",
                    w->dt, rate * w->dt, MOST_WALL_HITS / rate);
    return SHSD_OK;
}

static shsd_status settle_size(const shsd_options *options, world *w, shsd_error *error)
{
    if (!options->stored_count)
        return size_box(options, w, error);
    w->box = box_periodic(options->box);
    w->count = options->stored_count;
    return SHSD_OK;
}

shsd_status world_plan(const shsd_options *options, world *w, shsd_error *error)
{
    *w = (world){.temperature = options->temperature > 0 ? options->temperature : 1,
                 .boost = options->boost,
                 .seed = options->seed,
                 .team = options->team};
    if (w->team && options->engine != ENGINE_FAST)
        return FAIL(error, SHSD_BAD_INPUT,
                    "only --engine fast runs on several ranks: leave out --engine, or mpirun");
    TRY(settle_size(options, w, error));
    TRY(check_grid(options, error));
    TRY(law_open(options, &w->law, error));
    TRY(check_box(options, w, error));
    TRY(check_rates(options, error));
    TRY(add_flow(options, w, error));
    TRY(beads_plan(options, w, error));
    if (!engine_of(options)->time_driven)
        return choose_interval(options, w, error);
    w->dt = options->dt > 0 ? options->dt : default_time_step(w);
    TRY(check_time_step(options, w, error));
    TRY(beads_check_step(w, error));
    return check_wall_hits(w, error);
}

shsd_status world_populate(const shsd_options *options, world *w, shsd_error *error)
{
    TRY(world_take_share(w, error));
    TRY(give_first_state(options, w, &w->note, error));
    return beads_populate(w, error);
}

void world_close(world *w)
{
    law_close(&w->law);
    beads_close(w);
    free(w->particles);
    w->particles = NULL;
}
