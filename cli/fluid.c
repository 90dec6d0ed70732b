#include "cli/fluid.h"

#include "config/potential.h"
#include "config/world.h"
#include "validate/samplers/bridge.h"

shsd_status open_potential_aloud(const request *r, potential *u, shsd_error *error)
{
    TRY(potential_open(&r->simulation, u, error));
    if (*u->note)
        tell("warning: %s", u->note);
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
