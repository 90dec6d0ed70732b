/* --shear-rate: what it goes with, the step that follows it, and what is doubtful about it. */
#ifndef CONFIG_SHEAR_H
#define CONFIG_SHEAR_H

#include "config/options.h"
#include "model/world.h"

/* Refuses the options that cannot go with it. */
shsd_status check_shear_options(const shsd_options *options, shsd_error *error);

/* The longest default step; infinite in a box at rest. */
double shear_longest_step(const world *w);

/* Refuses a world that shear leaves no steady state, or a step that cannot follow it. */
shsd_status check_shear(const world *w, double dt, shsd_error *error);

void note_doubtful_shear(const world *w, double dt, note_list *notes);

#endif
