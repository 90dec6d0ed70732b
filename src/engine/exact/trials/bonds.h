/* The collisions of bonds, as events at their own times among the trials. A bond's next one is
 * drawn for the flights that its ends have, and drawn again whenever either of them changes. */
#ifndef EXACT_TRIALS_BONDS_H
#define EXACT_TRIALS_BONDS_H

#include "engine/exact/queue.h"
#include "engine/exact/trials/pairs.h"

typedef struct interval interval;

/* Particles are not wrapped within an interval, so a bond keeps to one image. */
typedef struct {
    pair ends;
    vec offset; /* of the second end's image */
} listed_bond;

typedef struct {
    event_queue queue;
    listed_bond *each;
} bond_events;

/* False if there is no memory; call bond_events_close() in either case. */
bool bond_events_open(bond_events *b, const world *w);
void bond_events_close(bond_events *b);

/* Once the particles are sorted. */
void bonds_predict_all(interval *t);

/* For a particle whose flight has changed. */
void bonds_predict(interval *t, uint32_t number);

/* Draws the time at which a bond first collides, if its ends have this relative position, velocity
 * and acceleration. It is infinite if there is no collision before `horizon`. */
double bond_first_collision(const bond_type *type, vec r, vec v, vec acceleration, double horizon,
                            random_stream *stream);

#endif
