/* The particles sorted into rows along x, for finding those near a place.
 *
 * A row is cut into bins, and ends with a copy of its first 2 `near` bins, so that the bins within
 * reach of a point are always side by side. Every axis is taken to be periodic.
 *
 * Coordinates have 16 bits, and wrap with a period that divides the box. Distances are rounded
 * down. So a search can find too much, and never too little. */
#ifndef EXACT_TRIALS_ROWS_H
#define EXACT_TRIALS_ROWS_H

#include "base/random.h"
#include "model/box.h"

enum { LANES = 16 };

typedef struct {
    uint32_t bin, rank; /* within the bin, and then among all */
    uint32_t place;     /* in the unsorted array */
} sort_key;

typedef struct {
    vec side, per_side; /* the second takes a position to 2^-32 of the box */
    uint32_t count;     /* of particles */

    uint32_t rows[2], bins, near;
    int shift[3];       /* the period of a coordinate is 2^-shift of the box */
    uint16_t weight[3]; /* of a squared difference, in 2^-16 */
    double unit;        /* the squared distance that a weighted sum of 1 stands for */

    uint32_t *first;  /* the first point of each bin, copies included */
    int16_t *at[3];   /* of each point */
    uint32_t *number; /* of each point's particle: its place in the sorted array */
    uint32_t *bin;    /* of each particle within its row, by number */

    /* For sorting: by id, by bin, and by number. */
    sort_key *keys;
    uint32_t *counts, *places;

    /* For each mask of eight lanes, the numbers of its set bits: the first two, the fifth and
     * sixth, the third and fourth, and the last two. */
    uint8_t (*set_bits)[8];
} row_grid;

/* False if there is no memory; call rows_close() in either case. */
bool rows_open(row_grid *grid, const box *b, size_t count);
void rows_close(row_grid *grid);

/* Sorts the particles by bin, and by id within a bin, for pairs that are up to `reach` apart. */
void rows_fill(row_grid *grid, double reach, const particle *particles, particle *sorted);

/* A particle's place in the sorted array. */
static inline uint32_t rows_number_of(const row_grid *grid, uint32_t id)
{
    return grid->keys[id].rank;
}

/* No pair within `distance` has a weighted sum above this. */
int16_t rows_limit(const row_grid *grid, double distance);

/* The places in `first` of a row's bins. The numbers may run past the last row. */
static inline const uint32_t *rows_bins(const row_grid *grid, uint32_t y, uint32_t z)
{
    y -= y >= grid->rows[0] ? grid->rows[0] : 0;
    z -= z >= grid->rows[1] ? grid->rows[1] : 0;
    return grid->first + ((size_t)y * grid->rows[1] + z) * (grid->bins + 2 * grid->near);
}

static inline uint32_t rows_fraction(const row_grid *grid, vec place, int axis)
{
    return (uint32_t)(int64_t)(place.at[axis] * grid->per_side.at[axis]);
}

static inline int16_t rows_coordinate(const row_grid *grid, vec place, int axis)
{
    return (int16_t)(rows_fraction(grid, place, axis) << grid->shift[axis] >> 16);
}

#endif
