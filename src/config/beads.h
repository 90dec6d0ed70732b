/* From options to beads: their defaults, what they cannot go with, and the room that they take. */
#ifndef CONFIG_BEADS_H
#define CONFIG_BEADS_H

#include "config/options.h"

/* What the beads are, if the options ask for any. The world needs its law and flow. */
shsd_status beads_plan(const shsd_options *options, world *w, shsd_error *error);

/* What depends on the size: given the box and count of the fluid alone, it makes room for the beads
 * and settles their mass and the force that balances theirs. `stored`, if any, has the outcome. */
shsd_status beads_size(const shsd_options *options, const world *stored, world *w,
                       shsd_error *error);

/* For a new world, once its species are counted: makes the default mass that of the mixture. */
void beads_weigh(const shsd_options *options, world *w);

/* Collective: places the beads, unless a file has, and moves any particle out of them. */
shsd_status beads_populate(world *w, bool placed, shsd_error *error);

#endif
