#include "engine/fast/sort.h"

#include <stdlib.h>
#include <string.h>

#include "base/large.h"
#include "base/status.h"

shsd_status sort_open(site_sort *sort, const block_grid *grid, int shares, shsd_error *error)
{
    *sort = (site_sort){.bucket_count = grid_bucket_count(grid), .shares = shares};
    sort->first = calloc(sort->bucket_count + (size_t)1, sizeof *sort->first);
    sort->tallies = calloc((size_t)shares * sort->bucket_count + 1, sizeof *sort->tallies);
    return sort->first && sort->tallies ? SHSD_OK : OUT_OF_MEMORY(error);
}

void sort_close(site_sort *sort)
{
    free(sort->first);
    free(sort->tallies);
    free(sort->sites);
    free(sort->unsorted);
}

shsd_status sort_resize(site_sort *sort, size_t count, shsd_error *error)
{
    if (count > sort->room) {
        size_t room = count + count / 8; /* what is never touched takes no memory */
        free(sort->sites);
        sort->sites = allocate_large(room * sizeof(site));
        site *unsorted = allocate_large(room * sizeof(site));
        if (unsorted && sort->count)
            memcpy(unsorted, sort->unsorted, sort->count * sizeof(site));
        free(sort->unsorted);
        sort->unsorted = unsorted;
        if (!sort->sites || !unsorted)
            return OUT_OF_MEMORY(error);
        sort->room = room;
    }
    sort->count = count;
    return SHSD_OK;
}

static size_t start_of(const site_sort *sort, int share)
{
    return sort->count * (size_t)share / (size_t)sort->shares;
}

static uint32_t *tallies_of(const site_sort *sort, int share)
{
    return sort->tallies + (size_t)share * sort->bucket_count;
}

void stream_and_locate(site_sort *sort, int share, const block_grid *grid, const world *w,
                       double dt, const block_kernels *kernels, ledger *received)
{
    size_t from = start_of(sort, share);
    kernels->stream(w, dt, grid, w->particles + from, start_of(sort, share + 1) - from,
                    sort->unsorted + from, received);
}

void tally_sites(site_sort *sort, int share)
{
    const site *unsorted = sort->unsorted;
    uint32_t *tallies = memset(tallies_of(sort, share), 0, sort->bucket_count * sizeof *tallies);
    for (size_t i = start_of(sort, share), end = start_of(sort, share + 1); i < end; i++)
        tallies[unsorted[i].bucket]++;
}

/* Turns each tally into the place where that share of that bucket begins. */
void assign_places(site_sort *sort)
{
    uint32_t place = 0;
    for (uint32_t bucket = 0; bucket < sort->bucket_count; bucket++) {
        sort->first[bucket] = place;
        for (int share = 0; share < sort->shares; share++) {
            uint32_t *tally = &tallies_of(sort, share)[bucket], count = *tally;
            *tally = place;
            place += count;
        }
    }
    sort->first[sort->bucket_count] = place;
}

/* In two loops, so that no load waits for the address of a store. */
void place_sites(site_sort *sort, int share)
{
    enum { CHUNK = 256 };
    const site *unsorted = sort->unsorted;
    site *sites = sort->sites;
    uint32_t *places = tallies_of(sort, share);
    for (size_t i = start_of(sort, share), end = start_of(sort, share + 1); i < end; i += CHUNK) {
        uint32_t place[CHUNK];
        const size_t count = end - i < CHUNK ? end - i : CHUNK;
        for (size_t k = 0; k < count; k++)
            place[k] = places[unsorted[i + k].bucket]++;
        for (size_t k = 0; k < count; k++) {
            site *s = &sites[place[k]];
            *s = unsorted[i + k];
            s->index = (uint32_t)(i + k);
        }
    }
}

/* In place, a cycle of the permutation at a time. */
void store_in_sorted_order(site_sort *sort, world *w)
{
    size_t kept = 0;
    for (size_t k = 0; k < sort->count; k++)
        if (sort->sites[k].index < w->held)
            sort->sites[kept++] = sort->sites[k];

    for (uint32_t start = 0; start < w->held; start++) {
        particle displaced = w->particles[start];
        uint32_t hole = start;
        while (sort->sites[hole].index != start && sort->sites[hole].index != hole) {
            uint32_t source = sort->sites[hole].index;
            w->particles[hole] = w->particles[source];
            sort->sites[hole].index = hole;
            hole = source;
        }
        w->particles[hole] = displaced;
        sort->sites[hole].index = hole;
    }
}
