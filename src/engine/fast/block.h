/* One block with its halo, copied into arrays that stay in cache while it is collided.
 *
 * Its members stand in columns along z, and within a column in the order of their ids. So the
 * arrays, and the list of pairs made from them, depend on the state alone: not on how particles
 * are stored, nor on who sorted them, nor on the instruction set. */
#ifndef FAST_BLOCK_H
#define FAST_BLOCK_H

#include "engine/fast/sort.h"

enum {
    MOST_MEMBERS = (1 << 16) - 64, /* a pair is two 16-bit member numbers */
    LANES = 16                     /* kernels may read and write twice this far past an end */
};

typedef float quad __attribute__((vector_size(16))); /* x, y, z and zero */

/* A member in single precision, which is enough to reject most trials. */
typedef struct {
    quad position; /* from the block's lower corner */
    quad velocity; /* in the block's frame */
} sketch;

/* A member on its way to its place. */
typedef struct {
    quad position;
    uint32_t id, index, column, slot;
} recruit;

typedef struct {
    uint32_t count, room;
    uint32_t columns[2]; /* along x and y; the last of each is halo */
    uint32_t first[(MOST_COLUMNS + 1) * (MOST_COLUMNS + 1) + 1]; /* of column x * columns[1] + y */
    float top;         /* members from this z up are halo */
    float reach, blur; /* as in the grid */

    recruit *recruits;
    uint32_t *ids; /* by column, in the order of arrival */

    uint32_t *index; /* of each member's particle in the world */
    float *x, *y, *z;
    sketch *sketches;

    uint32_t
        *pairs; /* first << 16 | second: every pair in range that the block owns, and a few more */
    size_t pair_count, pair_room;
    double *slopes, *weights; /* for each pair, where the ceiling depends on the distance */
} block;

/* The work that is compiled once for each instruction set, from kernels/template.h. */
typedef struct {
    void (*arrange)(block *b); /* from recruits to members */
    void (*find_pairs)(block *b);
} block_kernels;

extern const block_kernels portable_kernels, avx2_kernels, avx512_kernels;

shsd_status kernels_choose(simd_kind simd, const block_kernels **kernels, shsd_error *error);

/* Fills a block, which starts zeroed and can be used again and again, and lists its pairs. */
shsd_status block_load(block *b, block_place place, const block_grid *grid, const site_sort *sort,
                       const world *w, const block_kernels *kernels, shsd_error *error);
void block_close(block *b);

#endif
