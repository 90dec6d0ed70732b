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

#include "model/world.h"

enum {
    COLOURS = 8,
    RIMS = 8, /* bit `axis` is set for a particle in the block's lower rim on that axis */
    BLOCK_UNITS = 1 << 16, /* offsets within a block are in these fractions of its width */
    MOST_COLUMNS = 8       /* along x or y in a block, less the halo's */
};

typedef struct {
    uint32_t at[3];
} block_place;

typedef struct {
    uint32_t across[3];  /* an even number along each axis */
    vec to_fraction;     /* a coordinate times this is in 2^-32 of the grid's period */
    uint32_t shift[3];   /* in the same units */
    uint32_t rim[3];     /* offsets up to this lie in the rim */
    uint32_t columns[2]; /* each at least `reach` wide */
    float unit[3];       /* the length of one offset */
    float blur;          /* no separation found from offsets is further off than this */
    float reach;         /* the range of collisions plus the blur */

    uint32_t corner[3], owned[3], seen[3]; /* the window: where it starts, and how many blocks */
} block_grid;

/* Where a particle is in the grid. */
typedef struct {
    uint16_t offset[3];
    uint32_t id;
    union {
        uint32_t bucket; /* before the sort: block * RIMS + its rim bits; or else UNSEEN */
        uint32_t index;  /* after it: of the particle in the world */
    };
} site;

#define UNSEEN UINT32_MAX

/* With a window on the whole box. */
shsd_status grid_lay_out(block_grid *grid, const world *w, shsd_error *error);

/* The block along one axis of the whole grid, times BLOCK_UNITS, plus the offset within it. */
static inline uint64_t grid_coordinate(const block_grid *grid, vec position, int axis)
{
    uint32_t fraction = (uint32_t)(int64_t)(position.at[axis] * grid->to_fraction.at[axis]);
    return (uint64_t)(fraction + grid->shift[axis]) * grid->across[axis] >> 16;
}

static inline site grid_locate(const block_grid *grid, const particle *p)
{
    site s = {.id = p->id};
    uint32_t block = 0, rims = 0;
    bool seen = true;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        uint64_t coordinate = grid_coordinate(grid, p->position, axis);
        uint32_t at = (uint32_t)(coordinate / BLOCK_UNITS);
        at += (at < grid->corner[axis] ? grid->across[axis] : 0) - grid->corner[axis];
        seen &= at < grid->seen[axis];
        block = block * grid->seen[axis] + at;
        s.offset[axis] = (uint16_t)coordinate;
        rims |= (uint32_t)(s.offset[axis] <= grid->rim[axis]) << axis;
    }
    s.bucket = seen ? block * RIMS + rims : UNSEEN;
    return s;
}

static inline uint32_t grid_bucket_count(const block_grid *grid)
{
    return grid->seen[0] * grid->seen[1] * grid->seen[2] * RIMS;
}

/* The first bucket of the block one step up along each axis whose bit is set in `lift`. */
uint32_t grid_bucket_above(const block_grid *grid, block_place block, uint32_t lift);

/* How many of the owned blocks have a colour, and the nth of them. */
uint32_t grid_blocks_of_colour(const block_grid *grid, uint32_t colour);
block_place grid_block_of_colour(const block_grid *grid, uint32_t colour, uint32_t nth);

/* A block's number in the whole grid, which is the same through any window. */
uint32_t grid_block_name(const block_grid *grid, block_place block);

#endif
