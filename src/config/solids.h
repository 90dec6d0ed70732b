/* From --obstacle to the world's solids. */
#ifndef CONFIG_SOLIDS_H
#define CONFIG_SOLIDS_H

#include "base/notes.h"
#include "config/options.h"

/* The line of --obstacle that stands for the next of the user's shapes. */
#define USER_SHAPE_LINE "function"

/* Refuses a text of which some line is no shape. */
shsd_status check_obstacles(const char *lines, shsd_error *error);

/* How many of the lines stand for a user's shape. */
size_t user_shape_count(const shsd_options *options);

/* Refuses what obstacles cannot go with. The world needs its law and flow. */
shsd_status solids_plan(const shsd_options *options, world *w, shsd_error *error);

/* Once the box is known: makes the solids, and unless the count is `settled` or is a file's, makes
 * it that of the fluid that they leave. */
shsd_status solids_size(const shsd_options *options, bool settled, world *w, shsd_error *error);

/* Makes the options borrow the world's sampled shapes, in place of what they were made from. */
void borrow_sampled_shapes(shsd_options *options, const world *w);

/* Collective: refuses a start with a particle inside a solid. One on its surface is moved out, as
 * is one that is just inside, if the positions are `rounded`. */
shsd_status clear_solids(world *w, bool rounded, note_list *notes, shsd_error *error);

void note_doubtful_solids(const world *w, note_list *notes);

#endif
