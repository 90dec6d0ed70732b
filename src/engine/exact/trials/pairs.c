#include "engine/exact/trials/pairs.h"

#include <stdlib.h>
#include <string.h>

#include "base/large.h"
#include "engine/exact/trials/kernels.h"

bool pairs_open(trial_list *list, const world *w, const trial_kernels *kernels)
{
    *list = (trial_list){.kernels = kernels, .box = w->box};
    list->balls = allocate_large(w->count * sizeof *list->balls);
    list->valid_from = calloc(w->count, sizeof *list->valid_from);
    list->wanted = calloc(w->count, sizeof *list->wanted);
    list->near = calloc(w->count + LANES, sizeof *list->near);
    list->species = w->species.count ? calloc(w->count, sizeof *list->species) : NULL;
    return rows_open(&list->grid, &w->box, w->count) && list->balls && list->valid_from &&
           list->near && list->wanted && (list->species || !w->species.count);
}

void pairs_close(trial_list *list)
{
    rows_close(&list->grid);
    free(list->balls);
    free(list->valid_from);
    free(list->species);
    free(list->near);
    free(list->wanted);
    free(list->entries);
    free(list->bands);
}

static __attribute__((noinline)) bool grow(trial_list *list, size_t needed)
{
    size_t room = needed + needed / 4;
    if (room > UINT32_MAX)
        return false;
    pair *entries = realloc(list->entries, room * sizeof *entries);
    list->entries = entries ? entries : list->entries;
    uint32_t *bands = realloc(list->bands, (room + 1) * sizeof *bands);
    list->bands = bands ? bands : list->bands;
    if (!entries || !bands)
        return false;
    bands[0] = 0;
    list->room = room;
    return true;
}

static inline bool reserve(trial_list *list, size_t more)
{
    return list->size + more < list->room || grow(list, list->size + more + 1);
}

/* ---- Bands ---- */

static inline double square_between(const trial_list *list, pair p)
{
    return vec_square(box_separation(&list->box, list->balls[first_of(p)].centre,
                                     list->balls[second_of(p)].centre));
}

static inline pair_bound bound_of(const trial_list *list, pair p)
{
    if (!list->species)
        return (pair_bound){1, list->plan->range};
    return list->plan->between[list->species[first_of(p)]][list->species[second_of(p)]];
}

/* The strongest law's ceiling in bands, for a pair that comes no nearer than this. */
static inline double ceiling_in_bands(const trial_plan *plan, double nearest, limits one,
                                      limits other)
{
    return plan_ceiling(plan, nearest, plan_fastest(plan, one, other)) * plan->per_band;
}

static inline uint32_t bands_up_to(double ceiling)
{
    return 1 + (uint32_t)(ceiling < 0x1p31 ? ceiling : 0x1p31);
}

/* For balls whose centres are `distance` apart. */
static inline uint32_t bands_at(const trial_plan *plan, pair_bound own, double distance, limits one,
                                limits other)
{
    double nearest = plan_nearest(plan, distance, one, other);
    double ceiling = own.share * ceiling_in_bands(plan, nearest, one, other);
    return nearest < own.range ? bands_up_to(ceiling) : 0;
}

/* The first few are written whether or not they are wanted, to spare a branch. */
static inline bool append_bands(trial_list *list, pair p, uint32_t from, uint32_t to)
{
    enum { FEW = 4 };
    if (!reserve(list, (size_t)to + FEW))
        return false;
    pair *entries = list->entries + list->size;
    uint32_t *bands = list->bands + list->size + 1 - list->plain, count = to - from;
    list->size += count;
    uint32_t done = 0;
    do {
#pragma GCC unroll 4
        for (int k = 0; k < FEW; k++, done++) {
            entries[done] = p;
            bands[done] = from + done;
        }
    } while (done < count);
    return true;
}

enum { BINS = 128 }; /* of the squared distance */

static inline int bin_of(const trial_list *list, pair p, double per_square)
{
    double bin = square_between(list, p) * per_square;
    return bin < BINS ? (int)bin : BINS;
}

static bool add_higher_bands(trial_list *list, double reach)
{
    const trial_plan *plan = list->plan;
    const limits usual = plan->usual;
    double ceilings[BINS + 1];
    uint32_t bands[BINS + 1];
    for (int bin = 0; bin <= BINS; bin++) {
        double nearest = plan_nearest(plan, reach * sqrt((double)bin / BINS), usual, usual);
        ceilings[bin] = nearest < plan->range ? ceiling_in_bands(plan, nearest, usual, usual) : 0;
        bands[bin] = bands_up_to(ceilings[bin]);
    }
    double per_square = BINS / (reach * reach);
    uint32_t *wanted = list->wanted;
    for (size_t done = 0, few = 0; done < list->plain; done += few) {
        few = list->plain - done < list->grid.count ? list->plain - done : list->grid.count;
        const pair *listed = list->entries + done;
        if (list->species)
            for (size_t k = 0; k < few; k++)
                wanted[k] = bands_up_to(bound_of(list, listed[k]).share *
                                        ceilings[bin_of(list, listed[k], per_square)]);
        else
            for (size_t k = 0; k < few; k++)
                wanted[k] = bands[bin_of(list, listed[k], per_square)];
        for (size_t k = 0; k < few; k++)
            if (!append_bands(list, list->entries[done + k], 1, wanted[k]))
                return false;
    }
    return true;
}

/* ---- All particles ---- */

/* The search goes out to the longest range of any two species. The pairs beyond their own range are
 * dropped if that leaves no more than this share. */
static const double MOST_LISTED_SHARE = 0.9;

static void drop_pairs_out_of_range(trial_list *list, double skin)
{
    size_t kept = 0;
    for (size_t k = 0; k < list->size; k++) {
        pair p = list->entries[kept] = list->entries[k];
        double range = bound_of(list, p).range;
        kept += (range > 0) & (square_between(list, p) < (range + skin) * (range + skin));
    }
    list->size = kept;
}

/* Of two opposite neighbours of a row, one is taken, so that each pair is found once. */
static bool list_row(trial_list *list, uint32_t y, uint32_t z)
{
    const row_grid *grid = &list->grid;
    const uint32_t *own = rows_bins(grid, y, z);
    row_windows row = {own, {own, own, own, own}, 0};
    bool wide = grid->rows[1] > 1, tall = grid->rows[0] > 1;
    if (wide)
        row.others[row.other_count++] = rows_bins(grid, y, z + 1);
    if (tall)
        row.others[row.other_count++] = rows_bins(grid, y + 1, z);
    if (wide && tall) {
        row.others[row.other_count++] = rows_bins(grid, y + 1, z + 1);
        row.others[row.other_count++] = rows_bins(grid, y + 1, z + grid->rows[1] - 1);
    }
    for (uint32_t point = row.own[0], end = row.own[grid->bins]; point < end;) {
        if (!reserve(list, (size_t)grid->count + LANES))
            return false;
        point = list->kernels->search_row(list, &row, point, end);
    }
    return true;
}

static double usual_reach(const trial_plan *plan)
{
    return plan->range + 2.0 * plan->usual.radius + plan->bend;
}

void pairs_sort(trial_list *list, const trial_plan *plan, const particle *particles,
                particle *sorted)
{
    list->plan = plan;
    rows_fill(&list->grid, usual_reach(plan), particles, sorted);
}

bool pairs_list(trial_list *list)
{
    const trial_plan *plan = list->plan;
    const row_grid *grid = &list->grid;
    double reach = usual_reach(plan);
    memset(list->valid_from, 0, grid->count * sizeof *list->valid_from);
    list->size = 0;
    list->widest = plan->usual.radius;
    list->usual_limit = rows_limit(grid, reach);
    for (uint32_t y = 0; y < grid->rows[0]; y++)
        for (uint32_t z = 0; z < grid->rows[1]; z++)
            if (!list_row(list, y, z))
                return false;
    if (plan->listed_share < MOST_LISTED_SHARE)
        drop_pairs_out_of_range(list, reach - plan->range);
    list->plain = list->size;
    return plan->level || add_higher_bands(list, reach);
}

/* ---- Single particles ---- */

/* The bins along an axis that come within a distance of a place. They may run past the last. */
typedef struct {
    uint32_t from, to;
} bin_span;

static bin_span span_about(const row_grid *grid, vec place, double distance, int axis)
{
    uint32_t bins = axis ? grid->rows[axis - 1] : grid->bins;
    double steps = distance * grid->per_side.at[axis] + 4;
    if (steps >= 0x1p31)
        return (bin_span){0, bins};
    uint32_t lowest = rows_fraction(grid, place, axis) - (uint32_t)steps;
    uint32_t from = scale_bits(lowest, bins);
    uint64_t to = 1 + ((lowest + 2 * (uint64_t)steps) * bins >> 32);
    return (bin_span){from, to < from + bins ? (uint32_t)to : from + bins};
}

size_t pairs_near(trial_list *list, vec place, double distance)
{
    const row_grid *grid = &list->grid;
    const trial_kernels *kernels = list->kernels;
    bin_span x = span_about(grid, place, distance, 0), y = span_about(grid, place, distance, 1);
    bin_span z = span_about(grid, place, distance, 2);
    probe p = {.limit = rows_limit(grid, distance)};
    for (int axis = 0; axis < 3; axis++)
        p.at[axis] = rows_coordinate(grid, place, axis);

    pair *out = list->near;
    uint32_t copied = 2 * grid->near, stored = grid->bins + copied;
    for (uint32_t j = y.from; j < y.to; j++)
        for (uint32_t k = z.from; k < z.to; k++) {
            const uint32_t *bins = rows_bins(grid, j, k);
            out = kernels->search(grid, &p, bins[x.from], bins[x.to < stored ? x.to : stored], out);
            if (x.to > stored)
                out = kernels->search(grid, &p, bins[copied], bins[x.to - grid->bins], out);
        }
    return (size_t)(out - list->near);
}

bool pairs_widen(trial_list *list, uint32_t number, limits wider)
{
    const trial_plan *plan = list->plan;
    list->valid_from[number] = (uint32_t)list->size;
    list->balls[number].limits = wider;
    double reach = plan->range + ((double)wider.radius + list->widest + plan->bend);
    list->widest = fmaxf(list->widest, wider.radius);
    size_t found = pairs_near(list, list->balls[number].centre, reach);
    for (size_t k = 0; k < found; k++) {
        uint32_t other = second_of(list->near[k]);
        pair p = list->near[k] = pair_of(number, other);
        uint32_t bands = bands_at(plan, bound_of(list, p), sqrt(square_between(list, p)), wider,
                                  list->balls[other].limits);
        list->wanted[k] = other != number ? bands : 0;
    }
    for (size_t k = 0; k < found; k++)
        if (!append_bands(list, list->near[k], 0, list->wanted[k]))
            return false;
    return true;
}
