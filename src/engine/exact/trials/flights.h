/* Keeps each particle's flight within the limits for which its pairs were listed. */
#ifndef EXACT_TRIALS_FLIGHTS_H
#define EXACT_TRIALS_FLIGHTS_H

#include "engine/exact/trials/interval.h"

void widen_limits(interval *t, uint32_t number, double offset, double speed);

/* Returns the square of the speed in the frame. */
static inline double round_flight(const particle *p, vec frame, double per_range, double per_speed,
                                  rounded_particle *rounded)
{
    vec velocity = vec_sub(p->velocity, frame);
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        rounded->position[axis] = (float)(p->position.at[axis] * per_range);
        rounded->velocity[axis] = (float)(velocity.at[axis] * per_speed);
    }
    return vec_square(velocity);
}

/* A ball is convex, so a flight that begins and ends in it stays in it. */
static inline __attribute__((always_inline)) void take_flight(interval *t, uint32_t number,
                                                              const particle *p)
{
    const ball *b = &t->list.balls[number];
    double speed =
        round_flight(p, t->frame, t->plan.per_range, t->plan.per_speed, &t->rounded[number]);
    double offset = vec_square(last_offset(t, p, b));
    t->fastest = speed > t->fastest ? speed : t->fastest;
    double radius = b->limits.radius, most = b->limits.speed;
    if (offset > radius * radius || (speed > most * most && t->plan.slope[0] > 0))
        widen_limits(t, number, sqrt(offset), sqrt(speed));
}

static inline __attribute__((always_inline)) void turn_particle(interval *t, uint32_t number,
                                                                vec velocity)
{
    particle *kept = &t->bodies[number],
             p = {.position = kept->position, .velocity = kept->velocity};
    turn_flight(&p, velocity, t->now);
    kept->position = p.position;
    kept->velocity = p.velocity;
    take_flight(t, number, &p);
    if (t->has_surfaces)
        surfaces_predict(t, number);
}

#endif
