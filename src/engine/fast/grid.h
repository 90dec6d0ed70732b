/* The box, cut into blocks that can be collided independently.
 *
 * A block owns a pair if it holds the pair's lower corner (min x, min y, min z). So it needs its
 * own particles and a halo: the rims, one range thick, of the seven blocks above it. Blocks whose
 * coordinates have the same parities share no particle, and make one of eight colours. The cuts
 * depend on the state alone, never on the threads, and are shifted at random as the run goes on. */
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
    uint32_t across[3], count; /* an even number along each axis */
    vec to_fraction;           /* a coordinate times this is in 2^-32 of the grid's period */
    uint32_t shift[3];         /* in the same units */
    uint32_t rim[3];           /* offsets up to this lie in the rim */
    uint32_t columns[2];       /* each at least `reach` wide */
    float unit[3];             /* the length of one offset */
    float blur;                /* no separation found from offsets is further off than this */
    float reach;               /* the range of collisions plus the blur */
} block_grid;

/* Where a particle is in the grid. */
typedef struct {
    uint16_t offset[3];
    uint32_t id;
    union {
        uint32_t bucket; /* before the sort: block * RIMS + its rim bits */
        uint32_t index;  /* after it: of the particle in the world */
    };
} site;

shsd_status grid_lay_out(block_grid *grid, const world *w, shsd_error *error);

static inline site grid_locate(const block_grid *grid, const particle *p)
{
    site s = {.id = p->id};
    uint32_t block = 0, rims = 0;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        uint32_t fraction = (uint32_t)(int64_t)(p->position.at[axis] * grid->to_fraction.at[axis]);
        uint64_t scaled = (uint64_t)(fraction + grid->shift[axis]) * grid->across[axis];
        block = block * grid->across[axis] + (uint32_t)(scaled >> 32);
        s.offset[axis] = (uint16_t)(scaled >> 16);
        rims |= (uint32_t)(s.offset[axis] <= grid->rim[axis]) << axis;
    }
    s.bucket = block * RIMS + rims;
    return s;
}

/* Block number `nth`, out of count / COLOURS, of a colour. */
uint32_t grid_block_of_colour(const block_grid *grid, uint32_t colour, uint32_t nth);

/* The block one step up along each axis whose bit is set in `lift`. */
uint32_t grid_block_above(const block_grid *grid, uint32_t block, uint32_t lift);

#endif
