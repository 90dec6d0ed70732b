#include "config/beads.h"

#include <stdlib.h>
#include <string.h>

#include "base/portable.h"
#include "base/status.h"
#include "config/start.h"
#include "config/world.h"
#include "model/hard_start.h"
#include "model/solids.h"
#include "model/start.h"
#include "model/time_scales.h"

static const double USUAL_FLUID_DIAMETER = 0.25; /* the paper's D_s */
static const double MOST_FILLED = 0.3; /* of the box; beads placed at random jam not far above */

static shsd_status refuse_bead_options(const shsd_options *options, shsd_error *error)
{
    for (const option *o = simulation_options; o->name; o++)
        if (strncmp(o->name, "bead", 4) == 0 && !option_is_zero(o, options))
            return FAIL(error, SHSD_BAD_INPUT, "--%s needs --bead-radius", o->name);
    return SHSD_OK;
}

static shsd_status check_combination(const shsd_options *options, const world *w, shsd_error *error)
{
    bool confined = flow_has_surfaces(&w->flow);
    if (has_hard_core(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--bead-radius cannot go with a hard core: give a softer potential");
    if (options->bead_held && (vec_square(options->bead_force) > 0 || options->bead_mass > 0))
        return FAIL(error, SHSD_BAD_INPUT, "--bead-held takes no --%s: a held bead does not move",
                    options->bead_mass > 0 ? "bead-mass" : "bead-force");
    if (w->flow.active && !confined && !options->bead_held)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--force would speed up the fluid and its beads for ever: add --bead-held, or "
                    "pull the beads with --bead-force instead");
    if (options->bead_held && vec_square(w->boost) > 0 && !w->flow.active)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--bead-held would stop the stream of --boost and turn it into heat: add a "
                    "--force to keep it going, or leave out --boost");
    if (options->bead_fluid_diameter >= 2 * options->bead_radius)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--bead-fluid-diameter must be under twice --bead-radius, which includes half "
                    "of it");
    return SHSD_OK;
}

/* The pressure packs a layer against a bead, which makes up for a shell of the fluid that the bead
 * displaces. The depth of that shell is fitted to runs; docs/beads.md says how well it does. */
static double displaced_volume(const bead_set *b, const world *w)
{
    double excess = rough_excess_pressure(w);
    double depth = 0.42 * w->law.range * excess / (2 + excess);
    return (double)b->count * sphere_volume(fmax(0, b->radius - depth));
}

/* A lattice or a file fixes both the box and the number of particles. */
static void make_room(const shsd_options *options, world *w, double density)
{
    w->displaced += displaced_volume(&w->beads, w);
    if (!start_is_random(options->start))
        return;
    if (options->particles) {
        double side = portable_cbrt((double)w->count / density + w->displaced);
        w->box = box_periodic(vec_of(side, side, side));
    } else {
        w->count = (size_t)fmax(0, round(density * (box_volume(&w->box) - w->displaced)));
    }
}

static shsd_status check_room(const world *w, shsd_error *error)
{
    const bead_set *b = &w->beads;
    double width = 2 * (b->count > 1 ? fmax(b->radius, b->spacing) : b->radius) + w->law.range;
    if (box_shortest_side(&w->box) < width)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the box is %g wide, too narrow for --bead-radius %g: use --box %g or more",
                    box_shortest_side(&w->box), b->radius, width);
    double volume = (double)b->count * sphere_volume(b->radius);
    double taken = w->flow.solids ? w->flow.solids->volume : 0;
    if (b->count > 1 && volume > MOST_FILLED * (box_volume(&w->box) - taken))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--beads %zu would fill more than %g%% of the box: use fewer, or --box %.0f",
                    b->count, 100 * MOST_FILLED, ceil(portable_cbrt(taken + volume / MOST_FILLED)));
    if (w->count < 2)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the beads leave room for fewer than 2 particles: give a larger --box");
    return SHSD_OK;
}

shsd_status beads_plan(const shsd_options *options, world *w, shsd_error *error)
{
    double radius = options->bead_radius;
    if (radius == 0)
        return refuse_bead_options(options, error);
    TRY(check_combination(options, w, error));
    double diameter = options->bead_fluid_diameter > 0 ? options->bead_fluid_diameter
                                                       : fmin(USUAL_FLUID_DIAMETER, radius);
    surface_kind kind = options->bead_surface == BEAD_SLIP ? SURFACE_SPECULAR : SURFACE_BOUNCE_BACK;
    w->beads = (bead_set){.count = options->beads ? options->beads : 1,
                          .radius = radius,
                          .spacing = 2 * radius - diameter,
                          .surface = {kind, .account = FROM_BEAD_FORCE},
                          .held = options->bead_held,
                          .force = options->bead_force};
    w->beads.each = calloc(w->beads.count, sizeof *w->beads.each);
    return w->beads.each ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* With no density asked for, the fluid is a file's. */
static shsd_status size_by_density(const shsd_options *options, world *w, shsd_error *error)
{
    double density = 0;
    if (options->phi > 0 || options->density > 0)
        TRY(resolve_density(options, &density, error));
    make_room(options, w, density);
    density = density > 0 ? density : world_density(w);
    w->beads.mass =
        options->bead_mass > 0 ? options->bead_mass : density * sphere_volume(w->beads.radius);
    return SHSD_OK;
}

shsd_status beads_size(const shsd_options *options, const world *stored, world *w,
                       shsd_error *error)
{
    bead_set *b = &w->beads;
    if (!b->count)
        return SHSD_OK;
    if (stored) {
        w->displaced = stored->displaced;
        b->mass = stored->beads.mass;
    } else {
        TRY(size_by_density(options, w, error));
    }
    TRY(check_room(w, error));
    if (vec_square(b->force) > 0 && !flow_has_surfaces(&w->flow)) {
        /* The fluid bears the opposite, so that the box does not drift. */
        w->flow.force = vec_scale(-(double)b->count / (double)w->count, b->force);
        w->flow.active = true;
    }
    return SHSD_OK;
}

void beads_weigh(const shsd_options *options, world *w)
{
    if (options->bead_mass == 0)
        w->beads.mass *= species_mean_mass(&w->species);
}

shsd_status beads_populate(world *w, bool placed, shsd_error *error)
{
    size_t count = w->beads.count, fitted = placed ? count : place_beads(w);
    if (fitted < count)
        return FAIL(error, SHSD_BAD_INPUT, "there is room for only %zu of --beads %zu: give %s",
                    fitted, count,
                    w->flow.solids ? "a smaller --bead-radius, or wider gaps between the obstacles"
                                   : "a larger --box");
    for (size_t k = 0; placed && k < count; k++)
        if (!bead_has_room(w, k))
            return FAIL(error, SHSD_BAD_INPUT,
                        "bead %zu of the start overlaps %s: give a smaller --bead-radius", k + 1,
                        flow_has_surfaces(&w->flow) ? "another, a wall or an obstacle" : "another");
    TRY(clear_beads(w, error));
    if (!placed)
        share_heat(w);
    return SHSD_OK;
}
