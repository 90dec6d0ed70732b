/* A cell list of the beads. Each cell lists the beads that reach into it, so a point far from them
 * all costs one look-up, however many they are. It starts zeroed. */
#ifndef MODEL_BEAD_CELLS_H
#define MODEL_BEAD_CELLS_H

#include "model/world.h"

typedef struct {
    uint32_t bead, next; /* entries are numbered from 1, and 0 ends a list */
} bead_entry;

typedef struct {
    uint32_t cells[3];
    vec per_length;
    size_t cell_count;
    uint32_t *first;
    byte_buffer entries;
} bead_cells;

void bead_cells_close(bead_cells *s);

/* Lists each bead once in every cell that has a point within `reach` of its centre. */
shsd_status bead_cells_fill(bead_cells *s, const world *w, double reach, shsd_error *error);

static inline const bead_entry *bead_entry_at(const bead_cells *s, uint32_t number)
{
    return number ? (const bead_entry *)s->entries.bytes + (number - 1) : NULL;
}

/* For a point in the box. NULL if no bead is near. */
static inline const bead_entry *bead_cells_first(const bead_cells *s, const vec *point)
{
    uint32_t x = (uint32_t)(point->x * s->per_length.x), y = (uint32_t)(point->y * s->per_length.y),
             z = (uint32_t)(point->z * s->per_length.z);
    return bead_entry_at(s, s->first[(x * s->cells[1] + y) * s->cells[2] + z]);
}

static inline const bead_entry *bead_cells_next(const bead_cells *s, const bead_entry *e)
{
    return bead_entry_at(s, e->next);
}

#endif
