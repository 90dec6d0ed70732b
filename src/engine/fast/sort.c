#include "engine/fast/sort.h"

#include <stdlib.h>
#include <string.h>

#include "base/large.h"
#include "base/status.h"

shsd_status sort_open(site_sort *sort, const block_grid *grid, size_t shares, shsd_error *error)
{
    *sort = (site_sort){.bucket_count = grid_bucket_count(grid), .shares = shares};
    sort->first = calloc(sort->bucket_count + (size_t)1, sizeof *sort->first);
    sort->tallies = calloc(shares * sort->bucket_count + 1, sizeof *sort->tallies);
    return sort->first && sort->tallies ? SHSD_OK : OUT_OF_MEMORY(error);
}

void sort_close(site_sort *sort)
{
    free(sort->first);
    free(sort->tallies);
    free(sort->sites);
    free(sort->unsorted);
    free(sort->paths);
}

/* Like realloc(), for large arrays. It frees the old one even if it fails. */
static void *enlarged(void *old, size_t kept_bytes, size_t bytes)
{
    void *memory = allocate_large(bytes);
    if (memory && kept_bytes)
        memcpy(memory, old, kept_bytes);
    free(old);
    return memory;
}

shsd_status sort_resize(site_sort *sort, size_t count, shsd_error *error)
{
    if (count > sort->room) {
        size_t room = count + (sort->room ? count / 8 : 0); /* only a rank's share varies */
        sort->spare_bytes += (room - sort->room) * sizeof(site);
        sort->sites = enlarged(sort->sites, 0, room * sizeof(site));
        sort->paths = enlarged(sort->paths, sort->count * sizeof(path), room * sizeof(path));
        sort->unsorted = enlarged(sort->unsorted, sort->count * sizeof(site), sort->spare_bytes);
        if (!sort->sites || !sort->unsorted || !sort->paths) {
            sort->count = sort->room = sort->spare_bytes = 0;
            return OUT_OF_MEMORY(error);
        }
        sort->room = room;
    }
    sort->count = count;
    return SHSD_OK;
}

shsd_status sort_grow_spare(site_sort *sort, size_t bytes, shsd_error *error)
{
    /* The lists are read at random, and from about this size a huge page makes that faster. */
    const size_t huge_page = 1 << 21;
    bytes = bytes > huge_page / 8 && bytes < huge_page ? huge_page : bytes;
    site *spare = allocate_large(bytes);
    if (!spare)
        return OUT_OF_MEMORY(error);
    free(sort->unsorted);
    sort->unsorted = spare;
    sort->spare_bytes = bytes;
    return SHSD_OK;
}

static size_t start_of(const site_sort *sort, size_t share)
{
    return share_start(sort->count, share, sort->shares);
}

static uint32_t *tallies_of(const site_sort *sort, size_t share)
{
    return sort->tallies + share * sort->bucket_count;
}

void tally_sites(site_sort *sort, size_t share)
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
        for (size_t share = 0; share < sort->shares; share++) {
            uint32_t *tally = &tallies_of(sort, share)[bucket], count = *tally;
            *tally = place;
            place += count;
        }
    }
    sort->first[sort->bucket_count] = place;
}

/* In two loops, so that no load waits for the address of a store. */
void place_sites(site_sort *sort, size_t share)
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
void permute_particles(particle *particles, uint32_t *order, size_t count)
{
    for (uint32_t start = 0; start < count; start++) {
        particle displaced = particles[start];
        uint32_t hole = start;
        while (order[hole] != start && order[hole] != hole) {
            uint32_t source = order[hole];
            particles[hole] = particles[source];
            order[hole] = hole;
            hole = source;
        }
        particles[hole] = displaced;
        order[hole] = hole;
    }
}
