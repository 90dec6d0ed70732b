/* Hits on walls, solids and beads, as events at their own times among the trials.
 *
 * A bead keeps within a ball, as a particle does, and is linked to each body whose ball it could
 * touch. Each body's next hit is in a queue. That of two linked bodies belongs to the one with the
 * lower number. */
#ifndef EXACT_TRIALS_SURFACES_H
#define EXACT_TRIALS_SURFACES_H

#include "engine/exact/queue.h"
#include "engine/exact/trials/pairs.h"

typedef struct interval interval;

typedef struct {
    event_queue queue;
    uint32_t *targets;    /* of each body's next event: a wall, a solid or a bead */
    uint32_t *first_link; /* of each body, counted from 1; or 0 */
    byte_buffer links;
    ball *bead_balls;
    double fall;     /* the largest acceleration of a particle */
    double drift;    /* the most that the balls move towards a wall */
    uint64_t events; /* in this interval */
} surface_events;

/* False if there is no memory; call surfaces_close() in either case. */
bool surfaces_open(surface_events *s, const world *w);
void surfaces_close(surface_events *s);

/* Once the pairs are listed; and once every particle has the limits that it needs. */
void surfaces_begin(interval *t);
void surfaces_predict_all(interval *t);

/* For a particle whose ball has grown. */
void surfaces_link_particle(interval *t, uint32_t number, float old_radius);

/* For a body whose flight has changed. */
void surfaces_predict(interval *t, uint32_t number);

/* The first event in the queue, whose time has come. */
void surfaces_process(interval *t);

/* Once the particles are back in the world. */
void surfaces_end(interval *t);

/* Rounding can leave a place just outside. */
static inline void keep_between_walls(const world *w, double *y)
{
    if (*y < 0 || *y > w->box.side.y)
        *y = *y < 0 ? 0 : w->box.side.y;
}

#endif
