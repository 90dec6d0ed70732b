/* From options to beads: their defaults, what they cannot go with, and the room that they take. */
#include <omp.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "bead/flight.h"
#include "model/hard_start.h"
#include "model/time_scales.h"
#include "setup.h"

static const double USUAL_FLUID_DIAMETER = 0.25; /* the paper's D_s */
static const double MOST_FILLED = 0.3; /* of the box; beads placed at random jam not far above */
static const double RAREST_SPEED = 8;  /* over sqrt(kT/m): one body in 10^13 is faster */
enum { PARTICLES_PER_THREAD = 20000 };

static shsd_status refuse_strays(const shsd_options *options, shsd_error *error)
{
    for (const option *o = simulation_options; o->name; o++)
        if (strncmp(o->name, "bead", 4) == 0 && !option_is_zero(o, options))
            return FAIL(error, SHSD_BAD_INPUT, "--%s needs --bead-radius", o->name);
    return SHSD_OK;
}

static shsd_status check_company(const shsd_options *options, const world *w, shsd_error *error)
{
    if (options->engine != ENGINE_FAST && options->engine != ENGINE_REFERENCE)
        return FAIL(error, SHSD_BAD_INPUT, "--bead-radius needs --engine fast or reference");
    if (flow_has_walls(&w->flow))
        return FAIL(error, SHSD_BAD_INPUT, "--bead-radius needs a periodic box: leave out --walls");
    if (has_hard_core(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--bead-radius cannot go with a hard core: give a softer potential");
    if (options->bead_held && (vec_square(options->bead_force) > 0 || options->bead_mass > 0))
        return FAIL(error, SHSD_BAD_INPUT, "--bead-held takes no --%s: a held bead does not move",
                    options->bead_mass > 0 ? "bead-mass" : "bead-force");
    if (w->flow.active && !options->bead_held)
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
static double displaced_volume(const beads *b, const world *w)
{
    double excess = rough_excess_pressure(w);
    double depth = 0.42 * w->law.range * excess / (2 + excess);
    return (double)b->count * sphere_volume(fmax(0, b->radius - depth));
}

/* A lattice or a file fixes both the box and the number of particles. */
static void make_room(const shsd_options *options, world *w, double density)
{
    w->displaced = displaced_volume(w->beads, w);
    if (*options->start && strcmp(options->start, "random") != 0)
        return;
    if (options->particles) {
        double side = cbrt((double)w->count / density + w->displaced);
        w->box = box_periodic(vec_of(side, side, side));
    } else {
        w->count = (size_t)fmax(0, round(density * (box_volume(&w->box) - w->displaced)));
    }
}

static shsd_status check_room(const world *w, shsd_error *error)
{
    const beads *b = w->beads;
    double width = 2 * widest_contact(b) + w->law.range;
    if (box_shortest_side(&w->box) < width)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the box is %g wide, too narrow for --bead-radius %g: use --box %g or more",
                    box_shortest_side(&w->box), b->radius, width);
    double volume = (double)b->count * sphere_volume(b->radius);
    if (b->count > 1 && volume > MOST_FILLED * box_volume(&w->box))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--beads %zu would fill more than %g%% of the box: use fewer, or --box %.0f",
                    b->count, 100 * MOST_FILLED, ceil(cbrt(volume / MOST_FILLED)));
    if (w->count < 2)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the beads leave room for fewer than 2 particles: give a larger --box");
    return SHSD_OK;
}

/* The fluid bears the opposite of the pull on the beads, so that the box does not drift. */
static void balance_forces(world *w)
{
    beads *b = w->beads;
    if (vec_square(b->force) > 0) {
        w->flow.force = vec_scale(-(double)b->count / (double)w->count, b->force);
        w->flow.active = true;
    }
    b->cooled = w->flow.active;
}

static beads described_by(const shsd_options *options, const world *w, double density)
{
    double radius = options->bead_radius;
    double diameter = options->bead_fluid_diameter > 0 ? options->bead_fluid_diameter
                                                       : fmin(USUAL_FLUID_DIAMETER, radius);
    size_t asked = options->threads ? options->threads : (size_t)omp_get_max_threads();
    size_t useful = 1 + w->count / PARTICLES_PER_THREAD;
    return (beads){.count = options->beads ? options->beads : 1,
                   .radius = radius,
                   .spacing = 2 * radius - diameter,
                   .mass = options->bead_mass > 0 ? options->bead_mass
                                                  : density * sphere_volume(radius),
                   .held = options->bead_held,
                   .slip = options->bead_surface == SURFACE_SLIP,
                   .force = options->bead_force,
                   .threads = (int)(asked < useful ? asked : useful)};
}

shsd_status beads_plan(const shsd_options *options, world *w, shsd_error *error)
{
    if (options->bead_radius == 0)
        return refuse_strays(options, error);
    TRY(check_company(options, w, error));
    double density = world_density(w);
    if (options->phi > 0 || options->density > 0)
        TRY(resolve_density(options, &density, error));

    beads *b = w->beads = malloc(sizeof *b);
    if (!b)
        return OUT_OF_MEMORY(error);
    *b = described_by(options, w, density);
    make_room(options, w, density);
    TRY(check_room(w, error));
    if (options->bead_mass == 0 && options->phi <= 0 && options->density <= 0) /* a file's fluid */
        b->mass = world_density(w) * sphere_volume(b->radius);
    balance_forces(w);
    b->each = calloc(b->count, sizeof *b->each);
    return b->each ? flight_open(w, error) : OUT_OF_MEMORY(error);
}

/* A body must not get as far as a second image of a bead within a step. */
shsd_status beads_check_step(const world *w, shsd_error *error)
{
    if (!w->beads)
        return SHSD_OK;
    double extreme = RAREST_SPEED * sqrt(w->temperature);
    speeds fastest = {extreme / sqrt(w->beads->mass), extreme};
    if (w->beads->held)
        fastest = (speeds){0, extreme + vec_norm(w->boost)};
    if (w->dt > longest_step(w, fastest))
        return FAIL(error, SHSD_BAD_INPUT,
                    "in a step of %g a particle or a bead could cross the gap between a bead and "
                    "its image: give a --dt below %.2g, or a larger --box",
                    w->dt, 0.95 * longest_step(w, fastest));
    return SHSD_OK;
}

void beads_close(world *w)
{
    if (!w->beads)
        return;
    flight_close(w->beads->flight);
    free(w->beads->each);
    free(w->beads);
    w->beads = NULL;
}
