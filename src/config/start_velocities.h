/* What becomes of the velocities that a file or a program gave a world. See docs/formats.md. */
#ifndef CONFIG_START_VELOCITIES_H
#define CONFIG_START_VELOCITIES_H

#include "config/options.h"

static const double FASTEST_IN_FILE = 1e12; /* in whatever units it has */

/* Collective: keeps them, rescales them or draws new ones, and adds to `notes` what it did. */
void settle_velocities(const shsd_options *options, world *w, bool has_beads, note_list *notes);

/* Collective: leaves them as they are, and makes their kT and their mean the world's own, where the
 * fluid conserves those. It refuses velocities that no engine takes. */
shsd_status keep_velocities(world *w, shsd_error *error);

/* The same for --keep-start, which also refuses options that would change them. */
shsd_status keep_start_velocities(const shsd_options *options, world *w, bool has_beads,
                                  shsd_error *error);

#endif
