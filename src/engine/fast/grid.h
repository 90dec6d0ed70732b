/* The box, cut into blocks that can be collided independently.
 *
 * A block owns a pair if it holds the pair's lower corner (min x, min y, min z). So it needs its
 * own particles and a halo: the rims, one range thick, of the seven blocks above it. Blocks whose
 * coordinates have the same parities share no particle, and make one of eight colours. The cuts
 * depend on the state alone, never on threads or ranks, and are shifted at random as the run goes
 * on.
 *
 * A rank sees the grid through a window: its own blocks and, along an axis that it shares with
 * others, one layer more for the halo. Blocks are counted from the window's corner. */
#ifndef FAST_GRID_H
#define FAST_GRID_H

#include <string.h>

#include "engine/engine.h"

enum {
    COLOURS = 8,
    RIMS = 8,      /* bit `axis` is set for a particle in the block's lower rim on that axis */
    MOST_ROWS = 8, /* a block is cut into rows along x, and each row into bins along y */
    MOST_BINS = 64,
    ROW_STRIDE = 256, /* bin b of row r is number r * ROW_STRIDE + b */
    UNSEEN = 1 << 29  /* buckets from here up stand for places outside the window */
};

typedef struct {
    uint32_t at[3];
} block_place;

/* Within a block, lengths are whole numbers of a unit that is nearly the same on every axis, and
 * that fits the block and its halo into 15 bits. */
typedef struct {
    uint32_t across[3]; /* an even number along each axis */
    vec to_fraction;    /* a coordinate times this is in 2^-32 of the grid's period */
    uint32_t shift[3];  /* in the same units */

    uint32_t width[3], rim[3]; /* of a block, in units; offsets up to `rim` lie in the rim */
    double unit;
    uint32_t blur;  /* in units: a pair in range is no further from the difference of its offsets */
    uint32_t reach; /* in units: pairs in range have offsets that differ by no more */
    uint32_t rows, bins; /* in a block without its halo; a row is a reach wide or more */
    uint32_t bins_in_reach;

    uint32_t corner[3], owned[3], seen[3]; /* the window: where it starts, and how many blocks */
} block_grid;

/* Where a particle is in the grid. */
typedef struct {
    uint16_t offset[3], bin;
    uint32_t id;
    union {
        uint32_t bucket; /* before the sort: block * RIMS + its rim bits */
        uint32_t index;  /* after it: of the particle in the world */
    };
} site;

/* With a window on the whole box. */
shsd_status grid_lay_out(block_grid *grid, const world *w, shsd_error *error);

/* The block along one axis of the whole grid in the high half, and the fraction of it in the low.
 * Adding 2^52 to a double leaves its whole part in the lowest bits. */
static inline uint64_t grid_coordinate(const block_grid *grid, vec position, int axis)
{
    double shifted = position.at[axis] * grid->to_fraction.at[axis] + (0x1p52 + grid->shift[axis]);
    uint64_t bits = 0;
    memcpy(&bits, &shifted, sizeof bits);
    return (bits & UINT32_MAX) * grid->across[axis];
}

/* Which of `parts` equal parts of its block a coordinate lies in. */
static inline uint16_t part_of_block(uint64_t coordinate, uint32_t parts)
{
    return (uint16_t)(((uint32_t)coordinate >> 16) * parts >> 16);
}

static inline site grid_locate(const block_grid *grid, const particle *p)
{
    site s = {.id = p->id};
    uint64_t coordinate[3];
    uint32_t number = 0, rims = 0;
    bool seen = true;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        coordinate[axis] = grid_coordinate(grid, p->position, axis);
        uint32_t at = (uint32_t)(coordinate[axis] >> 32);
        at += (at < grid->corner[axis] ? grid->across[axis] : 0) - grid->corner[axis];
        seen &= at < grid->seen[axis];
        number = number * grid->seen[axis] + at;
        s.offset[axis] = part_of_block(coordinate[axis], grid->width[axis]);
        rims |= (uint32_t)(s.offset[axis] <= grid->rim[axis]) << axis;
    }
    s.bin = (uint16_t)(part_of_block(coordinate[0], grid->rows) * ROW_STRIDE +
                       part_of_block(coordinate[1], grid->bins));
    s.bucket = seen ? number * RIMS + rims : UNSEEN;
    return s;
}

static inline uint32_t grid_bucket_count(const block_grid *grid)
{
    return grid->seen[0] * grid->seen[1] * grid->seen[2] * RIMS;
}

/* above[lift] is the first bucket of the block one step up each axis whose bit is set in `lift`. */
void grid_buckets_above(const block_grid *grid, block_place place, uint32_t above[RIMS]);

/* How many of the owned blocks have a colour, and the nth of them. */
uint32_t grid_blocks_of_colour(const block_grid *grid, uint32_t colour);
block_place grid_block_of_colour(const block_grid *grid, uint32_t colour, uint32_t nth);

/* A block's number in the whole grid, which is the same through any window. */
uint32_t grid_block_name(const block_grid *grid, block_place place);

#endif
