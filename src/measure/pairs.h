/* The observers' search for pairs. It shares nothing with the engines', and so checks them. */
#ifndef MEASURE_PAIRS_H
#define MEASURE_PAIRS_H

#include "model/world.h"

/* Some of one particle's partners, as indices into the world's particles. */
typedef struct {
    uint32_t particle;
    size_t count;
    const uint32_t *partners;
    const float *squares;   /* of their distances, which do not depend on who is listed first */
    const uint8_t *species; /* of the particle and of its partners, by their indices */
} pair_list;

typedef void pair_visitor(void *context, const pair_list *pairs);

/* Shows every pair closer than `reach`, at most half the box, once and in no particular order.
 * It is collective: each pair is shown on one rank, and indices from w->held up are of others'
 * particles. */
shsd_status visit_pairs(const world *w, double reach, pair_visitor *visit, void *context,
                        shsd_error *error);

#endif
