/* All that the theory is told: which potentials, bonds, shapes and bead are meant, and positions.
 */
#ifndef PREDICT_BRIDGE_H
#define PREDICT_BRIDGE_H

#include "config/options.h"
#include "model/world.h"
#include "shsd_theory.h"

/* The built-in shapes are the theory's own. Any other is read through `u`, which must outlive the
 * pair and all that is made from it. */
shsd_status theory_pair_of(const potential *u, shsd_pair **pair, shsd_error *error);

/* The same for each pair of the world's species, row by row. */
shsd_status theory_pairs_of(const world *w, shsd_pair *pairs, shsd_error *error);

/* The theory's form of the bead that the options name: its radius, mass and surface. No box. */
shsd_sphere theory_sphere_of(const shsd_options *options, const shsd_hydrodynamics *medium);

/* Monte Carlo of a world that one rank holds whole, from its positions and with its seed. The
 * world must outlive it. */
shsd_status monte_carlo_of(const world *w, shsd_mc **mc, shsd_error *error);

/* Copies the positions and the counts of crossings back, so that observers can be shown them. */
void monte_carlo_show(const shsd_mc *mc, world *w);

#endif
