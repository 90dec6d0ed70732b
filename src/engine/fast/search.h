/* The pair search in one block and its halo.
 *
 * The block's members stand column by column and cell by cell, and within a cell in the order of
 * their ids. So their list, and the list of pairs made from it, depend on the state alone: not on
 * how particles are stored, nor on who sorted them, nor on the instruction set. */
#ifndef FAST_SEARCH_H
#define FAST_SEARCH_H

#include "engine/fast/ceilings.h"
#include "engine/fast/sort.h"

/* The search compares GROUP successive members with WINDOW others at a time. */
enum { GROUP = 4, WINDOW = 16 };

/* What a block keeps for the whole of a step. */
typedef struct block_lists {
    uint32_t member_count, pair_count;
    const uint32_t *members; /* their indices in the world */
    const uint32_t *pairs;   /* first << 16 | second, as members; and then a zero */
    shell_set shells;
} block_lists;

/* Room to search in. It starts zeroed, and can be used again and again. */
typedef struct pair_search {
    const block_grid *grid;
    uint32_t count, room; /* of members */
    uint32_t *first;      /* member of each cell, and one more */
    size_t cell_room;

    site *gathered;  /* in no special order, with offsets from this block's corner */
    uint16_t *slots; /* of each gathered site: in its cell at first, and then among the members */
    uint32_t *ids;   /* by cell and slot; afterwards the members' indices */
    site *members;
    int16_t *x, *y, *z; /* their offsets again */

    /* A tile is two successive members against a window. It has a bit for each pair that it holds,
     * and a corner, which is its first pair and has the form of an entry in the list. */
    uint32_t *corners, *tiles, *pairs;
    size_t tile_count, pair_count, tile_room;
} pair_search;

/* The pair that a bit of a tile stands for, less the tile's corner. */
static inline uint32_t pair_in_tile(uint32_t bit)
{
    return (bit & 8) << 13 | (bit & 16) >> 1 | (bit & 7);
}

/* The tiles are a queue. The one at `head` gives up a pair, and joins the end if it has more. */
static inline size_t take_pair(const pair_search *s, size_t head, size_t tail)
{
    uint32_t tile = s->tiles[head], corner = s->corners[head];
    s->pairs[head] = corner + pair_in_tile((uint32_t)__builtin_ctz(tile));
    s->tiles[tail] = tile &= tile - 1;
    s->corners[tail] = corner;
    return tail + (tile != 0);
}

/* Every pair within reach that the block owns, and a few more. The lists last until the next search
 * in the same room. */
shsd_status search_block(pair_search *s, block_place place, const site_sort *sort,
                         const ceiling_table *ceilings, const block_kernels *kernels,
                         block_lists *lists, shsd_error *error);
void search_close(pair_search *s);

#endif
