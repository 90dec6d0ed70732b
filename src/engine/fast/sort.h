/* Streams the particles, and sorts their sites by bucket. The particles stay where they are. */
#ifndef FAST_SORT_H
#define FAST_SORT_H

#include "engine/fast/kernels/kernels.h"

typedef struct {
    uint32_t bucket_count;
    uint32_t *first; /* bucket b holds sites first[b] ... first[b + 1] - 1, in no special order */
    site *sites, *unsorted;
    size_t count, room;
    int shares;        /* into which the work is cut, so that threads can take one each */
    uint32_t *tallies; /* by share and bucket */
} site_sort;

/* Call sort_close() whether or not it succeeds. */
shsd_status sort_open(site_sort *sort, const block_grid *grid, int shares, shsd_error *error);
void sort_close(site_sort *sort);

/* Sets the number of sites, and keeps the unsorted ones. */
shsd_status sort_resize(site_sort *sort, size_t count, shsd_error *error);

/* The stages in their order. Each must be done for every share before the next begins. */
void stream_and_locate(site_sort *sort, int share, const block_grid *grid, const world *w,
                       double dt, const block_kernels *kernels, ledger *received);
void tally_sites(site_sort *sort, int share);
void assign_places(site_sort *sort);
void place_sites(site_sort *sort, int share);

/* Moves the particles that are held into the order of their sites, which the caches like. It
 * changes no result, and uses up the sort. */
void store_in_sorted_order(site_sort *sort, world *w);

#endif
