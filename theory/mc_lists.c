#include "mc_lists.h"

#include <stdlib.h>

/* The margin covers the rounding of distances. */
#define REACH ((1 + 2 * MC_LEEWAY) * (1 + 1e-5F))

void mc_lists_close(mc_lists *lists)
{
    mc_cells_close(&lists->anchors);
    free(lists->of);
    lists->anchors = (mc_cells){0};
    lists->of = NULL;
}

static bool add_partner(mc_lists *lists, int32_t particle, int32_t partner)
{
    mc_list *list = &lists->of[particle];
    if (list->count == MC_LIST_LENGTH)
        return false;
    list->partners[list->count++] = partner;
    return true;
}

static void drop_partner(mc_lists *lists, int32_t particle, int32_t partner)
{
    mc_list *list = &lists->of[particle];
    int32_t *place = list->partners, *last = list->partners + --list->count;
    while (*place != partner)
        place++;
    *place = *last;
    *last = particle;
}

static bool list_block(mc_lists *lists, int32_t particle, mc_point anchor, const mc_block *block)
{
    mc_ints near = (mc_distances(&lists->anchors, block, anchor) < REACH) & (block->particle >= 0);
    for (int lane = 0; lane < MC_LANES; lane++)
        if (near[lane] && !(add_partner(lists, particle, block->particle[lane]) &&
                            add_partner(lists, block->particle[lane], particle)))
            return false;
    return true;
}

/* Of a particle that has no anchor, and is in no list. */
static void set_anchor(mc_lists *lists, int32_t particle, mc_point anchor)
{
    lists->of[particle].count = 0;
    for (int k = 0; k < MC_LIST_LENGTH; k++)
        lists->of[particle].partners[k] = particle;
    uint32_t cells[MC_NEIGHBOURHOOD];
    for (uint32_t i = mc_neighbourhood(&lists->anchors, anchor, cells); i-- > 0;) {
        uint32_t b = cells[i];
        do {
            if (!list_block(lists, particle, anchor, &lists->anchors.blocks[b])) {
                mc_lists_close(lists);
                return;
            }
        } while ((b = lists->anchors.next[b]));
    }
    mc_cells_insert(&lists->anchors, particle, anchor);
}

void mc_lists_move_anchor(mc_lists *lists, int32_t self, mc_point to)
{
    const mc_list *list = &lists->of[self];
    for (int32_t k = 0; k < list->count; k++)
        drop_partner(lists, list->partners[k], self);
    mc_cells_remove(&lists->anchors, self);
    set_anchor(lists, self, to);
}

void mc_lists_open(mc_lists *lists, const mc_cells *cells, int32_t particles, const double sides[3])
{
    lists->of = calloc((size_t)particles, sizeof *lists->of);
    if (!lists->of || mc_cells_open(&lists->anchors, (size_t)particles, sides, REACH, NULL))
        mc_lists_close(lists);
    for (int32_t i = 0; i < particles && lists->of; i++)
        set_anchor(lists, i, cells->points[i]);
}
