#include "model/bead_cells.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

/* More cells would cost more to clear than they save in distances. */
static const double CELLS_PER_BEAD = 1000, CELLS_PER_PARTICLE = 0.5;

/* Keeps a point that rounds to the far face in the last cell. */
static const double JUST_UNDER_ONE = 1 - 0x1p-40;

static shsd_status lay_out(bead_cells *s, const world *w, shsd_error *error)
{
    double most =
        fmin(CELLS_PER_BEAD * (double)w->beads.count, CELLS_PER_PARTICLE * (double)w->count);
    s->cell_count = divide_into_cells(w->box.side, w->beads.radius / 2, (size_t)most, s->cells);
    for (int axis = 0; axis < 3; axis++)
        s->per_length.at[axis] = JUST_UNDER_ONE * s->cells[axis] / w->box.side.at[axis];
    s->first = calloc(s->cell_count, sizeof *s->first);
    return s->first ? SHSD_OK : OUT_OF_MEMORY(error);
}

void bead_cells_close(bead_cells *s)
{
    free(s->first);
    buffer_close(&s->entries);
}

typedef struct {
    uint32_t from, count, cells;
} span;

static span span_around(const bead_cells *s, int axis, double centre, double reach)
{
    double cells = s->cells[axis], slack = 4 * cells * (1 - JUST_UNDER_ONE);
    double low = floor((centre - reach) * s->per_length.at[axis] - slack);
    double high = floor((centre + reach) * s->per_length.at[axis] + slack);
    if (high - low + 1 >= cells)
        return (span){0, s->cells[axis], s->cells[axis]};
    return (span){(uint32_t)(low < 0 ? low + cells : low), (uint32_t)(high - low + 1),
                  s->cells[axis]};
}

static uint32_t cell_of(span along, uint32_t nth)
{
    uint32_t cell = along.from + nth;
    return cell < along.cells ? cell : cell - along.cells;
}

static void enter(bead_cells *s, uint32_t number, vec centre, double reach)
{
    span x = span_around(s, 0, centre.x, reach), y = span_around(s, 1, centre.y, reach),
         z = span_around(s, 2, centre.z, reach);
    for (uint32_t i = 0; i < x.count; i++)
        for (uint32_t j = 0; j < y.count; j++)
            for (uint32_t k = 0; k < z.count; k++) {
                uint32_t cell = (cell_of(x, i) * y.cells + cell_of(y, j)) * z.cells + cell_of(z, k);
                bead_entry e = {number, s->first[cell]};
                buffer_append(&s->entries, &e, sizeof e);
                s->first[cell] = (uint32_t)(s->entries.size / sizeof e);
            }
}

shsd_status bead_cells_fill(bead_cells *s, const world *w, double reach, shsd_error *error)
{
    if (!s->first)
        TRY(lay_out(s, w, error));
    memset(s->first, 0, s->cell_count * sizeof *s->first);
    s->entries.size = 0;
    for (uint32_t k = 0; k < w->beads.count; k++)
        enter(s, k, w->beads.each[k].position, reach);
    return s->entries.failed ? OUT_OF_MEMORY(error) : SHSD_OK;
}
