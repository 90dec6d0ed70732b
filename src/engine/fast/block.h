/* One block with its halo, copied into arrays that stay in cache while it is collided.
 *
 * Its members stand row by row and bin by bin, and within a bin in the order of their ids. So the
 * arrays, and the list of pairs made from them, depend on the state alone: not on how particles
 * are stored, nor on who sorted them, nor on the instruction set. */
#ifndef FAST_BLOCK_H
#define FAST_BLOCK_H

#include "engine/fast/sort.h"

/* The search takes a tile at a time: GROUP successive members against LANES others. Every row ends
 * with LANES blanks, so that a tile never reaches into the next. */
enum { GROUP = 4, LANES = 8 };

/* Two members make a pair only if the marks of the second, and those of the first with REAL and
 * BLANK exchanged, have no bit in common. A pair that lies wholly in the halo along any axis
 * belongs to another block. */
enum { Y_HALO = 1, Z_HALO = 2, REAL = 4, BLANK = 8 };
enum { MARK_SHIFT = 12 }; /* a recruit's marks stand above its bin */

typedef float quad __attribute__((vector_size(16))); /* x, y, z and zero */

static inline float quad_square(quad a)
{
    quad product = a * a;
    return product[0] + product[1] + product[2];
}

/* A member in single precision, which is enough to reject most trials. */
typedef struct {
    quad position; /* from the block's lower corner */
    quad velocity; /* in the block's frame */
} sketch;

/* The members again, as the search wants them. */
typedef struct {
    int16_t *x, *y, *z;
    uint8_t *marks;
} member_arrays;

struct block {
    const block_grid *grid;
    uint32_t count, room;                         /* of recruits */
    uint32_t rows, bins;                          /* with the halo's */
    uint32_t first[(MOST_ROWS + 1) * ROW_STRIDE]; /* member of each bin, and after a row's last */

    site *recruits; /* in no special order, with offsets from this block's corner */
    uint32_t *ids;  /* by bin */

    site *members;
    member_arrays arrays;
    sketch *sketches;

    /* The pair that a tile begins with, above a bit for each pair that it holds. */
    uint64_t *tiles;
    size_t tile_count, tile_room;

    uint32_t *pairs; /* first << 16 | second: all in range that the block owns, and a few more */
    size_t pair_count, pair_room;
    double *slopes, *weights; /* for each pair, where the ceiling depends on the distance */
};

static inline uint32_t row_start(const block *b, uint32_t row)
{
    return b->first[(size_t)row * ROW_STRIDE];
}

static inline uint32_t row_end(const block *b, uint32_t row)
{
    return b->first[row * ROW_STRIDE + b->bins];
}

/* Fills a block, which starts zeroed and can be used again and again, and lists its pairs. */
shsd_status block_load(block *b, block_place place, const block_grid *grid, const site_sort *sort,
                       const world *w, const block_kernels *kernels, shsd_error *error);
void block_close(block *b);

#endif
