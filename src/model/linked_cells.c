#include "model/linked_cells.h"

#include <stdlib.h>
#include <string.h>

bool cells_open(linked_cells *cells, const box *b, double width, size_t members)
{
    size_t most = members < 1U << 29 ? 2 * members : 1U << 30;
    cells->count = divide_into_cells(b->side, width, most, cells->across);
    for (int axis = 0; axis < 3; axis++)
        cells->width.at[axis] = b->side.at[axis] / cells->across[axis];
    cells->head = calloc(cells->count, sizeof *cells->head);
    cells->next = calloc(members, sizeof *cells->next);
    if (!cells->head || !cells->next)
        return false;
    cells_empty(cells);
    return true;
}

void cells_close(linked_cells *cells)
{
    free(cells->head);
    free(cells->next);
}

void cells_empty(linked_cells *cells)
{
    memset(cells->head, 0xff, cells->count * sizeof *cells->head);
}
