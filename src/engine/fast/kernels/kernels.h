/* The work that is compiled once for each instruction set. All give the same bits. */
#ifndef FAST_KERNELS_H
#define FAST_KERNELS_H

#include "engine/engine.h"
#include "engine/fast/ceilings.h"
#include "engine/fast/paths.h"

typedef struct pair_search pair_search;
typedef struct block_lists block_lists;
typedef struct sweep sweep;
typedef struct bond_pass bond_pass;
typedef struct local_bond local_bond;

/* The least and the greatest of each component. */
typedef struct {
    vec low, high;
} velocity_range;

/* What is done to every particle before a sweep. */
typedef struct {
    const world *world;
    double time; /* of flight */
    const path_code *code;
    const block_grid *grid;
    double site_lead; /* it is sorted by where it would be this much later */
} flight;

/* In the grid's coordinates. */
static inline vec site_position(const flight *f, const particle *p)
{
    vec position = position_after(p, f->site_lead);
    if (!box_is_periodic(&f->world->box, 1))
        position.y = fmin(fmax(position.y, 0), f->world->box.side.y);
    if (f->grid->tilt != 0)
        position.x -= f->grid->tilt * position.y;
    return position;
}

typedef struct {
    /* Widens the range to hold these velocities. */
    void (*survey)(const particle *particles, size_t count, velocity_range *range);

    /* For each of `count`: stream_particle(), path_of(), and grid_locate() if `sites` is given. */
    void (*stream)(const flight *f, particle *particles, size_t count, path *paths, site *sites,
                   ledger *received);

    void (*arrange)(pair_search *s);    /* from gathered sites to members */
    void (*find_tiles)(pair_search *s); /* to the tiles that hold any pair */
    void (*list_pairs)(pair_search *s); /* from tiles to pairs */

    /* The bin of each pair's distance, which is also counted. */
    void (*bin_pairs)(const pair_search *s, const ceiling_table *ceilings, uint8_t *bins,
                      uint32_t *counts);

    /* `room` is for a path for each member, and 8 more. The `next` lists are only prefetched. */
    void (*collide)(const sweep *s, const block_lists *lists, const block_lists *next, path *room,
                    random_stream *stream, collision_log *log);

    /* As bond_candidates_plainly(). */
    size_t (*bond_candidates)(const bond_pass *pass, const local_bond *bonds, size_t count,
                              const local_bond **candidates);
} block_kernels;

extern const block_kernels portable_kernels, avx2_kernels;

shsd_status kernels_choose(simd_kind simd, const block_kernels **kernels, shsd_error *error);

#endif
