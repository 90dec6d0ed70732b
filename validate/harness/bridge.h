/* The one thing that passes from the simulator to the theory: which potential is meant. */
#ifndef HARNESS_BRIDGE_H
#define HARNESS_BRIDGE_H

#include "model/potential.h"
#include "shsd_theory.h"

/* The built-in shapes are the theory's own. Any other is read through `u`, which must outlive the
 * pair and all that is made from it. */
shsd_status theory_pair_of(const potential *u, shsd_pair **pair, shsd_error *error);

#endif
