#include "engine/fast/search.h"

#include <stdlib.h>

#include "base/status.h"

enum { MOST_MEMBERS = (1 << 16) - 2 * WINDOW }; /* their numbers must fit in 16 bits */

void search_close(pair_search *s)
{
    free(s->first);
    free(s->gathered);
    free(s->tiles);
}

static size_t cell_count(const block_grid *grid)
{
    return (size_t)(grid->cells[0] + 1) * grid->stride[0];
}

/* The arrays share one allocation. Each may be read or written a window beyond its end. */
static shsd_status make_room_for_members(pair_search *s, size_t count, shsd_error *error)
{
    if (count > MOST_MEMBERS)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "the fluid has collapsed: more than %d particles are in one block",
                    MOST_MEMBERS);
    if (cell_count(s->grid) >= s->cell_room) {
        free(s->first);
        s->first = malloc((cell_count(s->grid) + 1) * sizeof *s->first);
        s->cell_room = s->first ? cell_count(s->grid) + 1 : 0;
    }
    if (count >= s->room) {
        size_t room = count + count / 4 + 1, padded = room + 2 * WINDOW;
        free(s->gathered);
        s->gathered = calloc(padded, 2 * sizeof(site) + sizeof(uint32_t) + 4 * sizeof(int16_t));
        s->room = s->gathered ? (uint32_t)room : 0;
        if (!s->gathered)
            return OUT_OF_MEMORY(error);
        s->members = s->gathered + padded;
        s->ids = (uint32_t *)(s->members + padded);
        s->slots = (uint16_t *)(s->ids + padded);
        s->x = (int16_t *)(s->slots + padded);
        s->y = s->x + padded;
        s->z = s->y + padded;
    }
    return s->first ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* The kernels get room for the worst case, so that they need not check. Little of it is touched. */
static shsd_status make_room_for_tiles(pair_search *s, size_t count, shsd_error *error)
{
    if (count + WINDOW <= s->tile_room)
        return SHSD_OK;
    size_t room = count + count / 4 + WINDOW;
    uint32_t *tiles = room < UINT32_MAX ? malloc(3 * room * sizeof *tiles) : NULL;
    if (!tiles)
        return OUT_OF_MEMORY(error);
    if (s->tile_count) {
        memcpy(tiles, s->tiles, s->tile_count * sizeof *tiles);
        memcpy(tiles + room, s->corners, s->tile_count * sizeof *tiles);
    }
    free(s->tiles);
    s->tiles = tiles;
    s->corners = tiles + room;
    s->pairs = tiles + 2 * room;
    s->tile_room = room;
    return SHSD_OK;
}

/* The sites of one bucket of the block that is `lift` above this one. */
typedef struct {
    const site *sites;
    uint32_t count, start; /* among the gathered */
} site_run;

typedef struct {
    site_run of[RIMS][RIMS]; /* by lift and bucket */
} run_table;

/* A bucket belongs to the halo if it lies in the rim of every axis that is lifted. */
static size_t list_runs(run_table *runs, block_place place, const block_grid *grid,
                        const site_sort *sort)
{
    uint32_t above[RIMS];
    grid_buckets_above(grid, place, above);
    size_t total = 0;
    for (uint32_t lift = 0; lift < RIMS; lift++)
        for (uint32_t rims = lift; rims < RIMS; rims = (rims + 1) | lift) {
            const uint32_t *first = sort->first + above[lift] + rims;
            runs->of[lift][rims] =
                (site_run){sort->sites + first[0], first[1] - first[0], (uint32_t)total};
            total += first[1] - first[0];
        }
    return total;
}

typedef uint16_t site_lanes __attribute__((vector_size(sizeof(site))));

/* Moves the run's sites into this block's coordinates, and counts them into its cells. */
static void gather_run(pair_search *s, site_run run, uint32_t lift)
{
    site_lanes move = {0};
    for (int axis = 0; axis < 3; axis++)
        if (lift >> axis & 1) {
            move[axis] = (uint16_t)s->grid->width[axis];
            move[3] += (uint16_t)(s->grid->cells[axis] * s->grid->stride[axis]);
        }
    uint32_t *counts = s->first + move[3];
    uint16_t *slots = s->slots + run.start;
    site *gathered = s->gathered + run.start;
#pragma GCC unroll 2
    for (size_t k = 0; k < run.count; k++) {
        slots[k] = (uint16_t)counts[run.sites[k].cell]++;
        site_lanes lanes;
        memcpy(&lanes, run.sites + k, sizeof lanes);
        lanes += move;
        memcpy(gathered + k, &lanes, sizeof lanes);
    }
}

/* From the coordinates of a leaning grid to upright ones, in which distances are true. The offsets
 * wrap round at 16 bits, as their differences do; the unit is such that no pair is mistaken. */
static void set_upright(pair_search *s)
{
    const int64_t tilt = (int64_t)nearest_whole(s->grid->tilt * 0x1p32);
#pragma GCC unroll 4
    for (site *each = s->gathered, *end = each + s->count; each < end; each++)
        each->offset[0] += (uint16_t)((uint64_t)(tilt * each->offset[1]) >> 32);
}

/* Turns each count into the start of its cell. Returns a bound on the number of tiles. */
static size_t lay_out_cells(pair_search *s)
{
    uint32_t end = 0, longest = 0, *cell = s->first;
    size_t height = s->grid->stride[1], columns = cell_count(s->grid) / height;
    for (size_t column = 0; column < columns; column++) {
        uint32_t start = end;
#pragma GCC unroll 4
        for (size_t k = 0; k < height; k++, cell++) {
            uint32_t count = *cell;
            *cell = end;
            end += count;
        }
        longest = end - start > longest ? end - start : longest;
    }
    *cell = end;
    return (s->count / GROUP + 2 * columns) * 5 * (GROUP / 2) * (longest / WINDOW + 1);
}

/* Along an axis with one block, the halo holds images of the block's own members. A collision must
 * change one entry for each particle, so the pairs are made to name the originals. */
static void replace_images(pair_search *s, const run_table *runs, uint32_t uncut)
{
    uint16_t *original = (uint16_t *)s->gathered;
    for (uint32_t lift = 0; lift < RIMS; lift++)
        for (uint32_t rims = lift; rims < RIMS; rims = (rims + 1) | lift) {
            site_run run = runs->of[lift][rims], source = runs->of[lift & ~uncut][rims];
            for (uint32_t k = 0; k < run.count; k++)
                original[s->slots[run.start + k]] = s->slots[source.start + k];
        }
    for (uint32_t *pair = s->pairs, *end = pair + s->pair_count; pair < end; pair++)
        *pair = (uint32_t)original[*pair >> 16] << 16 | original[*pair & 0xffff];
}

/* Sorts the pairs by their distance, into the room of the tiles. */
static shell_set sort_into_shells(pair_search *s, const ceiling_table *ceilings,
                                  const block_kernels *kernels)
{
    uint8_t *bins = (uint8_t *)s->corners;
    uint32_t counts[DISTANCE_BINS] = {0}, *next[DISTANCE_BINS], *sorted = s->tiles;
    const uint32_t *pairs = s->pairs;
    kernels->bin_pairs(s, ceilings, bins, counts);
    for (size_t bin = 0, end = 0; bin < DISTANCE_BINS; end += counts[bin++])
        next[bin] = sorted + end;
#pragma GCC unroll 4
    for (size_t k = 0, count = s->pair_count; k < count; k++)
        *next[bins[k]]++ = pairs[k];
    memcpy(s->pairs, sorted, s->pair_count * sizeof *sorted);
    return choose_shells(ceilings, counts);
}

shsd_status search_block(pair_search *s, block_place place, const site_sort *sort,
                         const ceiling_table *ceilings, const block_kernels *kernels,
                         block_lists *lists, shsd_error *error)
{
    run_table runs;
    size_t count = list_runs(&runs, place, s->grid, sort);
    TRY(make_room_for_members(s, count, error));
    s->count = (uint32_t)count;
    s->tile_count = 0;
    memset(s->first, 0, cell_count(s->grid) * sizeof *s->first);
    for (uint32_t lift = 0; lift < RIMS; lift++)
        for (uint32_t rims = lift; rims < RIMS; rims = (rims + 1) | lift)
            gather_run(s, runs.of[lift][rims], lift);
    if (s->grid->tilt != 0)
        set_upright(s);

    TRY(make_room_for_tiles(s, lay_out_cells(s), error));
    kernels->arrange(s);
    kernels->find_tiles(s);
    TRY(make_room_for_tiles(s, s->tile_count * 2 * WINDOW, error));
    kernels->list_pairs(s);

    shell_set shells = {1, {0, (uint32_t)s->pair_count}, {ceilings->highest.slope}};
    if (!ceilings->level)
        shells = sort_into_shells(s, ceilings, kernels);
    if (grid_uncut_axes(s->grid))
        replace_images(s, &runs, grid_uncut_axes(s->grid));
    s->pairs[s->pair_count] = 0;
    *lists = (block_lists){s->count, (uint32_t)s->pair_count, s->ids, s->pairs, shells};
    return SHSD_OK;
}
