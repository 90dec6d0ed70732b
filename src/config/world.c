#include "config/world.h"

#include "base/status.h"
#include "config/beads.h"
#include "config/chains.h"
#include "config/engine.h"
#include "config/shear.h"
#include "config/solids.h"
#include "config/species.h"
#include "config/start.h"
#include "model/hard_start.h"

static const double LONGEST_SIDE = 1e6;
static const double MOST_CROWDED = 200; /* particles in a cube as wide as the range */

shsd_status resolve_density(const shsd_options *options, double *density, shsd_error *error)
{
    if (options->phi > 0 && options->density > 0)
        return FAIL(error, SHSD_BAD_INPUT, "give --phi or --density, not both");
    if (options->phi <= 0 && options->density <= 0)
        return FAIL(error, SHSD_BAD_INPUT, "the state needs --phi or --density, such as --phi 1");
    *density = options->phi > 0 ? 6 * options->phi / M_PI : options->density;
    return SHSD_OK;
}

static shsd_status settle_wall(surface *w, const char *name, double temperature, shsd_error *error)
{
    if (!vec_is_zero(w->velocity) && w->kind != SURFACE_THERMAL && w->kind != SURFACE_BOUNCE_BACK)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s-wall-velocity needs a wall that grips the fluid: give --walls thermal or "
                    "--walls bounce-back",
                    name);
    if (w->velocity.y != 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s-wall-velocity must have VY = 0: a wall slides in its own plane", name);
    if (w->temperature > 0 && w->kind != SURFACE_THERMAL)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s-wall-temperature needs a thermal wall: give --walls thermal", name);
    if (w->kind == SURFACE_THERMAL && w->temperature == 0)
        w->temperature = temperature;
    return SHSD_OK;
}

static shsd_status plan_flow(const shsd_options *options, world *w, shsd_error *error)
{
    if (options->upper_wall && !options->walls)
        return FAIL(error, SHSD_BAD_INPUT, "--upper-wall needs --walls, which gives the lower one");
    surface *lower = &w->flow.walls[LOWER_WALL], *upper = &w->flow.walls[UPPER_WALL];
    *lower = (surface){options->walls, options->lower_wall_velocity,
                       options->lower_wall_temperature, FROM_LOWER_WALL};
    *upper =
        (surface){options->upper_wall ? options->upper_wall : options->walls,
                  options->upper_wall_velocity, options->upper_wall_temperature, FROM_UPPER_WALL};
    w->flow.force = options->force;
    w->flow.active = options->walls || !vec_is_zero(options->force);
    TRY(settle_wall(lower, "lower", w->temperature, error));
    TRY(settle_wall(upper, "upper", w->temperature, error));
    if (options->walls && has_hard_core(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--walls cannot hold particles with a hard core: give a softer potential");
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

/* The box, the count, and what depends on them in the beads. */
static shsd_status plan_size(const shsd_options *options, const world *stored, world *w,
                             shsd_error *error)
{
    if (stored) {
        w->box = stored->box;
        w->count = stored->count;
    } else {
        TRY(size_box(options, w, error));
    }
    TRY(check_box(options, w, error));
    if (flow_has_walls(&w->flow))
        w->box.fold.y = 0;
    TRY(solids_size(options, stored != NULL, w, error));
    TRY(beads_size(options, stored, w, error));
    w->box.shear_rate = options->shear_rate;
    return SHSD_OK;
}

shsd_status world_plan_again(const shsd_options *options, const world *stored, world *w,
                             shsd_error *error)
{
    *w = (world){.temperature = options->temperature > 0 ? options->temperature : 1,
                 .boost = options->boost,
                 .seed = options->seed,
                 .team = options->team};
    if (stored) {
        w->temperature = stored->temperature;
        w->step = stored->step;
    }
    TRY(check_engine_options(options, error));
    TRY(check_shear_options(options, error));
    TRY(stored ? mixture_restore(options, stored, w, error) : mixture_plan(options, w, error));
    TRY(plan_flow(options, w, error));
    TRY(solids_plan(options, w, error));
    TRY(beads_plan(options, w, error));
    TRY(plan_size(options, stored, w, error));
    if (stored)
        return SHSD_OK;
    TRY(mixture_compose(options, w, error));
    beads_weigh(options, w);
    return SHSD_OK;
}

shsd_status world_plan(const shsd_options *options, world *w, shsd_error *error)
{
    return world_plan_again(options, NULL, w, error);
}

void note_doubtful_law(const world *w, note_list *notes)
{
    const collision_law *law = &w->law;
    if (law->kernel == KERNEL_SHSD && law->rule == RULE_ISOTROPIC &&
        law->potential.largest_force > 0)
        explain(notes_new(notes),
                "with --rule isotropic the fluid does not sample its pair potential: only the "
                "hard-sphere rule does. Its pressure and structure are those of another fluid");
    if (has_isolated_molecule(w))
        explain(notes_new(notes),
                "a molecule collides with no particle outside it, so it keeps its own energy and "
                "angular momentum: its size and the pressure may not be those of equilibrium. Add "
                "a solvent that it collides with, or --maxwell-chi, or use shsd mc");
}
