/* What a rank must see of the others' particles to find its pairs. */
#ifndef MEASURE_HALO_H
#define MEASURE_HALO_H

#include "model/world.h"

typedef struct {
    vec position;
    uint64_t species;
} halo_point;

/* Collective: a halo_point for each particle of a lower rank that may be within `reach` of this
 * rank's. So a pair that two ranks share is seen by the higher alone. */
shsd_status gather_halo(const world *w, double reach, byte_buffer *halo, shsd_error *error);

#endif
