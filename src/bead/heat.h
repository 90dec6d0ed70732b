/* The temperature of a fluid with beads. Both calls are collective. */
#ifndef BEAD_HEAT_H
#define BEAD_HEAT_H

#include "bead/beads.h"

/* Makes the velocity of the centre of mass exactly the boost, and the temperature the world's. */
void share_heat(world *w);

/* Brings the temperature back to the world's and keeps the momentum. Returns the energy added. */
double remove_heat(world *w);

#endif
