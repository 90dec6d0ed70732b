/* The box, the number of particles and their first state, for each kind of --start. */
#ifndef CONFIG_START_H
#define CONFIG_START_H

#include "base/notes.h"
#include "config/options.h"

/* The `check` of --start. */
shsd_status check_start_name(const char *name, shsd_error *error);

/* Whether the value of --start is a path, and not a name such as "fcc". */
bool start_is_file(const char *value);

/* Whether it places particles at random, anywhere or in slabs, so that any number of them do. */
bool start_is_random(const char *value);

/* Fills in the count and density of a start from a file, for those who need them before a world. */
shsd_status adopt_size_of_start(shsd_options *options, shsd_error *error);

/* The box, the count and any species and bonds of a start file. size_box() is for other starts. */
shsd_status plan_from_start_file(const shsd_options *options, world *w, shsd_error *error);
shsd_status size_box(const shsd_options *options, world *w, shsd_error *error);
shsd_status check_start_suits(const shsd_options *options, const world *w, shsd_error *error);
shsd_status refuse_narrow_box(const shsd_options *options, const world *w, shsd_error *error);

/* Collective: gives a planned world its particles and beads, and says how a file's were changed
 * unless `notes` is NULL. */
shsd_status world_populate(const shsd_options *options, world *w, note_list *notes,
                           shsd_error *error);

#endif
