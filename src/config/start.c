#include "config/start.h"

#include <string.h>
#include <unistd.h>

#include "base/portable.h"
#include "base/status.h"
#include "config/beads.h"
#include "config/file_units.h"
#include "config/solids.h"
#include "config/species.h"
#include "config/start_file.h"
#include "config/start_lattice.h"
#include "config/world.h"
#include "io/spelling.h"
#include "model/hard_start.h"
#include "model/shear.h"
#include "model/start.h"

static const double MOST_PARTICLES = 2e9;
static const double DENSEST_START = 0.55; /* of hard spheres, which melt at 0.545 */
static const double DENSEST_SLAB = 0.56;  /* a fluid beside crystal is meant to freeze */

bool start_is_random(const char *start)
{
    return !*start || strcmp(start, "random") == 0 || strcmp(start, "slab") == 0;
}

bool start_is_file(const char *start)
{
    for (size_t k = 0; lattice_type_at(k); k++)
        if (strcmp(start, lattice_type_at(k)->name) == 0)
            return false;
    return !start_is_random(start);
}

/* A missing file is found out later, since only a run that begins needs it. */
shsd_status check_start_name(const char *name, shsd_error *error)
{
    if (!start_is_file(name) || strpbrk(name, "./") || access(name, F_OK) == 0)
        return SHSD_OK;
    spelling s = {.word = name};
    spelling_consider(&s, "random");
    spelling_consider(&s, "slab");
    for (size_t k = 0; lattice_type_at(k); k++)
        spelling_consider(&s, lattice_type_at(k)->name);
    spelling_consider(&s, "or the name of a file");
    return spelling_refuse(&s, "--start", "start", error);
}

/* A lattice decides the count, since the sides that the user gave were rounded. */
static shsd_status fit_start(const shsd_options *options, vec side, double density, double *count,
                             shsd_error *error)
{
    lattice l;
    if (lattice_type_of(options)) {
        TRY(lattice_fit(options, side, density, &l, error));
        *count = lattice_count(&l);
    } else if (options->per_site || options->crystal_fraction > 0) {
        return FAIL(error, SHSD_BAD_INPUT, "--%s needs a lattice: add --start fcc or --start bcc",
                    options->per_site ? "per-site" : "crystal-fraction");
    }
    return SHSD_OK;
}

shsd_status plan_from_start_file(const shsd_options *options, world *w, shsd_error *error)
{
    double density = 0;
    if (options->phi > 0 || options->density > 0)
        TRY(resolve_density(options, &density, error));
    TRY(fit_start(options, options->box, density, &(double){0}, error));
    return plan_from_frame(options, density, w, error);
}

shsd_status size_box(const shsd_options *options, world *w, shsd_error *error)
{
    double density = 0, count = (double)options->particles;
    if (start_is_file(options->start))
        return SHSD_OK;
    if (options->keep_start)
        return FAIL(error, SHSD_BAD_INPUT, "--keep-start needs a file: give --start FILE");
    TRY(resolve_density(options, &density, error));
    vec side = options->box;
    if (count > 0 && side.x > 0)
        return FAIL(error, SHSD_BAD_INPUT, "give --particles or --box, not both");
    if (count > 0)
        side.x = side.y = side.z = portable_cbrt(count / density);
    else if (side.x > 0)
        count = round(density * side.x * side.y * side.z);
    else if (options->chain_length)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the size needs --particles or --box, such as --particles %ju for a melt",
                    (uintmax_t)(options->chains * options->chain_length));
    else
        return FAIL(error, SHSD_BAD_INPUT, "the size needs --particles or --box, such as --box 10");

    if (count <= MOST_PARTICLES)
        TRY(fit_start(options, side, density, &count, error));
    if (count < 2 || count > MOST_PARTICLES)
        return FAIL(error, SHSD_BAD_INPUT, "%s makes N = %g; it must be from 2 to %g",
                    options->particles ? "--particles" : "--box", count, MOST_PARTICLES);
    w->box = box_periodic(side);
    w->count = (size_t)count;
    return SHSD_OK;
}

shsd_status adopt_size_of_start(shsd_options *options, shsd_error *error)
{
    if (!start_is_file(options->start))
        return SHSD_OK;
    world w = {0};
    shsd_status status = mixture_read(options, &w, error);
    if (status == SHSD_OK) {
        options->particles = w.count;
        options->density = world_density(&w);
        options->phi = 0;
    }
    world_close(&w);
    return status;
}

/* Names the smallest cube that is wide enough and that the start fits. */
shsd_status refuse_narrow_box(const shsd_options *options, const world *w, shsd_error *error)
{
    double side = 3 * w->law.range;
    if (start_is_file(options->start))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the box of %.200s is %g wide, and must be at least %g: three times the range "
                    "of collisions%s",
                    options->start, box_shortest_side(&w->box), side,
                    start_units(options).length > 1
                        ? ". Its lengths were divided by --table-length; if they are in D already, "
                          "add --table-units-of table"
                        : "");
    uint64_t count = fitting_count(options, (uint64_t)(side * side * side * world_density(w)) + 1);
    if (lattice_type_of(options))
        side = portable_cbrt((double)count / world_density(w));
    return FAIL(error, SHSD_BAD_INPUT,
                "the box is %g wide, and must be at least three times the range of collisions: "
                "use --box %g or --particles %ju, or more",
                box_shortest_side(&w->box), side, (uintmax_t)count);
}

/* The first `fixed` particles are a slab of crystal. */
static shsd_status part_hard_cores(world *w, size_t fixed, shsd_error *error)
{
    double phi = world_density(w) * M_PI / 6;
    double densest = (fixed ? DENSEST_SLAB : DENSEST_START) / mean_core_cube(w);
    if (phi > densest * (1 + 1e-9))
        return FAIL(error, SHSD_BAD_INPUT,
                    "hard cores (--chi above 10000, or a table as steep) start at random only up "
                    "to --phi %.4g, not %.4g; a solid needs --start fcc%s",
                    densest, phi, fixed ? " in the whole box" : "");
    return advise(remove_overlaps(w, fixed, error), error,
                  "use more of them, a lower --phi, or --start fcc in the whole box");
}

static bool starts_in_slabs(const shsd_options *options)
{
    return strcmp(options->start, "slab") == 0;
}

shsd_status check_start_suits(const shsd_options *options, const world *w, shsd_error *error)
{
    if (w->bonds.count && lattice_type_of(options))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--chains start as random walks, and not on a lattice: leave out --start %s",
                    options->start);
    if (starts_in_slabs(options) && slabs_of_species(w).count < 2)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--start slab puts species side by side, and a chain with its first monomer, "
                    "so it needs two that are not in one chain, as with --species A:0.5,B:0.5");
    return SHSD_OK;
}

static shsd_status lay_chains(const shsd_options *options, world *w, shsd_error *error)
{
    if (!w->bonds.count)
        return SHSD_OK;
    slab_stack slabs = starts_in_slabs(options) ? slabs_of_species(w) : (slab_stack){0};
    return advise(place_chains(w, slabs.count ? &slabs : NULL, error), error,
                  "give a larger --box, or shorter bonds");
}

static shsd_status place_fluid(const shsd_options *options, world *w, shsd_error *error)
{
    if (starts_in_slabs(options)) {
        slab_stack slabs = slabs_of_species(w);
        place_in_slabs(w, &slabs);
    } else {
        place_at_random(w);
    }
    if (!has_hard_core(w))
        return SHSD_OK;
    TRY(lay_chains(options, w, error));
    return part_hard_cores(w, 0, error);
}

static shsd_status place_particles(const shsd_options *options, world *w, shsd_error *error)
{
    if (!lattice_type_of(options))
        return place_fluid(options, w, error);
    lattice l;
    double density = 0;
    TRY(resolve_density(options, &density, error));
    TRY(lattice_fit(options, w->box.side, density, &l, error));
    if (has_hard_core(w))
        TRY(lattice_check_hard(&l, w, error));
    place_on_lattice(&l, w);
    size_t on_sites = lattice_crystal_count(&l);
    return has_hard_core(w) && on_sites < w->count ? part_hard_cores(w, on_sites, error) : SHSD_OK;
}

/* Collective: it changes if any monomer moves. */
static uint64_t digest_of_monomers(const world *w)
{
    uint64_t sum = 0, bits = 0;
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        memcpy(&bits, &p->position.x, sizeof bits);
        sum += list_length(&w->bonds.at, p->id) ? bits : 0;
    }
    team_add_words(w->team, &sum, 1);
    return sum;
}

static shsd_status populate_from_file(const shsd_options *options, world *w, note_list *notes,
                                      shsd_error *error)
{
    bool has_beads = false;
    TRY(populate_from_frame(options, w, &has_beads, notes, error));
    TRY(advise(clear_solids(w, true, notes, error), error, "start from a file of this geometry"));
    if (!w->beads.count)
        return SHSD_OK;
    uint64_t before = digest_of_monomers(w);
    TRY(beads_populate(w, has_beads, error));
    if (digest_of_monomers(w) != before)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the start has monomers inside a bead, and moving them would tear their "
                    "molecules: give a smaller --bead-radius, or a start that leaves room for it");
    return SHSD_OK;
}

/* Chains are laid round the beads; but with hard cores, which have none, before those are parted.
 */
static shsd_status populate_afresh(const shsd_options *options, world *w, shsd_error *error)
{
    TRY(place_particles(options, w, error));
    TRY(advise(clear_solids(w, false, NULL, error), error, "its part of the box has no fluid"));
    thermalise(w);
    if (w->beads.count)
        TRY(beads_populate(w, false, error));
    if (!has_hard_core(w))
        TRY(lay_chains(options, w, error));
    shear_start_flow(w);
    return SHSD_OK;
}

shsd_status world_populate(const shsd_options *options, world *w, note_list *notes,
                           shsd_error *error)
{
    if (has_hard_core(w) && team_size(w->team) > 1)
        return FAIL(error, SHSD_BAD_INPUT, "hard cores run on one rank only: leave out mpirun");
    TRY(world_take_share(w, error));
    return start_is_file(options->start) ? populate_from_file(options, w, notes, error)
                                         : populate_afresh(options, w, error);
}
