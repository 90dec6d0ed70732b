/* The box, the number of particles and their first state, for each kind of --start. */
#ifndef FIRST_STATE_H
#define FIRST_STATE_H

#include "model/world.h"

/* The `check` of --start. */
shsd_status check_start_name(const char *name, shsd_error *error);
bool starts_from_file(const shsd_options *options);

/* Fills in the count and density of a start from a file, for those who need them before a world. */
shsd_status adopt_size_of_start(shsd_options *options, shsd_error *error);

shsd_status size_box(const shsd_options *options, world *w, shsd_error *error);
shsd_status refuse_narrow_box(const shsd_options *options, const world *w, shsd_error *error);

/* Collective: positions and velocities. What had to be changed in a file's is added to `note`. */
shsd_status give_first_state(const shsd_options *options, world *w, shsd_error *note,
                             shsd_error *error);

#endif
