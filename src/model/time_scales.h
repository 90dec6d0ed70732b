/* Rough time scales of a fluid, from which defaults and warnings come. */
#ifndef MODEL_TIME_SCALES_H
#define MODEL_TIME_SCALES_H

#include "model/force_moments.h"
#include "model/world.h"

/* Collisions per particle per unit time, to within some tens of percent. */
double rough_collision_rate(const world *w);

/* Its parts in a pure fluid: the potential's, at kT = 1, and that of the other kernels. */
double rate_from_potential(const world *w, force_moments m);
double rate_from_other_kernels(const world *w);

/* The packing fraction of hard spheres that would exclude as much volume. */
double crowding(const world *w, force_moments m);

/* p - 1, to within some tens of percent. */
double rough_excess_pressure(const world *w);

/* The pure fluid of unit mass whose pairs collide as those of these two species do. It shares the
 * world's memory, so do not close it. */
world fluid_of_pair(const world *w, unsigned a, unsigned b);

/* sqrt(K kT / mu), with the reduced mass mu; and the slowest time of the largest molecule, taken as
 * a chain. Both are zero without bonds. */
double fastest_bond_frequency(const world *w);
double chain_relaxation_time(const world *w);

/* The time in which a random start is forgotten: close by, or in the longest waves too. */
double settling_time(const world *w, bool long_waves);

#endif
