/* The first positions and velocities. */
#ifndef MODEL_START_H
#define MODEL_START_H

#include "model/world.h"

vec random_position(const box *b, random_stream *stream);

/* Places the particles that are held uniformly at random. */
void place_at_random(world *w);

/* Draws the fluid's Maxwellian velocities, then makes their mean exactly the boost and their
 * temperature exactly the world's: both are conserved, so the first draw would otherwise fix them
 * for good. */
void thermalise(world *w);

/* Puts the first bead in the middle of the box and the others anywhere, with thermal velocities.
 * Returns how many found room. */
size_t place_beads(world *w);

bool bead_overlaps_an_earlier(const world *w, size_t number);

/* Collective: moves the particles that are inside a bead to random places outside. */
shsd_status clear_beads(world *w, shsd_error *error);

/* Collective: gives the fluid and the beads together the world's boost and temperature. */
void share_heat(world *w);

#endif
