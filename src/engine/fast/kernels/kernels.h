/* The work that is compiled once for each instruction set. All give the same bits. */
#ifndef FAST_KERNELS_H
#define FAST_KERNELS_H

#include "engine/fast/grid.h"

typedef struct block block;

/* Trials of the linear core that are still to come, in the quantised units. */
typedef struct {
    random_stream *stream;
    uint64_t left;
    uint32_t bound; /* on the relative speed */
    int64_t slack;  /* for the rounding of separation . velocity */
} prefilter;

typedef struct {
    /* stream_particle(), and then grid_locate(), for each of `count`. */
    void (*stream)(const world *w, double step, const block_grid *grid, particle *particles,
                   size_t count, site *sites, ledger *received);

    void (*arrange)(block *b);                               /* from gathered sites to members */
    void (*find_tiles)(block *b, const particle *particles); /* to the tiles that hold any pair */
    void (*list_pairs)(block *b);                            /* from tiles to pairs */

    /* quantise_velocity() for every member; returns the largest. */
    float (*quantise)(block *b, const particle *particles, vec frame, float scale);

    /* Passes over the trials that the prefilter rejects. False if there is no other; or else
     * *bits are the random bits of the next. */
    bool (*next_candidate)(const block *b, prefilter *s, uint64_t *bits);
} block_kernels;

extern const block_kernels portable_kernels, avx2_kernels;

shsd_status kernels_choose(simd_kind simd, const block_kernels **kernels, shsd_error *error);

#endif
