/* What becomes of the velocities that a file gave a world. See docs/formats.md. */
#ifndef IO_FRAME_VELOCITIES_H
#define IO_FRAME_VELOCITIES_H

#include "model/world.h"

static const double FASTEST_IN_FILE = 1e12; /* in whatever units it has */

/* Collective: keeps them, rescales them or draws new ones, and adds to `note` what it did. */
void settle_velocities(const shsd_options *options, world *w, shsd_error *note);

#endif
