#include "cli/fluid.h"

#include "config/potential.h"
#include "config/world.h"
#include "theory/internal.h"
#include "validate/samplers/bridge.h"

shsd_status open_potential_aloud(request *r, potential *u, shsd_error *error)
{
    TRY(potential_open(&r->simulation, u, error));
    if (*u->note)
        add_note(r, u->note);
    return SHSD_OK;
}

shsd_status with_fluid(request *r, shsd_status (*work)(request *, const pair_fluid *, shsd_error *),
                       shsd_error *error)
{
    double density = 0;
    TRY(resolve_density(&r->simulation, &density, error));
    double phi = r->simulation.phi > 0 ? r->simulation.phi : M_PI / 6 * density;

    potential u = {0};
    shsd_pair *pair = NULL;
    shsd_status status = open_potential_aloud(r, &u, error);
    if (status == SHSD_OK)
        status = theory_pair_of(&u, &pair, error);
    if (status == SHSD_OK)
        status = work(r, &(pair_fluid){pair, phi, density, &u}, error);
    shsd_pair_free(pair);
    potential_close(&u);
    return status;
}

/* The limit was fitted against Monte Carlo at 40 states: see docs/theory.md. */
void warn_if_hnc_is_poor(request *r, const shsd_hnc *hnc)
{
    const double largest_gap = 0.1;
    double gap = fabs(hnc_inconsistency(hnc));
    if (gap > largest_gap)
        add_note(r,
                 arena_format(&r->memory,
                              "HNC is poor here: its two routes to the compressibility differ by "
                              "%.0f%%, and its pressure is typically too high by a quarter of "
                              "that. The other predictions rest on it. Use shsd mc or shsd run",
                              100 * gap));
}
