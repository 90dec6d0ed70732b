/* A world that starts from the last frame of a file. See docs/formats.md. */
#ifndef CONFIG_START_FILE_H
#define CONFIG_START_FILE_H

#include "config/options.h"

/* Gives the world the frame's box, count, species and bonds, and refuses options that disagree
 * with them. `density` is the one that was asked for, or zero. Every rank reads the file for
 * itself. */
shsd_status plan_from_frame(const shsd_options *options, double density, world *w,
                            shsd_error *error);

/* Collective: the positions and velocities, and the beads' if it has them. What had to be changed
 * is added to `notes`. */
shsd_status populate_from_frame(const shsd_options *options, world *w, bool *has_beads,
                                note_list *notes, shsd_error *error);

#endif
