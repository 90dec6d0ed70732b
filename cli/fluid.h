/* A STATE, as the theory library takes it. */
#ifndef CLI_FLUID_H
#define CLI_FLUID_H

#include "cli/command.h"
#include "model/potential.h"
#include "shsd_theory.h"

typedef struct {
    const shsd_pair *pair;
    double phi, density;
    const potential *u; /* the same, as the simulator has it */
} pair_fluid;

/* The request's potential, with a warning if its table had to be altered. */
shsd_status open_potential_aloud(request *r, potential *u, shsd_error *error);

/* A world at its start, with warnings of what was done to a file. Close it in any case. */
shsd_status populate_aloud(request *r, const shsd_options *options, world *w, shsd_error *error);

/* Does the work for the request's state. The fluid lasts only as long as that. */
shsd_status with_fluid(request *r, shsd_status (*work)(request *, const pair_fluid *, shsd_error *),
                       shsd_error *error);

void warn_if_hnc_is_poor(request *r, const shsd_hnc *hnc);

#endif
