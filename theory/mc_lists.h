/* Neighbour lists, for a stiff and dense fluid. Its moves are short, and a particle has far fewer
 * neighbours than the 27 cells around it have room for.
 *
 * Each particle stays within a leeway of its anchor, and two are listed if their anchors are within
 * the range and two leeways. One that moves further gets a new anchor and a new list. */
#ifndef THEORY_MC_LISTS_H
#define THEORY_MC_LISTS_H

#include "mc_cells.h"

enum { MC_LIST_BLOCKS = 8, MC_LIST_LENGTH = MC_LIST_BLOCKS * MC_LANES };

static const float MC_LEEWAY = 0.3F; /* in ranges */

typedef struct {
    int32_t count;
    int32_t partners[MC_LIST_LENGTH]; /* the unused ones name the particle itself */
} mc_list;

typedef struct {
    mc_cells anchors;
    mc_list *of; /* each particle; NULL if no lists are kept */
} mc_lists;

/* These two leave no lists if they run out of memory, or if a particle has too many neighbours. */
void mc_lists_open(mc_lists *lists, const mc_cells *cells, int32_t particles,
                   const double sides[3]);
void mc_lists_move_anchor(mc_lists *lists, int32_t self, mc_point to);

void mc_lists_close(mc_lists *lists);

/* Whether a particle's list holds all its neighbours, if it is at this point. */
static inline bool mc_lists_cover(const mc_lists *lists, int32_t self, mc_point point)
{
    if (!lists->of)
        return false;
    float square = 0;
    for (int axis = 0; axis < 3; axis++) {
        int32_t steps = (int32_t)(point.at[axis] - lists->anchors.points[self].at[axis]);
        float offset = (float)steps * lists->anchors.unit[axis];
        square += offset * offset;
    }
    return square < MC_LEEWAY * MC_LEEWAY;
}

/* As mc_cells_visit(), for a point that the list covers. */
__attribute__((always_inline)) static inline void mc_lists_visit(const mc_lists *lists,
                                                                 const mc_cells *cells,
                                                                 mc_point point, int32_t self,
                                                                 mc_visitor *visit, void *sums)
{
    const mc_list *list = &lists->of[self];
    const mc_point *p = cells->points;
    for (const int32_t *j = list->partners; j < list->partners + list->count; j += MC_LANES) {
        mc_block block = {.particle = {j[0], j[1], j[2], j[3]}};
#pragma GCC unroll 3
        for (int axis = 0; axis < 3; axis++)
            block.at[axis] = (mc_fractions){p[j[0]].at[axis], p[j[1]].at[axis], p[j[2]].at[axis],
                                            p[j[3]].at[axis]};
        visit(mc_distances(cells, &block, point), block.particle != self, block.particle, sums);
    }
}

#endif
