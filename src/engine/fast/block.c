#include "engine/fast/block.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

enum {
    ALL_BLANKS = (MOST_ROWS + 1) * LANES,
    MOST_MEMBERS = (1 << 16) - 128 /* with the blanks, their numbers must fit in 16 bits */
};

static void release_members(block *b)
{
    free(b->gathered);
    free(b->ids);
    free(b->members);
    free(b->arrays.x);
    free(b->arrays.y);
    free(b->arrays.z);
    free(b->arrays.marks);
    free(b->slots);
}

static void release_pairs(block *b)
{
    free(b->pairs);
    free(b->slopes);
    free(b->weights);
}

void block_close(block *b)
{
    release_members(b);
    release_pairs(b);
    free(b->tiles);
}

static shsd_status make_room_for_members(block *b, size_t count, shsd_error *error)
{
    if (count > MOST_MEMBERS)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "the fluid has collapsed: more than %d particles are in one block",
                    MOST_MEMBERS);
    if (count < b->room)
        return SHSD_OK;
    release_members(b);
    size_t room = 2 * count + 1, padded = room + ALL_BLANKS + LANES;
    b->gathered = calloc(room, sizeof *b->gathered);
    b->ids = calloc(padded, sizeof *b->ids);
    b->members = calloc(padded, sizeof *b->members);
    b->arrays.x = calloc(padded, sizeof *b->arrays.x);
    b->arrays.y = calloc(padded, sizeof *b->arrays.y);
    b->arrays.z = calloc(padded, sizeof *b->arrays.z);
    b->arrays.marks = calloc(padded, sizeof *b->arrays.marks);
    b->slots = calloc(room, sizeof *b->slots);
    bool allocated = b->gathered && b->ids && b->members && b->arrays.x && b->arrays.y &&
                     b->arrays.z && b->arrays.marks && b->slots;
    b->room = allocated ? (uint32_t)room : 0;
    return allocated ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* The kernels get room for the worst case, so that they need not check. Little of it is touched. */
static shsd_status make_room_for_tiles(block *b, size_t count, shsd_error *error)
{
    if (count < b->tile_room)
        return SHSD_OK;
    uint64_t *tiles = realloc(b->tiles, (2 * count + 1) * sizeof *tiles);
    if (!tiles)
        return OUT_OF_MEMORY(error);
    b->tiles = tiles;
    b->tile_room = 2 * count + 1;
    return SHSD_OK;
}

static shsd_status make_room_for_pairs(block *b, size_t count, bool weighted, shsd_error *error)
{
    if (count < b->pair_room)
        return SHSD_OK;
    release_pairs(b);
    size_t room = count + count / 2 + 1;
    b->pairs = malloc(room * sizeof *b->pairs);
    b->slopes = malloc((weighted ? room : 1) * sizeof *b->slopes);
    b->weights = malloc((weighted ? room : 1) * sizeof *b->weights);
    b->pair_room = b->pairs && b->slopes && b->weights ? room : 0;
    return b->pair_room ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* Successive sites that all come from the block `lift` above this one. */
typedef struct {
    const site *from, *to;
    uint32_t lift;
} site_run;

enum { RUNS = 14 };

/* The block's own buckets, and those above it that lie in every rim on the way. */
static size_t list_runs(site_run runs[RUNS], block_place place, const block_grid *grid,
                        const site_sort *sort)
{
    static const struct {
        uint8_t lift, from, to;
    } buckets[RUNS] = {{0, 0, 8}, {1, 1, 2}, {1, 3, 4}, {1, 5, 6}, {1, 7, 8}, {2, 2, 4}, {2, 6, 8},
                       {3, 3, 4}, {3, 7, 8}, {4, 4, 8}, {5, 5, 6}, {5, 7, 8}, {6, 6, 8}, {7, 7, 8}};
    uint32_t above[RIMS];
    grid_buckets_above(grid, place, above);
    size_t count = 0;
    for (size_t r = 0; r < RUNS; r++) {
        const uint32_t *first = sort->first + above[buckets[r].lift];
        runs[r] = (site_run){sort->sites + first[buckets[r].from],
                             sort->sites + first[buckets[r].to], buckets[r].lift};
        count += (size_t)(runs[r].to - runs[r].from);
    }
    return count;
}

typedef uint16_t site_lanes __attribute__((vector_size(sizeof(site))));

/* Moves the run's sites into this block's coordinates, and counts them into its bins. */
static void gather_run(block *b, site_run run)
{
    const block_grid *grid = b->grid;
    const uint32_t x = run.lift & 1, y = run.lift >> 1 & 1, z = run.lift >> 2;
    const uint32_t bins = x * grid->rows * ROW_STRIDE + y * grid->bins;
    const uint32_t marks = REAL | y * Y_HALO | z * Z_HALO;
    const site_lanes move = {(uint16_t)(x * grid->width[0]), (uint16_t)(y * grid->width[1]),
                             (uint16_t)(z * grid->width[2]),
                             (uint16_t)(marks << MARK_SHIFT | bins)};
    uint32_t *counts = b->first + bins;
    uint16_t *slot = b->slots + b->count;
    site *next = b->gathered + b->count;
    b->count += (uint32_t)(run.to - run.from);
    for (const site *s = run.from; s < run.to; s++) {
        *slot++ = (uint16_t)counts[s->bin]++;
        site_lanes lanes;
        memcpy(&lanes, s, sizeof lanes);
        lanes += move;
        memcpy(next++, &lanes, sizeof lanes);
    }
}

/* Turns each count into the start of its bin. Returns a bound on the number of tiles. */
static size_t lay_out_bins(block *b)
{
    uint32_t end = 0;
    size_t longest = 0;
    for (uint32_t row = 0; row < b->rows; row++, end += LANES) {
        uint32_t *bin = b->first + (size_t)row * ROW_STRIDE, start = end;
        for (const uint32_t *last = bin + b->bins; bin <= last; bin++) {
            uint32_t count = *bin;
            *bin = end;
            end += count;
        }
        longest = end - start > longest ? end - start : longest;
    }
    return (b->count / GROUP + b->rows) * 2 * (longest / LANES + 1);
}

shsd_status block_load(block *b, block_place place, const block_grid *grid, const site_sort *sort,
                       const world *w, const block_kernels *kernels, shsd_error *error)
{
    site_run runs[RUNS];
    size_t count = list_runs(runs, place, grid, sort);
    TRY(make_room_for_members(b, count, error));
    b->grid = grid;
    b->count = 0;
    b->rows = grid->rows + 1;
    b->bins = grid->bins + grid->bins_in_reach;
    for (size_t row = 0; row < b->rows; row++)
        memset(b->first + row * ROW_STRIDE, 0, (b->bins + 1) * sizeof *b->first);
    for (size_t r = 0; r < RUNS; r++)
        gather_run(b, runs[r]);

    TRY(make_room_for_tiles(b, lay_out_bins(b), error));
    kernels->arrange(b);
    kernels->find_tiles(b, w->particles);
    size_t most_pairs = b->tile_count * GROUP * LANES;
    TRY(make_room_for_tiles(b, most_pairs, error));
    TRY(make_room_for_pairs(b, most_pairs, !law_is_level(&w->law), error));
    kernels->list_pairs(b);
    return SHSD_OK;
}
