#include "model/solid_map.h"

#include <stdlib.h>

#include "base/status.h"

enum { MOST_CELLS = 1 << 22 };

/* Covers the rounding of a point's cell, and the skin of the solids. */
static const double SLACK = 1e-4;

typedef struct {
    solid_map *map;
    const box *box;
    vec width;
    double corner; /* from a cell's centre */
    bool *buried;
} builder;

static void enter(builder *b, size_t cell, uint32_t number, double distance)
{
    solid_map *m = b->map;
    double least = distance - b->corner;
    if (least >= m->reach)
        return;
    b->buried[cell] = distance < -b->corner - m->reach;
    solid_entry entry = {number, b->buried[cell] ? 0 : m->first[cell]};
    buffer_append(&m->entries, &entry, sizeof entry);
    m->first[cell] = (uint32_t)(m->entries.size / sizeof entry);
    uint8_t level = least > 0 ? (uint8_t)(least / m->reach * UINT8_MAX) : 0;
    map_cell *c = &m->cells[cell];
    if (level < c->clearance)
        *c = (map_cell){level, c->clearance, (uint16_t)number};
    else if (level < c->others)
        c->others = level;
}

/* Cells along an axis; they wrap round. */
typedef struct {
    uint32_t first, count;
} cell_span;

static cell_span span_of(const builder *b, const solid *s, int axis)
{
    uint32_t across = b->map->across[axis];
    double extent = s->half.at[axis] + s->radius + b->map->reach + b->corner;
    double count = 2 * extent / b->width.at[axis] + 2;
    if (s->kind == SOLID_PIPE || s->sampled || count >= across)
        return (cell_span){0, across};
    double first = floor((s->centre.at[axis] - extent) / b->width.at[axis]);
    return (cell_span){(uint32_t)(first - across * floor(first / across)), (uint32_t)count};
}

static void enter_row(builder *b, const solid *s, uint32_t number, uint32_t x, uint32_t y)
{
    const uint32_t *across = b->map->across;
    cell_span span = span_of(b, s, 2);
    for (uint32_t k = 0; k < span.count; k++) {
        uint32_t z = (span.first + k) % across[2];
        size_t cell = ((size_t)x * across[1] + y) * across[2] + z;
        vec middle = vec_of((x + 0.5) * b->width.x, (y + 0.5) * b->width.y, (z + 0.5) * b->width.z);
        if (!b->buried[cell])
            enter(b, cell, number,
                  solid_least_distance(s, box_separation(b->box, middle, s->centre)));
    }
}

static void enter_solid(builder *b, const solid *s, uint32_t number)
{
    const uint32_t *across = b->map->across;
    cell_span x = span_of(b, s, 0), y = span_of(b, s, 1);
    for (uint32_t i = 0; i < x.count; i++)
        for (uint32_t j = 0; j < y.count; j++)
            enter_row(b, s, number, (x.first + i) % across[0], (y.first + j) % across[1]);
}

shsd_status solid_map_open(solid_map *m, const box *whole, const solid *each, size_t count,
                           double width, shsd_error *error)
{
    *m = (solid_map){0};
    size_t cells = divide_into_cells(whole->side, width, MOST_CELLS, m->across);
    builder b = {.map = m, .box = whole, .buried = calloc(cells, sizeof(bool))};
    for (int axis = 0; axis < 3; axis++) {
        b.width.at[axis] = whole->side.at[axis] / m->across[axis];
        m->to_cell.at[axis] = (1 - 0x1p-48) / b.width.at[axis]; /* the far face is in the last */
    }
    b.corner = (0.5 + SLACK) * vec_norm(b.width);
    m->reach = 2 * b.corner;
    m->level = m->reach / UINT8_MAX;
    for (int level = 0; level <= UINT8_MAX; level++)
        m->moves[level] = level * m->level / sqrt(3);

    m->first = calloc(cells, sizeof *m->first);
    m->cells = malloc(cells * sizeof *m->cells);
    bool allocated = b.buried && m->first && m->cells;
    for (size_t cell = 0; allocated && cell < cells; cell++)
        m->cells[cell] = (map_cell){UINT8_MAX, UINT8_MAX, 0};
    for (uint32_t number = 0; allocated && number < count; number++)
        enter_solid(&b, &each[number], number);
    free(b.buried);
    return allocated && !m->entries.failed ? SHSD_OK : OUT_OF_MEMORY(error);
}

void solid_map_close(solid_map *m)
{
    free(m->first);
    free(m->cells);
    buffer_close(&m->entries);
}
