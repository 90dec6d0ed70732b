/* All that passes between the simulator and the theory: which potential is meant, and positions. */
#ifndef SAMPLERS_BRIDGE_H
#define SAMPLERS_BRIDGE_H

#include "model/world.h"
#include "shsd_theory.h"

/* The built-in shapes are the theory's own. Any other is read through `u`, which must outlive the
 * pair and all that is made from it. */
shsd_status theory_pair_of(const potential *u, shsd_pair **pair, shsd_error *error);

/* Monte Carlo that starts from the world's positions, with its seed. */
shsd_status monte_carlo_from(const world *w, const shsd_pair *pair, shsd_mc **mc,
                             shsd_error *error);

/* Sweeps that neither measure nor tune the step. */
void monte_carlo_advance(shsd_mc *mc, uint64_t sweeps);

/* Copies its positions back to that world, so that observers can see them. */
void monte_carlo_show(const shsd_mc *mc, world *w);

#endif
