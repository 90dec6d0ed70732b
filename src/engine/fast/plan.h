/* How a step is laid out in time. It is one round, unless it is too long for one list of pairs. A
 * round lists the pairs once, with a skin, and then sweeps through the colours a few times. */
#ifndef FAST_PLAN_H
#define FAST_PLAN_H

#include "engine/fast/kernels/kernels.h"

typedef struct {
    double duration;
    uint32_t sweeps;

    /* Surfaces bend the paths, so trials cannot look back along them. Each sweep is then a flight,
     * and collisions at frozen positions. Otherwise one flight serves the whole round. */
    bool frozen;

    double thermal; /* the speed for which it is planned */
    double skin;    /* how far a pair may stray from where it is listed */
    double reach;   /* out to which pairs are listed */
    double
        site_lead;  /* from the end of the first flight to the moment for which pairs are listed */
    path_code code; /* after the first flight */
} round_plan;

typedef struct {
    double time;
    uint32_t flights; /* if they are frozen */
} step_left;

/* A sweep's clock names its random streams. It is the step, and this for each earlier sweep in it.
 */
static const uint64_t SWEEP_TICK = 1ULL << 40;

/* Whether the world's surfaces are left to rebounds.h, in rounds of timed trials. */
bool watches_rebounds(const world *w);

/* The next round of a step, for velocities in that range. */
round_plan plan_round(const world *w, const block_grid *grid, const ceiling_table *ceilings,
                      velocity_range range, step_left left);

/* Leans the paths and the grid as the box does at their times. `b` stands as at the round's end. */
void plan_tilts(const box *b, round_plan *plan, block_grid *grid);

/* The cuts of a round, and the order of the colours in one of its sweeps. `clock` is that of its
 * first.
 */
void plan_cuts(const world *w, const round_plan *plan, uint64_t clock, uint32_t number,
               uint32_t shift[3], uint32_t colours[COLOURS]);

#endif
