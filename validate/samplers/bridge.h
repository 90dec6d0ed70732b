/* Monte Carlo as a source of frames for observers. */
#ifndef SAMPLERS_BRIDGE_H
#define SAMPLERS_BRIDGE_H

#include "predict/bridge.h"

/* Sweeps that neither measure nor tune the step. */
void monte_carlo_advance(shsd_mc *mc, uint64_t sweeps);

/* Copies its positions back to the world that it started from, so that observers can see them. */
void monte_carlo_show(const shsd_mc *mc, world *w);

#endif
