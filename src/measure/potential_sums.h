/* What the pair potentials and the bonds make of the positions. */
#ifndef MEASURE_POTENTIAL_SUMS_H
#define MEASURE_POTENTIAL_SUMS_H

#include "model/world.h"

/* Of u, of -r u', and of |u'| over the root of twice the reduced mass. */
enum { SUM_OF_ENERGY, SUM_OF_VIRIAL, SUM_OF_FORCE, POTENTIAL_SUMS };

/* Collective: adds this rank's part of them. */
shsd_status add_potential_sums(const world *w, exact_sum sums[POTENTIAL_SUMS], shsd_error *error);

/* Whether there is any force. */
bool has_potential(const world *w);

/* samples_for_virial(), for the pair of species that needs the most. */
double samples_for_all_virials(const world *w);

#endif
