#include "mc_cells.h"

#include <stdlib.h>

#include "base/status.h"

enum { MOST_CELLS_PER_PARTICLE = 4 };

/* The margin covers the rounding of distances. A dilute box gets wider cells, to bound memory. */
static size_t divide_box(mc_cells *cells, size_t particles, const double sides[3], double width)
{
    width *= 1 + 1e-6;
    for (;;) {
        double total = 1;
        for (int axis = 0; axis < 3; axis++) {
            cells->across[axis] = (uint32_t)fmax(1, sides[axis] / width);
            total *= cells->across[axis];
        }
        if (total <= MOST_CELLS_PER_PARTICLE * (double)particles)
            return (size_t)total;
        width *= 1.05;
    }
}

shsd_status mc_cells_open(mc_cells *cells, size_t particles, const double sides[3], double width,
                          shsd_error *error)
{
    /* A spare block in use holds at least one particle, so they cannot run out. */
    size_t count = divide_box(cells, particles, sides, width), blocks = count + particles;
    for (int axis = 0; axis < 3; axis++)
        cells->unit[axis] = (float)(sides[axis] * 0x1p-32);
    cells->blocks = aligned_alloc(sizeof(mc_block), blocks * sizeof(mc_block));
    cells->next = calloc(blocks, sizeof(uint32_t));
    cells->points = calloc(particles, sizeof(mc_point));
    if (!cells->blocks || !cells->next || !cells->points)
        return OUT_OF_MEMORY(error);
    for (size_t b = 0; b < blocks; b++)
        cells->blocks[b] = (mc_block){.particle = {MC_VACANT, MC_VACANT, MC_VACANT, MC_VACANT}};
    cells->spare = (uint32_t)count;
    for (size_t b = count; b + 1 < blocks; b++)
        cells->next[b] = (uint32_t)b + 1;
    return SHSD_OK;
}

void mc_cells_close(mc_cells *cells)
{
    free(cells->points);
    free(cells->next);
    free(cells->blocks);
}

/* A bit for each lane that holds this particle. */
static unsigned lanes_with(const mc_block *block, int32_t particle)
{
    mc_ints bits = (block->particle == particle) & (mc_ints){1, 2, 4, 8};
    return (unsigned)(bits[0] | bits[1] | bits[2] | bits[3]);
}

void mc_cells_insert(mc_cells *cells, int32_t particle, mc_point point)
{
    uint32_t b = mc_cell_of(cells, point);
    for (; !lanes_with(&cells->blocks[b], MC_VACANT); b = cells->next[b])
        if (!cells->next[b]) {
            uint32_t added = cells->spare;
            cells->spare = cells->next[added];
            cells->next[added] = 0;
            cells->next[b] = added;
        }
    mc_block *block = &cells->blocks[b];
    int lane = __builtin_ctz(lanes_with(block, MC_VACANT));
    for (int axis = 0; axis < 3; axis++)
        block->at[axis][lane] = point.at[axis];
    block->particle[lane] = particle;
    cells->points[particle] = point;
}

void mc_cells_remove(mc_cells *cells, int32_t particle)
{
    uint32_t b = mc_cell_of(cells, cells->points[particle]), before = b;
    for (; !lanes_with(&cells->blocks[b], particle); b = cells->next[b])
        before = b;
    mc_block *block = &cells->blocks[b];
    block->particle |= block->particle == particle;
    if (b != before && lanes_with(block, MC_VACANT) == (1U << MC_LANES) - 1) {
        cells->next[before] = cells->next[b];
        cells->next[b] = cells->spare;
        cells->spare = b;
    }
}
