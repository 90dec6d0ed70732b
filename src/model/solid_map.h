/* A grid of cells that says which solids are near a point, and how near they can be. */
#ifndef MODEL_SOLID_MAP_H
#define MODEL_SOLID_MAP_H

#include "base/team.h"
#include "model/solid.h"

typedef struct {
    uint32_t solid, next; /* entries are counted from 1, and 0 ends a list */
} solid_entry;

/* Levels count the map's reach in 255 parts. */
typedef struct {
    uint8_t clearance; /* no solid is nearer to the cell than this level */
    uint8_t others;    /* likewise, but for the nearest */
    uint16_t nearest;
} map_cell;

typedef struct {
    uint32_t across[3];
    vec to_cell;

    /* Each cell lists the solids within `reach` of it; or just one, if it lies deep inside that
     * one. */
    double reach;
    uint32_t *first;
    byte_buffer entries;

    map_cell *cells;
    double level;                /* as a distance */
    double moves[UINT8_MAX + 1]; /* by level: so far along every axis at once is no further */
} solid_map;

/* The cells are at least `width` wide. Call solid_map_close() in either case. */
shsd_status solid_map_open(solid_map *m, const box *whole, const solid *each, size_t count,
                           double width, shsd_error *error);
void solid_map_close(solid_map *m);

/* Of a point in the box, or on its faces. */
static inline size_t solid_map_cell(const solid_map *m, vec r)
{
    size_t x = (size_t)(int32_t)(r.x * m->to_cell.x), y = (size_t)(int32_t)(r.y * m->to_cell.y);
    return (x * m->across[1] + y) * m->across[2] + (size_t)(int32_t)(r.z * m->to_cell.z);
}

/* From any point of the cell, a move of less than this along each axis meets no solid. */
static inline double solid_map_free_move(const solid_map *m, size_t cell)
{
    return m->moves[m->cells[cell].clearance];
}

/* NULL for 0. */
static inline const solid_entry *solid_map_entry(const solid_map *m, uint32_t number)
{
    return number ? (const solid_entry *)m->entries.bytes + number - 1 : NULL;
}

#endif
