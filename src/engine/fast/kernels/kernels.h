/* The work that is compiled once for each instruction set. All give the same bits. */
#ifndef FAST_KERNELS_H
#define FAST_KERNELS_H

#include "engine/fast/grid.h"

typedef struct block block;

typedef struct {
    /* stream_particle(), and then grid_locate(), for each of `count`. */
    void (*stream)(const world *w, const block_grid *grid, particle *particles, size_t count,
                   site *sites, ledger *received);

    void (*arrange)(block *b);    /* from recruits to members */
    void (*find_tiles)(block *b); /* from members to the tiles that hold any pair */
    void (*list_pairs)(block *b); /* from tiles to pairs */

    /* Fills the sketches, and returns the largest square of a speed in the frame. */
    float (*sketch)(block *b, const particle *particles, vec frame);
} block_kernels;

extern const block_kernels portable_kernels, avx2_kernels, avx512_kernels;

shsd_status kernels_choose(simd_kind simd, const block_kernels **kernels, shsd_error *error);

#endif
