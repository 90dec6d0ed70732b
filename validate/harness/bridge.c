#include "validate/harness/bridge.h"

static double energy_and_slope(double r, double *slope, const void *u)
{
    *slope = -potential_force(u, r);
    return potential_energy(u, r);
}

shsd_status theory_pair_of(const potential *u, shsd_pair **pair, shsd_error *error)
{
    if (u->shape == POTENTIAL_LINEAR)
        return shsd_pair_linear(u->height / 3, pair, error);
    if (u->shape == POTENTIAL_QUADRATIC)
        return shsd_pair_quadratic(u->height / 3, pair, error);
    return shsd_pair_custom(energy_and_slope, u, u->range, pair, error);
}
