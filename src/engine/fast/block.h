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
enum { BLANK_MARKS = BLANK | Y_HALO }; /* the second keeps two blanks apart */
enum { MARK_SHIFT = 12 };              /* a gathered site's marks stand above its bin */

/* A member in integers, which are enough to reject most trials. */
typedef struct {
    int16_t position[3];
    int16_t velocity[3]; /* in the block's frame; meaningless beyond FASTEST_QUANTISED */
    uint32_t index;
} quantised;

enum { FASTEST_QUANTISED = 16000 };

/* A site during the pair search, and its quantised form during the trials. The index stays. */
typedef union {
    site site;
    quantised quantised;
} member;

/* The members again, as the search wants them. */
typedef struct {
    int16_t *x, *y, *z;
    uint8_t *marks;
} member_arrays;

struct block {
    const block_grid *grid;
    uint32_t count, room;                         /* of gathered sites */
    uint32_t rows, bins;                          /* with the halo's */
    uint32_t first[(MOST_ROWS + 1) * ROW_STRIDE]; /* member of each bin, and after a row's last */

    site *gathered;  /* in no special order, with offsets from this block's corner */
    uint16_t *slots; /* of each gathered site in its bin, in the order of arrival */
    uint32_t *ids;   /* by bin and slot */

    member *members;
    member_arrays arrays;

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

/* Returns the square of the speed in the frame. */
static inline float quantise_velocity(member *m, const particle *p, vec frame, float scale)
{
    float square = 0;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        float v = (float)(p->velocity.at[axis] - frame.at[axis]), scaled = v * scale;
        m->quantised.velocity[axis] = (int16_t)(fabsf(scaled) <= FASTEST_QUANTISED ? scaled : 0);
        square += v * v;
    }
    return square;
}

/* The separation of two quantised members, times itself and times their relative velocity. */
typedef struct {
    int32_t square, receding;
} pair_dots;

/* Fills a block, which starts zeroed and can be used again and again, and lists its pairs. */
shsd_status block_load(block *b, block_place place, const block_grid *grid, const site_sort *sort,
                       const world *w, const block_kernels *kernels, shsd_error *error);
void block_close(block *b);

#endif
