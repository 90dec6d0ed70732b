#include "config/start_lattice.h"

#include <string.h>

#include "base/portable.h"
#include "base/status.h"
#include "model/hard_start.h"

static const double MISFIT = 1e-4;       /* of a side, so that six digits of it are enough */
static const double SMALLEST_GAP = 1e-4; /* hard spheres collide at the inverse of their gap */
enum { THINNEST_SLAB = 2 };              /* in planes */

const lattice_type *lattice_type_of(const shsd_options *options)
{
    size_t k = 0;
    while (lattice_type_at(k) && strcmp(lattice_type_at(k)->name, options->start) != 0)
        k++;
    return lattice_type_at(k);
}

static uint32_t per_site_of(const shsd_options *options)
{
    return options->per_site ? (uint32_t)options->per_site : 1;
}

static uint64_t cube_count(const shsd_options *options, uint64_t across)
{
    return across * across * across * lattice_type_of(options)->basis * per_site_of(options);
}

/* The cells along the smallest cube that holds `count` particles or more. */
static uint64_t cube_across(const shsd_options *options, uint64_t count)
{
    uint64_t across = 1;
    while (cube_count(options, across) < count)
        across++;
    return across;
}

uint64_t fitting_count(const shsd_options *options, uint64_t least)
{
    return lattice_type_of(options) ? cube_count(options, cube_across(options, least)) : least;
}

static shsd_status check_count(const shsd_options *options, shsd_error *error)
{
    uint64_t across = cube_across(options, options->particles);
    if (cube_count(options, across) == options->particles)
        return SHSD_OK;
    across += across == 1;
    return FAIL(error, SHSD_BAD_INPUT,
                "--particles %ju does not fill a cube of %s cells, which hold %ju each: the "
                "nearest that do are %ju and %ju",
                (uintmax_t)options->particles, options->start, (uintmax_t)cube_count(options, 1),
                (uintmax_t)cube_count(options, across - 1), (uintmax_t)cube_count(options, across));
}

static shsd_status count_cells(lattice *l, vec side, double density, shsd_error *error)
{
    double width = portable_cbrt(l->type->basis * l->per_site / density), misfit = 0;
    vec fitting;
    for (int axis = 0; axis < 3; axis++) {
        l->cells[axis] = (uint32_t)fmax(1, fmin(round(side.at[axis] / width), UINT32_MAX));
        fitting.at[axis] = width * l->cells[axis];
        misfit = fmax(misfit, fabs(side.at[axis] / fitting.at[axis] - 1));
    }
    if (misfit > MISFIT)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--box does not hold a whole number of %s cells, which are %g wide at this "
                    "density: the nearest that does is --box %g,%g,%g",
                    l->type->name, width, fitting.x, fitting.y, fitting.z);
    return SHSD_OK;
}

static shsd_status cut_slab(lattice *l, double fraction, shsd_error *error)
{
    l->axis = 2;
    for (int axis = 1; axis >= 0; axis--)
        if (l->cells[axis] > l->cells[l->axis])
            l->axis = axis;
    uint32_t planes = 2 * l->cells[l->axis];
    l->crystal_planes = (uint32_t)round(fraction * planes);
    if (fraction < 1 &&
        (l->crystal_planes < THINNEST_SLAB || planes - l->crystal_planes < THINNEST_SLAB))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--crystal-fraction %g keeps %u of %u lattice planes, but crystal and fluid "
                    "need %d each: use a longer box, or a fraction nearer to 0.5",
                    fraction, l->crystal_planes, planes, THINNEST_SLAB);
    return SHSD_OK;
}

shsd_status lattice_fit(const shsd_options *options, vec side, double density, lattice *l,
                        shsd_error *error)
{
    *l = (lattice){.type = lattice_type_of(options), .per_site = per_site_of(options)};
    if (options->particles)
        TRY(check_count(options, error));
    TRY(count_cells(l, side, density, error));
    return cut_slab(l, options->crystal_fraction > 0 ? options->crystal_fraction : 1, error);
}

shsd_status lattice_check_hard(const lattice *l, const world *w, shsd_error *error)
{
    if (l->per_site > 1)
        return FAIL(error, SHSD_BAD_INPUT,
                    "hard cores cannot share a site: --per-site %u needs a soft core", l->per_site);
    double touching = (1 + SMALLEST_GAP) * widest_core(w) / l->type->nearest;
    for (int axis = 0; axis < 3; axis++)
        if (w->box.side.at[axis] < touching * l->cells[axis])
            return FAIL(error, SHSD_BAD_INPUT, "hard cores fit the %s lattice only up to --phi %g",
                        l->type->name,
                        floor(1e3 * M_PI / 6 * l->type->basis / (touching * touching * touching)) /
                            1e3);
    return SHSD_OK;
}
