#include "predict/bridge.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "theory/pair.h"

static double energy_and_slope(double r, double *slope, const void *u)
{
    *slope = -potential_force(u, r);
    return potential_energy(u, r);
}

static double next_turn(double r, const void *context)
{
    const potential *u = context;
    return spline_next_turn(u->table, r);
}

shsd_status theory_pair_of(const potential *u, shsd_pair **pair, shsd_error *error)
{
    if (u->shape == POTENTIAL_LINEAR)
        return shsd_pair_linear(u->height / 3, pair, error);
    if (u->shape == POTENTIAL_QUADRATIC)
        return shsd_pair_quadratic(u->height / 3, pair, error);
    TRY(shsd_pair_custom(energy_and_slope, u, u->range, pair, error));
    (*pair)->next_turn = next_turn;
    return SHSD_OK;
}

shsd_sphere theory_sphere_of(const shsd_options *options, const shsd_hydrodynamics *medium)
{
    shsd_sphere sphere = shsd_sphere_in(medium, options->bead_radius);
    if (options->bead_mass > 0)
        sphere.mass = options->bead_mass;
    if (options->bead_surface == BEAD_SLIP)
        sphere.slip_length = INFINITY;
    return sphere;
}

shsd_status monte_carlo_from(const world *w, const shsd_pair *pair, shsd_mc **mc, shsd_error *error)
{
    double *positions = calloc(3 * w->count, sizeof *positions);
    if (!positions)
        return OUT_OF_MEMORY(error);
    for (size_t i = 0; i < w->count; i++)
        memcpy(positions + 3 * i, w->particles[i].position.at, sizeof(vec));
    shsd_status status =
        shsd_mc_create(pair, w->count, w->box.side.at, positions, w->seed, mc, error);
    free(positions);
    return status;
}
