/* What each particle will do next: meet a neighbour, or cross into another cell. Nothing beyond the
 * end of the step is looked for.
 *
 * Every coming collision is no earlier than the plan of one of its two particles. A plan whose
 * partner has since collided is left in the queue, and made again when its time comes. */
#ifndef ENGINE_EXACT_SCHEDULE_H
#define ENGINE_EXACT_SCHEDULE_H

#include "engine/exact/flight.h"
#include "engine/exact/queue.h"
#include "model/linked_cells.h"

typedef struct {
    meeting meeting; /* at the end of the step if there is none */
    uint64_t partner_label;
    uint32_t partner;
    int crossing_axis;
    double crossing_time;
    cell_place cell;
    uint32_t particle; /* its place in the world's array */
} plan;

typedef struct {
    const world *world;
    flight *flights; /* in the order of the cells in which they began the step */
    plan *plans;
    uint64_t *laps; /* each flight's lap_code(), since the start of the step */
    linked_cells cells;
    event_queue queue;
} schedule;

/* Given the flights, and each plan's cell and particle. */
void plan_all(schedule *s);

/* For a particle that has collided, or whose partner has. */
void plan_again(schedule *s, uint32_t i, double now);

/* Carries out a planned crossing, and looks at the new neighbours. Returns the side by which the
 * particle left the box along its crossing axis: -1, 0 or 1. */
int cross_into_next_cell(schedule *s, uint32_t i);

#endif
