/* Streams the particles, and sorts their sites by bucket. The particles stay where they are. */
#ifndef FAST_SORT_H
#define FAST_SORT_H

#include "engine/fast/grid.h"

typedef struct {
    uint32_t bucket_count;
    uint32_t *first; /* bucket b holds sites first[b] ... first[b + 1] - 1, in no special order */
    site *sites, *unsorted;
    uint32_t *tallies; /* by thread and bucket */
} site_sort;

/* Call sort_close() whether or not it succeeds. */
shsd_status sort_open(site_sort *sort, const block_grid *grid, size_t particles, int threads,
                      shsd_error *error);
void sort_close(site_sort *sort);

/* Every thread of a team calls this, with its own ledger; the sort is whole when it returns. A lone
 * thread needs no team. */
void stream_and_sort(site_sort *sort, const block_grid *grid, const world *w, ledger *received,
                     int thread, int threads);

/* Moves the particles into the order of their sites, which the caches like. It changes no result.
 */
void store_in_sorted_order(site_sort *sort, world *w);

#endif
