/* Coordinates are 32-bit fractions of the period, so that their differences wrap by themselves. */
#include "measure/pairs.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "measure/halo.h"

typedef struct {
    uint32_t *at[3], *index;
} points;

typedef struct {
    size_t count; /* the particles held, and after them the halo */
    uint32_t held;
    const vec *halo;
    uint32_t across[3];
    size_t cell_count;
    vec period;
    float unit[3], reach_squared;
    uint32_t *first; /* cell c holds sorted points first[c] ... first[c + 1] - 1 */
    points sorted, nearby;
    uint32_t *partners;
    float *squares;
} search;

static void lay_out_cells(search *s, const world *w, double reach)
{
    for (int axis = 0; axis < 3; axis++) { /* an open axis is padded, so that nothing wraps */
        s->period.at[axis] =
            w->box.side.at[axis] + (box_is_periodic(&w->box, axis) ? 0 : 2 * reach);
        s->unit[axis] = (float)(s->period.at[axis] * 0x1p-32);
    }
    s->reach_squared = (float)(reach * reach);
    size_t most = 16 * s->count + 1; /* a rank of many has little of the box, and empty cells */
    divide_into_cells(s->period, reach * (1 + 1e-6), most < w->count / 4 ? most : w->count / 4,
                      s->across);
    for (int axis = 0; axis < 3; axis++)
        if (s->across[axis] < 3) /* the cells on either side would be the same one */
            s->across[axis] = 1;
    s->cell_count = (size_t)s->across[0] * s->across[1] * s->across[2];
}

static uint32_t locate(const search *s, vec position, uint32_t fraction[3])
{
    uint32_t cell = 0;
    for (int axis = 0; axis < 3; axis++) {
        fraction[axis] = (uint32_t)(int64_t)(position.at[axis] / s->period.at[axis] * 0x1p32);
        cell = cell * s->across[axis] + scale_bits(fraction[axis], s->across[axis]);
    }
    return cell;
}

static vec position_of(const search *s, const world *w, size_t i)
{
    return i < s->held ? w->particles[i].position : s->halo[i - s->held];
}

static void sort_into_cells(search *s, const world *w)
{
    uint32_t fraction[3];
    memset(s->first, 0, (s->cell_count + 2) * sizeof *s->first);
    for (size_t i = 0; i < s->count; i++)
        s->first[locate(s, position_of(s, w, i), fraction) + 2]++;
    for (size_t c = 0; c < s->cell_count; c++)
        s->first[c + 2] += s->first[c + 1];
    for (size_t i = 0; i < s->count; i++) {
        uint32_t slot = s->first[locate(s, position_of(s, w, i), fraction) + 1]++;
        for (int axis = 0; axis < 3; axis++)
            s->sorted.at[axis][slot] = fraction[axis];
        s->sorted.index[slot] = (uint32_t)i;
    }
}

/* The cell in `direction`, whose three ternary digits stand for -1, 0 and 1. False if the
 * direction runs along an axis that has one cell. */
static bool neighbour(const search *s, size_t cell, uint32_t direction, size_t *found)
{
    size_t stride = 1;
    *found = 0;
    for (int axis = 2; axis >= 0; axis--) {
        uint32_t across = s->across[axis], move = direction % 3;
        if (across == 1 && move != 1)
            return false;
        *found += (cell % across + across + move - 1) % across * stride;
        stride *= across;
        cell /= across;
        direction /= 3;
    }
    return true;
}

/* Copies the cell's points, and then those of the 13 cells in front of it, into one run. */
static size_t gather_nearby(search *s, size_t cell)
{
    size_t count = 0, other = 0;
    for (uint32_t direction = 13; direction < 27; direction++) {
        if (!neighbour(s, cell, direction, &other))
            continue;
        size_t from = s->first[other], length = s->first[other + 1] - from;
        for (int axis = 0; axis < 3; axis++)
            memcpy(s->nearby.at[axis] + count, s->sorted.at[axis] + from,
                   length * sizeof(uint32_t));
        memcpy(s->nearby.index + count, s->sorted.index + from, length * sizeof(uint32_t));
        count += length;
    }
    return count;
}

/* The partners of nearby point i among those after it. */
static pair_list partners_of(const search *s, size_t i, size_t count)
{
    const uint32_t *x = s->nearby.at[0], *y = s->nearby.at[1], *z = s->nearby.at[2];
    const uint32_t *index = s->nearby.index;
    const float unit_x = s->unit[0], unit_y = s->unit[1], unit_z = s->unit[2];
    const float reach_squared = s->reach_squared;
    float *squares = s->squares;
    uint32_t *partners = s->partners;
#pragma omp simd
    for (size_t j = i + 1; j < count; j++) {
        float dx = unit_x * (float)(int32_t)(x[j] - x[i]);
        float dy = unit_y * (float)(int32_t)(y[j] - y[i]);
        float dz = unit_z * (float)(int32_t)(z[j] - z[i]);
        squares[j] = dx * dx + dy * dy + dz * dz;
    }
    const uint32_t wanted = index[i] < s->held ? UINT32_MAX : s->held; /* no pair within the halo */
    size_t kept = 0;
    for (size_t j = i + 1; j < count; j++) {
        float square = squares[j];
        squares[kept] = square;
        partners[kept] = index[j];
        kept += (square < reach_squared) & (index[j] < wanted);
    }
    return (pair_list){index[i], kept, partners, squares};
}

shsd_status visit_pairs(const world *w, double reach, pair_visitor *visit, void *context,
                        shsd_error *error)
{
    byte_buffer halo = {0};
    shsd_status status = gather_halo(w, reach, &halo, error);
    search s = {.count = w->held + halo.size / sizeof(vec),
                .held = (uint32_t)w->held,
                .halo = (const vec *)halo.bytes};
    lay_out_cells(&s, w, reach);
    size_t n = s.count + 1;
    uint32_t *words = malloc((9 * n + s.cell_count + 2) * sizeof *words);
    s.squares = malloc(n * sizeof *s.squares);
    bool allocated = words && s.squares;
    if (allocated && status == SHSD_OK) {
        s.sorted = (points){{words, words + n, words + 2 * n}, words + 3 * n};
        s.nearby = (points){{words + 4 * n, words + 5 * n, words + 6 * n}, words + 7 * n};
        s.partners = words + 8 * n;
        s.first = words + 9 * n;
        sort_into_cells(&s, w);
        for (size_t cell = 0; cell < s.cell_count; cell++) {
            size_t count = gather_nearby(&s, cell);
            for (size_t i = 0; i < s.first[cell + 1] - s.first[cell]; i++) {
                pair_list pairs = partners_of(&s, i, count);
                visit(context, &pairs);
            }
        }
    }
    free(words);
    free(s.squares);
    buffer_close(&halo);
    TRY(status);
    return team_agree(w->team, allocated ? SHSD_OK : OUT_OF_MEMORY(error), error);
}
