/* Monte Carlo as a source of frames for observers. */
#ifndef SAMPLERS_BRIDGE_H
#define SAMPLERS_BRIDGE_H

#include "predict/bridge.h"

/* Sweeps that neither measure nor tune the step. */
void monte_carlo_advance(shsd_mc *mc, uint64_t sweeps);

#endif
