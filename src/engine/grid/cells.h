/* The collision cells of traditional DSMC. They are part of the model, so they stay about D wide
 * however few of them are occupied, and nothing is stored for the empty ones. */
#ifndef ENGINE_GRID_CELLS_H
#define ENGINE_GRID_CELLS_H

#include "model/world.h"

typedef struct {
    uint64_t cell;
    uint32_t index; /* of the particle, in the world's array */
} occupant;

typedef struct {
    uint32_t across[3];
    vec per_length; /* cells */
    vec shift;      /* added to every position, in cells: from 0 to 1 */
    double volume;  /* of one cell */

    occupant *occupants; /* one a particle: by id before the sort, by cell and then id after it */
    occupant *spare;
    uint32_t *counts;
    int digit_bits, digits; /* of a cell's number, in the radix sort */
} dsmc_cells;

/* Call dsmc_cells_close() in either case. */
shsd_status dsmc_cells_open(dsmc_cells *cells, const world *w, shsd_error *error);
void dsmc_cells_close(dsmc_cells *cells);

/* Every particle must be entered before each sort. */
static inline void dsmc_cells_enter(dsmc_cells *cells, const particle *p, uint32_t index)
{
    uint64_t cell = 0;
    for (int axis = 0; axis < 3; axis++) {
        uint32_t across = cells->across[axis];
        uint32_t at =
            (uint32_t)(p->position.at[axis] * cells->per_length.at[axis] + cells->shift.at[axis]);
        cell = cell * across + (at < across ? at : at - across);
    }
    cells->occupants[p->id] = (occupant){cell, index};
}

void dsmc_cells_sort(dsmc_cells *cells, size_t count);

#endif
