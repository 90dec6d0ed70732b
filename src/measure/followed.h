/* The particles whose histories are kept, when all would take too much memory. They are evenly
 * spaced in id, since a start may number its phases in turn. In a mixture each species has an equal
 * allowance, so that a rare one is followed whole. */
#ifndef MEASURE_FOLLOWED_H
#define MEASURE_FOLLOWED_H

#include "model/world.h"

typedef struct {
    size_t count;
    size_t groups, first[MOST_SPECIES + 1]; /* a species has the places first[a] to first[a + 1] */
    uint32_t stride;                        /* between ids, if there is one group */
    uint16_t *place;                        /* by id, if there are more */
} followed;

/* At most `most`, which is below 65536. Call followed_close() whether or not it succeeds. */
shsd_status followed_open(followed *f, const world *w, size_t most, shsd_error *error);
void followed_close(followed *f);

/* How many followed_open() will take. */
size_t followed_count(const world *w, size_t most);

/* Collective: their positions, unwrapped, or their velocities, each less `origin`. */
typedef enum { FOLLOW_POSITIONS, FOLLOW_VELOCITIES } followed_vector;
void followed_gather(const followed *f, const world *w, followed_vector which, vec origin,
                     vec *out);

#endif
