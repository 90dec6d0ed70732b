/* Sorts the particles' sites by bucket. The particles stay where they are. */
#ifndef FAST_SORT_H
#define FAST_SORT_H

#include "engine/fast/kernels/kernels.h"

typedef struct {
    uint32_t bucket_count;
    uint32_t *first; /* bucket b holds sites first[b] ... first[b + 1] - 1, in no special order */
    site *sites, *unsorted;
    path *paths; /* by the particle's index, like the unsorted sites */
    size_t count, room;
    size_t spare_bytes; /* at `unsorted`, which is free for other use once the sites are placed */
    size_t shares;      /* into which the work is cut, so that threads can take them */
    uint32_t *tallies;  /* by share and bucket */
} site_sort;

/* Call sort_close() whether or not it succeeds. */
shsd_status sort_open(site_sort *sort, const block_grid *grid, size_t shares, shsd_error *error);
void sort_close(site_sort *sort);

/* Sets the number of sites, and keeps the unsorted ones and the paths. */
shsd_status sort_resize(site_sort *sort, size_t count, shsd_error *error);

/* Raises spare_bytes, and loses the unsorted sites. */
shsd_status sort_grow_spare(site_sort *sort, size_t bytes, shsd_error *error);

static inline size_t share_start(size_t count, size_t share, size_t shares)
{
    return count * share / shares;
}

/* The stages in their order. Each must be done for every share before the next begins. */
void tally_sites(site_sort *sort, size_t share);
void assign_places(site_sort *sort);
void place_sites(site_sort *sort, size_t share);

/* Moves particle order[k] to index k, and uses up `order`. */
void permute_particles(particle *particles, uint32_t *order, size_t count);

#endif
