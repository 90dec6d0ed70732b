/* Each particle's next event within the step: a collision, or a crossing into another cell.
 *
 * No collision comes before the next event of both its particles. An event whose partner has since
 * collided stays in the queue, and is predicted again when its time comes. */
#ifndef EXACT_EVENTS_SCHEDULE_H
#define EXACT_EVENTS_SCHEDULE_H

#include "engine/exact/events/flight.h"
#include "engine/exact/queue.h"
#include "model/linked_cells.h"

typedef struct {
    prediction collision; /* at the end of the step if there is none */
    uint64_t partner_label;
    uint32_t partner;
    uint32_t bond; /* that is to collide, or NOBODY if it is the pair's own law */
    int crossing_axis;
    double crossing_time;
    cell_place cell;
    uint32_t particle; /* its place in the world's array */
} next_event;

typedef struct {
    const world *world;
    double dt;
    flight *flights; /* in the order of the cells in which they began the step */
    next_event *events;
    uint64_t *images; /* each flight's image_code(), since the start of the step */
    uint8_t *species; /* of each flight */
    uint32_t *flight_of_id;
    bool receding; /* some pairs collide as they move apart */
    linked_cells cells;
    event_queue queue;
} schedule;

/* Given the flights with their species and ids, and each event's cell and particle. */
void predict_all(schedule *s);

/* The flights of a particle's predicted collision. */
encounter encounter_of(schedule *s, uint32_t i);

/* For a particle that has collided, or whose partner has. */
void predict_again(schedule *s, uint32_t i, double now);

/* Makes the predicted crossing, and searches the new neighbours. Returns the side by which the
 * particle left the box along its crossing axis: -1, 0 or 1. */
int cross_into_next_cell(schedule *s, uint32_t i);

#endif
