/* A potential that a user's function gives. It is sampled once, and is a table from then on. */
#ifndef USER_POTENTIAL_H
#define USER_POTENTIAL_H

#include "model/potential.h"

/* Release it with potential_close(). */
shsd_status potential_sample(shsd_potential_function *function, const void *context, double range,
                             potential *u, shsd_error *error);

#endif
