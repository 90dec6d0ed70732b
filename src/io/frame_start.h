/* A world that starts from the last frame of a file. See docs/formats.md. */
#ifndef IO_FRAME_START_H
#define IO_FRAME_START_H

#include "model/world.h"

/* Gives the world the frame's box and count, and refuses options that disagree with them.
 * `density` is the one that was asked for, or zero. Every rank reads the file for itself. */
shsd_status size_from_frame(const shsd_options *options, double density, world *w,
                            shsd_error *error);

/* Collective: the positions and velocities. What had to be changed is added to `note`. */
shsd_status populate_from_frame(const shsd_options *options, world *w, shsd_error *note,
                                shsd_error *error);

#endif
