#include "validate/samplers/bridge.h"

#include <stdlib.h>
#include <string.h>

#include "theory/mc.h"
#include "validate/verify/memory.h"

void monte_carlo_advance(shsd_mc *mc, uint64_t sweeps)
{
    while (sweeps-- > 0)
        mc_sweep(mc);
}

void monte_carlo_show(const shsd_mc *mc, world *w)
{
    double *positions = allocate(w->count, sizeof(vec));
    shsd_mc_positions(mc, positions);
    for (size_t i = 0; i < w->count; i++)
        memcpy(w->particles[i].position.at, positions + 3 * i, sizeof(vec));
    free(positions);
}
