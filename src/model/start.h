/* The first positions and velocities. */
#ifndef MODEL_START_H
#define MODEL_START_H

#include "model/world.h"

/* Places the particles that are held uniformly at random. */
void place_at_random(world *w);

/* Draws Maxwellian velocities, then makes their mean exactly the boost and their temperature
 * exactly the world's: both are conserved, so the first draw would otherwise fix them for good. */
void thermalise(world *w);

#endif
