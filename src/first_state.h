/* The box, the number of particles and their first places, for each kind of --start. */
#ifndef FIRST_STATE_H
#define FIRST_STATE_H

#include "model/world.h"

shsd_status size_box(const shsd_options *options, world *w, shsd_error *error);
shsd_status refuse_narrow_box(const shsd_options *options, const world *w, shsd_error *error);
shsd_status place_particles(const shsd_options *options, world *w, shsd_error *error);

#endif
