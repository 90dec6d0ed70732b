/* From options to the law of collisions: a pure fluid's, or that of each pair of species. */
#ifndef CONFIG_PAIR_LAWS_H
#define CONFIG_PAIR_LAWS_H

#include "config/options.h"

/* Sets w->law, and the laws of w->species, which has its names and masses. Where a pair of `stored`
 * has a table, that is copied and no file is read; it may be NULL. */
shsd_status laws_plan(const shsd_options *options, const world *stored, world *w,
                      shsd_error *error);

/* Whether any of --pair-chi, --pair-range and --pair-potential is given. */
bool names_pairs(const shsd_options *options);

/* The table of --potential or of a function, if the world has one; or NULL. */
const potential *usual_table(const shsd_options *options, const world *w);

/* note_potential(), once for each potential that the world has. */
void note_potentials(const shsd_options *options, const world *w, note_list *notes);

#endif
