/* From options to a world: the checks that concern several options at once, and the defaults. */
#ifndef CONFIG_WORLD_H
#define CONFIG_WORLD_H

#include "base/notes.h"
#include "config/options.h"

/* The number density, from --phi or --density. */
shsd_status resolve_density(const shsd_options *options, double *density, shsd_error *error);

/* Everything but the particles, so it is quick at any size. Call world_close() in either case. */
shsd_status world_plan(const shsd_options *options, world *w, shsd_error *error);

/* The same, but `stored` has what the start decided when the run began: see take_world(). */
shsd_status world_plan_again(const shsd_options *options, const world *stored, world *w,
                             shsd_error *error);

/* Adds what the user should know about the law of collisions. */
void note_doubtful_law(const world *w, note_list *notes);

#endif
