/* The Monte Carlo's particles, kept in cells so that a particle's neighbours are found at once.
 *
 * A coordinate is a 32-bit fraction of its side, so differences wrap to the nearest image by
 * themselves and a move can be undone exactly. A cell is a chain of blocks, seldom more than one,
 * and the four particles of a block are treated together in one 128-bit vector. */
#ifndef THEORY_MC_CELLS_H
#define THEORY_MC_CELLS_H

#include <math.h>

#include "shsd_base.h"

enum { MC_LANES = 4, MC_VACANT = -1 };

static const int64_t MC_SIDE = INT64_C(1) << 32; /* in steps of a coordinate */

typedef float mc_floats __attribute__((vector_size(4 * MC_LANES)));
typedef int32_t mc_ints __attribute__((vector_size(4 * MC_LANES)));
typedef uint32_t mc_fractions __attribute__((vector_size(4 * MC_LANES)));

typedef struct {
    uint32_t at[3];
} mc_point;

typedef struct {
    mc_fractions at[3];
    mc_ints particle; /* or MC_VACANT */
} mc_block;

typedef struct {
    uint32_t across[3]; /* cells along each side */
    float unit[3];      /* the length of one step of a coordinate, in ranges of the potential */
    mc_block *blocks;   /* each cell's first block, and then the spare ones */
    uint32_t *next;     /* in a chain, or among the spare blocks; 0 ends it */
    uint32_t spare;
    mc_point *points; /* of each particle */
} mc_cells;

/* Empty cells at least `width` wide. All lengths are in ranges. Close them even after a failure. */
shsd_status mc_cells_open(mc_cells *cells, size_t particles, const double sides[3], double width,
                          shsd_error *error);
void mc_cells_close(mc_cells *cells);

void mc_cells_insert(mc_cells *cells, int32_t particle, mc_point point);
void mc_cells_remove(mc_cells *cells, int32_t particle);

static inline uint32_t mc_layer(const mc_cells *cells, mc_point point, int axis)
{
    return (uint32_t)((uint64_t)point.at[axis] * cells->across[axis] >> 32);
}

static inline uint32_t mc_cell(const mc_cells *cells, uint32_t x, uint32_t y, uint32_t z)
{
    return (x * cells->across[1] + y) * cells->across[2] + z;
}

static inline uint32_t mc_cell_of(const mc_cells *cells, mc_point point)
{
    return mc_cell(cells, mc_layer(cells, point, 0), mc_layer(cells, point, 1),
                   mc_layer(cells, point, 2));
}

/* The first of `layers` layers of cells that are centred on a point, and the one after a layer. */
static inline uint32_t mc_first_layer(const mc_cells *cells, mc_point point, uint32_t layers,
                                      int axis)
{
    uint32_t across = cells->across[axis];
    return (mc_layer(cells, point, axis) + across - layers / 2) % across;
}

static inline uint32_t mc_next_layer(uint32_t layer, uint32_t across)
{
    return layer + 1 < across ? layer + 1 : 0;
}

static inline double mc_lane_sum(mc_floats v)
{
    return (v[0] + v[1]) + (v[2] + v[3]);
}

/* Zero in the lanes that the mask leaves out. */
static inline mc_floats mc_where(mc_ints mask, mc_floats v)
{
    return (mc_floats)(mask & (mc_ints)v);
}

static inline mc_floats mc_offsets(const mc_cells *cells, const mc_block *block, mc_point point,
                                   int axis)
{
    mc_ints steps = (mc_ints)(block->at[axis] - point.at[axis]);
    return __builtin_convertvector(steps, mc_floats) * cells->unit[axis];
}

static inline mc_floats mc_distances(const mc_cells *cells, const mc_block *block, mc_point point)
{
    mc_floats x = mc_offsets(cells, block, point, 0), y = mc_offsets(cells, block, point, 1),
              z = mc_offsets(cells, block, point, 2), r = x * x + y * y + z * z;
#pragma omp simd
    for (int lane = 0; lane < MC_LANES; lane++)
        r[lane] = sqrtf(r[lane]);
    return r;
}

/* Gets the distances to a block's lanes, and a mask of those that hold some other particle, and the
 * particles' numbers. */
typedef void mc_visitor(mc_floats r, mc_ints others, mc_ints particles, void *sums);

enum { MC_NEIGHBOURHOOD = 27 };

/* Lists the cells around a point, each once, and returns their number. */
static inline uint32_t mc_neighbourhood(const mc_cells *cells, mc_point point,
                                        uint32_t list[MC_NEIGHBOURHOOD])
{
    uint32_t layers[3][3], count[3], listed = 0;
    for (int axis = 0; axis < 3; axis++) {
        uint32_t own = mc_layer(cells, point, axis), across = cells->across[axis];
        layers[axis][0] = own;
        layers[axis][1] = own + 1 < across ? own + 1 : 0;
        layers[axis][2] = own > 0 ? own - 1 : across - 1;
        count[axis] = across < 3 ? across : 3;
    }
    for (uint32_t i = 0; i < count[0]; i++)
        for (uint32_t j = 0; j < count[1]; j++) {
            uint32_t row = mc_cell(cells, layers[0][i], layers[1][j], 0);
            list[listed] = row + layers[2][0];
            list[listed + 1] = row + layers[2][1];
            list[listed + 2] = row + layers[2][2];
            listed += count[2];
        }
    return listed;
}

__attribute__((always_inline)) static inline void mc_block_visit(const mc_cells *cells, uint32_t b,
                                                                 mc_point point, int32_t self,
                                                                 mc_visitor *visit, void *sums)
{
    const mc_block *block = &cells->blocks[b];
    mc_ints absent = (block->particle == self) | (block->particle >> 31);
    visit(mc_distances(cells, block, point), ~absent, block->particle, sums);
}

/* Visits each block of those cells. Inlined, so that the visitor is too. The few cells with more
 * than one block are put off, because a branch on that in the main loop could not be predicted. */
__attribute__((always_inline)) static inline void
mc_cells_visit(const mc_cells *cells, mc_point point, int32_t self, mc_visitor *visit, void *sums)
{
    uint32_t list[MC_NEIGHBOURHOOD], longer = 0;
    for (uint32_t i = mc_neighbourhood(cells, point, list); i-- > 0;) {
        mc_block_visit(cells, list[i], point, self, visit, sums);
        longer = 2 * longer + (cells->next[list[i]] != 0);
    }
    for (; longer; longer &= longer - 1)
        for (uint32_t b = cells->next[list[__builtin_ctz(longer)]]; b; b = cells->next[b])
            mc_block_visit(cells, b, point, self, visit, sums);
}

#endif
