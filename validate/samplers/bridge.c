#include "validate/samplers/bridge.h"

#include "theory/mc.h"

void monte_carlo_advance(shsd_mc *mc, uint64_t sweeps)
{
    while (sweeps-- > 0)
        mc_sweep(mc);
}
