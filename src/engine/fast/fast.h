/* What others may need to know of the fast engine. See docs/engines.md. */
#ifndef FAST_FAST_H
#define FAST_FAST_H

#include "model/world.h"

/* How many flights a step has, each followed by collisions at frozen positions. Zero if collisions
 * have times of their own. */
uint32_t fast_frozen_flights(const world *w);

/* A periodic side this long or longer is cut into blocks, which are at least half as wide. */
double fast_shortest_cut_side(double density, double range);

/* False for a box that is so thin and empty that it cannot be cut into blocks. */
bool fast_takes_box(const world *w);

#endif
