/* What becomes of the velocities that a file gave a world. See docs/formats.md. */
#ifndef CONFIG_START_VELOCITIES_H
#define CONFIG_START_VELOCITIES_H

#include "config/options.h"

static const double FASTEST_IN_FILE = 1e12; /* in whatever units it has */

/* Collective: keeps them, rescales them or draws new ones, and adds to `notes` what it did. */
void settle_velocities(const shsd_options *options, world *w, bool has_beads, note_list *notes);

#endif
