/* A STATE, as the theory library takes it. */
#ifndef CLI_FLUID_H
#define CLI_FLUID_H

#include "cli/command.h"
#include "shsd_theory.h"

typedef struct {
    const shsd_pair *pair;
    double phi, density;
} pair_fluid;

/* Does the work for the request's state. The fluid lasts only as long as that. */
shsd_status with_fluid(request *r, shsd_status (*work)(request *, const pair_fluid *, shsd_error *),
                       shsd_error *error);

#endif
