/* A periodic box cut into cells, each with a list of its members, who can move one at a time. */
#ifndef MODEL_LINKED_CELLS_H
#define MODEL_LINKED_CELLS_H

#include "model/box.h"

#define NOBODY UINT32_MAX

typedef struct {
    int32_t at[3];
} cell_place;

typedef struct {
    uint32_t across[3];
    size_t count;
    vec width;
    uint32_t *head; /* each cell's first member, or NOBODY */
    uint32_t *next; /* each member's successor, or NOBODY */
} linked_cells;

/* Cells at least `width` wide, and at most two for each member. They start empty. False if there
 * is no memory; call cells_close() in either case. */
bool cells_open(linked_cells *cells, const box *b, double width, size_t members);
void cells_close(linked_cells *cells);
void cells_empty(linked_cells *cells);

/* Of a position in the box. */
static inline cell_place cells_locate(const linked_cells *cells, vec position)
{
    cell_place place;
    for (int axis = 0; axis < 3; axis++) {
        int32_t at = (int32_t)(position.at[axis] / cells->width.at[axis]);
        place.at[axis] = at - (at == (int32_t)cells->across[axis]);
    }
    return place;
}

/* Brings a coordinate that is at most one cell outside the box back in. Returns the side by which
 * it was out: -1, 0 or 1. */
static inline int cells_wrap(const linked_cells *cells, int axis, int32_t *at)
{
    int32_t across = (int32_t)cells->across[axis];
    int side = (*at >= across) - (*at < 0);
    *at -= side * across;
    return side;
}

static inline size_t cells_index(const linked_cells *cells, cell_place place)
{
    return ((size_t)place.at[0] * cells->across[1] + (size_t)place.at[1]) * cells->across[2] +
           (size_t)place.at[2];
}

static inline void cells_insert(linked_cells *cells, cell_place place, uint32_t member)
{
    uint32_t *head = &cells->head[cells_index(cells, place)];
    cells->next[member] = *head;
    *head = member;
}

static inline void cells_remove(linked_cells *cells, cell_place place, uint32_t member)
{
    uint32_t *link = &cells->head[cells_index(cells, place)];
    while (*link != member)
        link = &cells->next[*link];
    *link = cells->next[member];
}

#endif
