/* The pair list of an interval.
 *
 * Each particle keeps within a ball and below a speed until the interval ends. A pair is listed if
 * its balls come within range. It has an entry for each band of levels up to the ceiling that
 * follows from these limits, so that all entries are tried at one rate. A particle that would pass
 * its limits gets wider ones first: its entries lapse, and new ones are appended. */
#ifndef EXACT_TRIALS_PAIRS_H
#define EXACT_TRIALS_PAIRS_H

#include "engine/exact/trials/plan.h"
#include "engine/exact/trials/rows.h"

typedef struct trial_kernels trial_kernels;

/* The numbers of two particles. */
typedef uint64_t pair;

static inline pair pair_of(uint32_t first, uint32_t second)
{
    return (uint64_t)first << 32 | second;
}

static inline uint32_t first_of(pair p)
{
    return (uint32_t)(p >> 32);
}

static inline uint32_t second_of(pair p)
{
    return (uint32_t)p;
}

typedef struct {
    vec centre;
    limits limits;
} ball;

typedef struct {
    const trial_kernels *kernels;
    const trial_plan *plan;
    box box;
    row_grid grid;
    int16_t usual_limit;

    ball *balls;          /* by number, which is the place in the sorted array */
    uint32_t *valid_from; /* likewise: the particle's entries before this one have lapsed */
    uint8_t *species;     /* likewise; NULL for a pure fluid */
    float widest;         /* radius */

    /* Entries up to `plain` are in the lowest band. Entry k after that is in bands[k + 1 - plain].
     */
    pair *entries;
    uint32_t *bands;
    size_t size, plain, room;

    pair *near;       /* see pairs_near() */
    uint32_t *wanted; /* the bands of pairs that are about to be appended */
} trial_list;

/* False if there is no memory; call pairs_close() in either case. */
bool pairs_open(trial_list *list, const world *w, const trial_kernels *kernels);
void pairs_close(trial_list *list);

/* Copies the particles to `sorted`, in an order that does not depend on the one that they are in.
 */
void pairs_sort(trial_list *list, const trial_plan *plan, const particle *particles,
                particle *sorted);

/* Once each has been given a ball about its position, with the usual limits, and its species. False
 * if there is no memory. */
bool pairs_list(trial_list *list);

/* False if there is no memory. */
bool pairs_widen(trial_list *list, uint32_t number, limits wider);

/* Finds at least all particles whose centres are within `distance` of a place, each once, as the
 * second of each pair in list->near. Returns how many there are. */
size_t pairs_near(trial_list *list, vec place, double distance);

static inline uint32_t pairs_band(const trial_list *list, size_t entry)
{
    return list->bands[(entry + 1 - list->plain) & -(size_t)(entry >= list->plain)];
}

static inline bool pairs_lapsed(const trial_list *list, size_t entry, pair p)
{
    return entry < list->valid_from[first_of(p)] || entry < list->valid_from[second_of(p)];
}

#endif
