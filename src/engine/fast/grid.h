/* The box, cut into blocks that can be collided independently.
 *
 * A block owns a pair if it holds the pair's lower corner (min x, min y, min z). So it needs its
 * own particles and a halo: the rims, one reach thick, of the seven blocks above it. Blocks whose
 * coordinates have the same parities share no particle, and make one of eight colours. A short axis
 * has one block, whose halo is an image of its own rim. The cuts depend on the state alone, never
 * on threads or ranks, and are shifted at random as the run goes on.
 *
 * Under shear the grid leans with the box: it is laid out in x - tilt y, where the box is plainly
 * periodic. So there is no seam, and only the distances of the search know of the shear.
 *
 * A rank sees the grid through a window: its own blocks and, along an axis that it shares with
 * others, one layer more for the halo. Blocks are counted from the window's corner. */
#ifndef FAST_GRID_H
#define FAST_GRID_H

#include <string.h>

#include "engine/engine.h"

enum {
    COLOURS = 8,
    RIMS = 8,        /* bit `axis` is set for a particle in the block's lower rim on that axis */
    UNSEEN = 1 << 29 /* buckets from here up stand for places outside the window */
};

typedef struct {
    uint32_t at[3];
} block_place;

/* Within a block, lengths are whole numbers of a unit that is nearly the same on every axis, and
 * that fits the block and its halo into 15 bits. */
typedef struct {
    uint32_t across[3]; /* 1, or an even number */
    vec to_fraction;    /* a coordinate times this is in 2^-32 of the grid's period */
    uint32_t shift[3];  /* in the same units */

    vec side;          /* of a block */
    uint32_t width[3]; /* the same in units */
    double unit;
    double blur; /* a distance between offsets is no further than this from the true one */
    double longest_reach, density;
    double tilt; /* set it before the reach */

    /* What follows from the reach, which is the distance out to which pairs are listed. A block is
     * cut into columns along z, at least a reach wide, and each column into short cells. */
    uint32_t reach, rim[3]; /* in units, with the blur; offsets up to `rim` lie in the rim */
    uint32_t cells[3];      /* without the halo */
    uint32_t cells_in_reach;
    uint32_t stride[3]; /* of the cells' numbers, which leave room for the halo */

    uint32_t corner[3], owned[3], seen[3]; /* the window: where it starts, and how many blocks */
} block_grid;

/* Where a particle is in the grid. */
typedef struct {
    uint16_t offset[3], cell;
    uint32_t id;
    union {
        uint32_t bucket; /* before the sort: block * RIMS + its rim bits */
        uint32_t index;  /* after it: of the particle in the world */
    };
} site;

double grid_least_width(double particles_per_block, double density, double range);

/* With at least about so many particles in a block, and a window on the whole box. */
shsd_status grid_lay_out(block_grid *grid, const world *w, double particles_per_block,
                         shsd_error *error);

/* At most grid->longest_reach. */
void grid_set_reach(block_grid *grid, double reach);

/* Adding 1.5 * 2^52 to a double leaves its nearest integer in the lowest bits. */
static inline uint32_t low_bits_of(double sum)
{
    uint64_t bits = 0;
    memcpy(&bits, &sum, sizeof bits);
    return (uint32_t)bits;
}

/* The block along one axis of the whole grid in the high half, and the fraction of it in the low.
 */
static inline uint64_t grid_coordinate(const block_grid *grid, vec position, int axis)
{
    double origin = 0x1.8p52 + grid->shift[axis];
    return (uint64_t)low_bits_of(position.at[axis] * grid->to_fraction.at[axis] + origin) *
           grid->across[axis];
}

/* Which of `parts` equal parts of its block a coordinate lies in. */
static inline uint16_t part_of_block(uint64_t coordinate, uint32_t parts)
{
    return (uint16_t)(((uint32_t)coordinate >> 16) * parts >> 16);
}

/* The position is in the grid's coordinates. */
static inline site grid_locate(const block_grid *grid, vec position, uint32_t id)
{
    site s = {.id = id};
    uint32_t number = 0, rims = 0, cell = 0;
    bool seen = true;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        uint64_t coordinate = grid_coordinate(grid, position, axis);
        uint32_t at = (uint32_t)(coordinate >> 32);
        at += (at < grid->corner[axis] ? grid->across[axis] : 0) - grid->corner[axis];
        seen &= at < grid->seen[axis];
        number = number * grid->seen[axis] + at;
        s.offset[axis] = part_of_block(coordinate, grid->width[axis]);
        rims |= (uint32_t)(s.offset[axis] <= grid->rim[axis]) << axis;
        cell += part_of_block(coordinate, grid->cells[axis]) * grid->stride[axis];
    }
    s.cell = (uint16_t)cell;
    s.bucket = seen ? number * RIMS + rims : UNSEEN;
    return s;
}

static inline uint32_t grid_bucket_count(const block_grid *grid)
{
    return grid->seen[0] * grid->seen[1] * grid->seen[2] * RIMS;
}

static inline uint32_t grid_owned_count(const block_grid *grid)
{
    return grid->owned[0] * grid->owned[1] * grid->owned[2];
}

/* A bit for each axis that has one block. */
static inline uint32_t grid_uncut_axes(const block_grid *grid)
{
    return (uint32_t)((grid->across[0] == 1) | (grid->across[1] == 1) << 1 |
                      (grid->across[2] == 1) << 2);
}

/* above[lift] is the first bucket of the block one step up each axis whose bit is set in `lift`. */
void grid_buckets_above(const block_grid *grid, block_place place, uint32_t above[RIMS]);

/* How many of the owned blocks have a colour, and the nth of them. */
uint32_t grid_blocks_of_colour(const block_grid *grid, uint32_t colour);
block_place grid_block_of_colour(const block_grid *grid, uint32_t colour, uint32_t nth);

/* A block's number in the whole grid, which is the same through any window. */
uint32_t grid_block_name(const block_grid *grid, block_place place);

#endif
