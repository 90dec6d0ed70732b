/* What a rank must see of the others' particles to find its pairs. */
#ifndef MEASURE_GUESTS_H
#define MEASURE_GUESTS_H

#include "model/world.h"

/* Collective: the positions, as vecs, of the particles of lower ranks that may be within `reach`
 * of this rank's. So a pair that two ranks share is seen by the higher alone. */
shsd_status invite_guests(const world *w, double reach, byte_buffer *guests, shsd_error *error);

#endif
