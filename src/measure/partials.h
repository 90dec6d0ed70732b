/* The results of single species, and of pairs of them. See docs/mixtures.md. */
#ifndef MEASURE_PARTIALS_H
#define MEASURE_PARTIALS_H

#include "model/species.h"

/* A row has the whole fluid's curve, and then one for each pair: AA, AB, AC, BB, BC, CC. */
enum { MOST_CURVE_COLUMNS = 100000 };

static inline size_t species_pairs(const species_set *s)
{
    return s->count * (s->count + 1) / 2;
}

static inline size_t species_pair_index(const species_set *s, size_t a, size_t b)
{
    size_t low = a < b ? a : b, high = a < b ? b : a;
    return low * s->count - low * (low + 1) / 2 + high;
}

/* How many pairs of particles are of those species. */
static inline double pairs_of_members(const species_set *s, size_t a, size_t b)
{
    double members = (double)s->members[a];
    return a == b ? members * (members - 1) / 2 : members * (double)s->members[b];
}

#endif
