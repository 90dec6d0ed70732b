/* A particle between two of its collisions, and the next collision of a pair.
 *
 * Each flight has a random label. A pair's budget is a hash of its two labels, and is spent from
 * the start of the later flight. So a collision time can be worked out again by either particle,
 * as often as is convenient, with the same result: as for hard spheres, the
 * order of events does not depend on how they are found. */
#ifndef EXACT_EVENTS_FLIGHT_H
#define EXACT_EVENTS_FLIGHT_H

#include "model/world.h"

/* One cache line. Times count from the start of the step, in the frame of the boost. */
typedef struct {
    vec origin, velocity; /* the position at time t is origin + t velocity */
    double since;
    uint64_t label;
} flight;

typedef struct {
    double time;
    rule_kind rule;
} prediction;

/* Within one flight a pair can meet again through another periodic image, with a new budget.
 * The image's code is the sum of this over the axes, counted from the start of the step. */
static inline uint64_t image_code(int axis, int images)
{
    return (uint64_t)(int64_t)images << (21 * axis);
}

static inline vec flight_position(const flight *f, double time)
{
    return vec_add(f->origin, vec_scale(time, f->velocity));
}

/* The random numbers of one step. */
typedef struct {
    random_stream stream;
    uint64_t key;
} step_draws;

step_draws draws_for_step(const world *w);

/* The flight with which a particle begins the step. */
flight flight_begin(const world *w, const particle *p, const step_draws *draws);

/* The collision of `a` with the image of `b` that is `shift` away from it and is named `image`.
 * If it comes after `horizon`, its time may be given as INFINITY. */
prediction predict_collision(const collision_law *law, const flight *a, const flight *b, vec shift,
                             uint64_t image, double horizon);

/* The collision of bond `number`, which joins `a` to the image of `b` that is `shift` away. */
prediction predict_bond(const bond_set *bonds, size_t number, const flight *a, const flight *b,
                        vec shift);

/* Two flights that are about to collide. */
typedef struct {
    flight *flights[2];
    unsigned species[2];
    bool bonded; /* so the second's image is `shift` away, and need not be the nearest */
    vec shift;
} encounter;

/* Collides the two, which begin new flights. The record is in the frame of the box. */
collision collide_flights(const world *w, double dt, const encounter *e, prediction when,
                          step_draws *draws);

/* Puts the particle where the flight has taken it by the end of the step. */
void flight_end(const world *w, double dt, const flight *f, particle *p);

#endif
