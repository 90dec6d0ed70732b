/* The loops that are compiled once for each instruction set. All give the same pair list and the
 * same trials. Their prefilters need not agree, since none rejects a trial that would succeed. */
#ifndef EXACT_TRIALS_KERNELS_H
#define EXACT_TRIALS_KERNELS_H

#include "engine/exact/trials/pairs.h"

enum { BATCH = 64, GENERATORS = 8 };

/* Eight xoshiro128+ generators (Blackman and Vigna, 2021), side by side. Their lowest bits are
 * weak, and count for next to nothing here. */
typedef struct {
    uint32_t state[4][GENERATORS];
} trial_generator;

/* Trials, in no order. A time is a fraction of the batch's span, less 2^-32, and ends in the
 * trial's number, so that no two are equal. The last trial is at the end of the span. A level is a
 * fraction of the band. */
typedef struct {
    uint32_t choice[BATCH], level[BATCH], time[BATCH];
    pair pairs[BATCH];
} trial_batch;

static inline size_t entry_of(const trial_list *list, const trial_batch *batch, int k)
{
    return scale_bits(batch->choice[k], (uint32_t)list->size);
}

/* A particle in single precision: where it is in the middle of the interval, in ranges, and its
 * velocity in the fluid's frame, in usual speeds. */
typedef struct {
    float position[4], velocity[4];
} rounded_particle;

/* What the prefilter needs, in those units. Rates are in bands. */
typedef struct {
    const rounded_particle *particles;
    const trial_list *list;
    float side[3], fold[3];
    float begin, span; /* of the batch */
    float square_error, approach_error;
    float constant, slope[SLOPE_BINS]; /* by the square of the distance */
    float receding;                    /* 1 if receding pairs collide too, or else 0 */
    bool level, by_speed; /* one slope serves; the rate goes as |v|, not as the closing speed */
} prefilter;

/* A place in the grid's coordinates, and the largest weighted sum of a point that is near it. */
typedef struct {
    uint32_t number; /* the first of the pairs that it finds */
    int16_t at[3], limit;
} probe;

/* The bins of a row, and of those neighbouring rows with which it is paired. Where there are fewer
 * than four, the rest are the row again. */
typedef struct {
    const uint32_t *own, *others[4];
    int other_count;
} row_windows;

struct trial_kernels {
    /* Writes a pair for each point from `from` to `to` that is near the probe, and returns their
     * end. It may write over LANES more. */
    pair *(*search)(const row_grid *grid, const probe *p, uint32_t from, uint32_t to, pair *out);

    /* Lists the pairs of some points of a row. It stops early if the list may run out of room, and
     * returns the point that it has come to. */
    uint32_t (*search_row)(trial_list *list, const row_windows *row, uint32_t from, uint32_t to);

    void (*draw)(trial_generator *generator, const trial_list *list, trial_batch *batch);

    /* A bit for each trial that could succeed. */
    uint64_t (*candidates)(const prefilter *filter, const trial_batch *batch);

    /* A bit for each trial that has either particle of the pair. */
    uint64_t (*sharing)(const trial_batch *batch, pair p);
};

extern const trial_kernels portable_trial_kernels, avx2_trial_kernels;

#endif
