#include "engine/grid/cells.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

static int bits_for(uint64_t values)
{
    int bits = 1;
    while (UINT64_C(1) << bits < values)
        bits++;
    return bits;
}

shsd_status dsmc_cells_open(dsmc_cells *cells, const world *w, shsd_error *error)
{
    *cells = (dsmc_cells){.volume = 1};
    uint64_t total = 1;
    for (int axis = 0; axis < 3; axis++) {
        double side = w->box.side.at[axis], across = floor(side);
        cells->across[axis] = (uint32_t)across;
        cells->per_length.at[axis] = across / side;
        cells->volume *= side / across;
        total *= cells->across[axis];
    }

    /* A digit has a few values a particle, so one pass sorts all but a dilute gas. */
    int bits = bits_for(total), widest = bits_for(8 * (uint64_t)w->count);
    cells->digits = (bits + widest - 1) / widest;
    cells->digit_bits = (bits + cells->digits - 1) / cells->digits;
    cells->counts = calloc((size_t)1 << cells->digit_bits, sizeof *cells->counts);
    cells->occupants = calloc(w->count, sizeof *cells->occupants);
    cells->spare = calloc(w->count, sizeof *cells->spare);
    return cells->counts && cells->occupants && cells->spare ? SHSD_OK : OUT_OF_MEMORY(error);
}

void dsmc_cells_close(dsmc_cells *cells)
{
    free(cells->occupants);
    free(cells->spare);
    free(cells->counts);
}

/* A counting sort. It is stable, so the order of the ids survives within each cell. */
static void sort_by_digit(dsmc_cells *cells, size_t count, int lowest_bit)
{
    size_t values = (size_t)1 << cells->digit_bits;
    uint32_t *next = memset(cells->counts, 0, values * sizeof *next), before = 0;
    occupant *from = cells->occupants, *to = cells->spare;
    for (size_t i = 0; i < count; i++)
        next[from[i].cell >> lowest_bit & (values - 1)]++;
    for (size_t value = 0; value < values; value++) {
        uint32_t here = next[value];
        next[value] = before;
        before += here;
    }
    for (size_t i = 0; i < count; i++)
        to[next[from[i].cell >> lowest_bit & (values - 1)]++] = from[i];
    cells->occupants = to;
    cells->spare = from;
}

void dsmc_cells_sort(dsmc_cells *cells, size_t count)
{
    for (int digit = 0; digit < cells->digits; digit++)
        sort_by_digit(cells, count, digit * cells->digit_bits);
}
