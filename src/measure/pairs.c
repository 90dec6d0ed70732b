#include "measure/pairs.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "measure/halo.h"
#include "measure/pair_scan.h"

typedef struct {
    size_t count; /* the particles held, and after them the halo */
    uint32_t held;
    const halo_point *halo;
    uint8_t *species;
    uint32_t across[3];
    size_t cell_count;
    vec period;
    uint32_t *first; /* cell c holds sorted points first[c] ... first[c + 1] - 1 */
    point_arrays sorted;
    pair_scan scan;
    pair_scanner *scanner;
} search;

static void lay_out_cells(search *s, const world *w, double reach)
{
    for (int axis = 0; axis < 3; axis++) { /* an open axis is padded, so that nothing wraps */
        s->period.at[axis] =
            w->box.side.at[axis] + (box_is_periodic(&w->box, axis) ? 0 : 2 * reach);
        s->scan.unit[axis] = (float)(s->period.at[axis] * 0x1p-32);
    }
    s->scan.reach_squared = (float)(reach * reach);
    size_t most = 16 * s->count + 1; /* with many ranks, most cells would be empty */
    s->scan.slide =
        (uint32_t)(int64_t)(box_tilt(&w->box, s->period.x) * s->period.y / s->period.x * 0x1p32);
    vec room = s->period;
    room.x /= tilt_stretch(box_tilt(&w->box, s->period.x));
    divide_into_cells(room, reach * (1 + 1e-6), most < w->count / 4 ? most : w->count / 4,
                      s->across);
    for (int axis = 0; axis < 3; axis++)
        if (s->across[axis] < 3) /* the cells on either side would be the same one */
            s->across[axis] = 1;
    s->cell_count = (size_t)s->across[0] * s->across[1] * s->across[2];
}

/* Under shear the cells lean with the box. */
static uint32_t cell_of(const search *s, point_arrays p, size_t i)
{
    uint32_t lean = (uint32_t)((uint64_t)((int32_t)s->scan.slide * (int64_t)p.at[1][i]) >> 32);
    uint32_t cell = scale_bits(p.at[0][i] - lean, s->across[0]);
    for (int axis = 1; axis < 3; axis++)
        cell = cell * s->across[axis] + scale_bits(p.at[axis][i], s->across[axis]);
    return cell;
}

static void sort_into_cells(search *s, const world *w)
{
    point_arrays unsorted = s->scan.nearby; /* which is free until the sort is done */
    for (size_t i = 0; i < s->count; i++) {
        vec position = i < s->held ? w->particles[i].position : s->halo[i - s->held].position;
        s->species[i] =
            (uint8_t)(i < s->held ? species_of(w, &w->particles[i]) : s->halo[i - s->held].species);
        for (int axis = 0; axis < 3; axis++)
            unsorted.at[axis][i] =
                (uint32_t)(int64_t)(position.at[axis] / s->period.at[axis] * 0x1p32);
        unsorted.index[i] = cell_of(s, unsorted, i);
        s->first[unsorted.index[i] + 2]++;
    }
    for (size_t c = 0; c < s->cell_count; c++)
        s->first[c + 2] += s->first[c + 1];
    for (size_t i = 0; i < s->count; i++) {
        uint32_t slot = s->first[unsorted.index[i] + 1]++;
        for (int axis = 0; axis < 3; axis++)
            s->sorted.at[axis][slot] = unsorted.at[axis][i];
        s->sorted.index[slot] = (uint32_t)i;
    }
}

/* Adds the points of cells `from` to `to` to the nearby ones. It copies whole vectors. */
static inline void gather_cells(search *s, size_t from, size_t to)
{
    const point_arrays sorted = s->sorted, nearby = s->scan.nearby;
    const size_t begin = s->first[from], length = s->first[to + 1] - begin, count = s->scan.count;
    const size_t bytes = SCAN_LANES * sizeof(uint32_t);
    for (size_t k = 0; k < length; k += SCAN_LANES) {
        memcpy(nearby.at[0] + count + k, sorted.at[0] + begin + k, bytes);
        memcpy(nearby.at[1] + count + k, sorted.at[1] + begin + k, bytes);
        memcpy(nearby.at[2] + count + k, sorted.at[2] + begin + k, bytes);
        memcpy(nearby.index + count + k, sorted.index + begin + k, bytes);
    }
    s->scan.count = count + length;
}

/* Of the row that begins at cell `row`: cell z, the next one, and perhaps the previous one. */
static void gather_row(search *s, size_t row, uint32_t z, bool with_previous)
{
    uint32_t last = s->across[2] - 1;
    if (with_previous && z == 0 && last > 0)
        gather_cells(s, row + last, row + last);
    gather_cells(s, row + z - (with_previous && z > 0), row + z + (z < last));
    if (z == last && last > 0)
        gather_cells(s, row, row);
}

/* The rows that hold a cell and the 13 in front of it, its own first. Returns their number. An axis
 * with one cell has no neighbours along it. */
static int rows_in_front(const search *s, uint32_t x, uint32_t y, size_t rows[5])
{
    static const int moves[5][2] = {{0, 0}, {0, 1}, {1, -1}, {1, 0}, {1, 1}};
    const uint32_t *across = s->across;
    int count = 0;
    for (int k = 0; k < 5; k++) {
        if ((moves[k][0] && across[0] == 1) || (moves[k][1] && across[1] == 1))
            continue;
        size_t to_x = (x + (uint32_t)moves[k][0]) % across[0];
        size_t to_y = (y + across[1] + (uint32_t)moves[k][1]) % across[1];
        rows[count++] = (to_x * across[1] + to_y) * across[2];
    }
    return count;
}

static void visit_row(search *s, uint32_t x, uint32_t y, pair_visitor *visit, void *context)
{
    size_t rows[5];
    int row_count = rows_in_front(s, x, y, rows);
    for (uint32_t z = 0; z < s->across[2]; z++) {
        size_t own = s->first[rows[0] + z + 1] - s->first[rows[0] + z];
        s->scan.count = 0;
        for (int k = 0; k < row_count && own > 0; k++)
            gather_row(s, rows[k], z, k > 0);
        for (size_t i = 0; i < own; i++) {
            uint32_t index = s->scan.nearby.index[i];
            uint32_t last = index < s->held ? UINT32_MAX : s->held - 1; /* none within the halo */
            size_t found = s->scanner(&s->scan, i, last);
            visit(context,
                  &(pair_list){index, found, s->scan.partners, s->scan.squares, s->species});
        }
    }
}

shsd_status visit_pairs(const world *w, double reach, pair_visitor *visit, void *context,
                        shsd_error *error)
{
    byte_buffer halo = {0};
    shsd_status status = gather_halo(w, reach, &halo, error);
    search s = {.count = w->held + halo.size / sizeof(halo_point),
                .held = (uint32_t)w->held,
                .halo = (const halo_point *)halo.bytes,
                .scanner = box_is_sheared(&w->box) ? scan_plainly : best_scanner()};
    lay_out_cells(&s, w, reach);
    size_t n = s.count + SCAN_LANES;
    uint32_t *words = calloc(9 * n + s.cell_count + 2, sizeof *words);
    s.scan.squares = malloc(n * sizeof *s.scan.squares);
    s.species = malloc(n);
    bool allocated = words && s.scan.squares && s.species;
    if (allocated && status == SHSD_OK && s.held > 0) {
        s.sorted = (point_arrays){{words, words + n, words + 2 * n}, words + 3 * n};
        s.scan.nearby =
            (point_arrays){{words + 4 * n, words + 5 * n, words + 6 * n}, words + 7 * n};
        s.scan.partners = words + 8 * n;
        s.first = words + 9 * n;
        sort_into_cells(&s, w);
        for (uint32_t x = 0; x < s.across[0]; x++)
            for (uint32_t y = 0; y < s.across[1]; y++)
                visit_row(&s, x, y, visit, context);
    }
    free(words);
    free(s.species);
    free(s.scan.squares);
    buffer_close(&halo);
    TRY(status);
    return team_agree(w->team, allocated ? SHSD_OK : OUT_OF_MEMORY(error), error);
}
