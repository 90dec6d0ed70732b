/* From options to a world: the checks that concern several options at once, and the defaults. */
#ifndef SETUP_H
#define SETUP_H

#include "engine/engine.h"

/* The number density, from --phi or --density. */
shsd_status resolve_density(const shsd_options *options, double *density, shsd_error *error);

/* Everything but the particles, so it is quick at any size. Call world_close() in either case. */
shsd_status world_plan(const shsd_options *options, world *w, shsd_error *error);

/* Gives a planned world its particles. */
shsd_status world_populate(const shsd_options *options, world *w, shsd_error *error);

void world_close(world *w);

const engine_type *engine_of(const shsd_options *options);

#endif
