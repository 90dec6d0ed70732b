/* The fluid during one interval of timed trials. Time runs from -half to half.
 *
 * A body is kept as the position and velocity that its present flight has at time 0. The body force
 * accelerates all particles of a pure fluid alike, so its pairs move in straight lines. */
#ifndef EXACT_TRIALS_INTERVAL_H
#define EXACT_TRIALS_INTERVAL_H

#include "engine/engine.h"
#include "engine/exact/trials/bonds.h"
#include "engine/exact/trials/kernels.h"
#include "engine/exact/trials/surfaces.h"

enum { SPANS = 16 };

struct interval {
    world *world;
    trial_plan plan;
    double planned_step, planned_temperature;

    double half, now;
    double time_left; /* of the step, at time 0 */
    vec frame;        /* the fluid's velocity at time 0 */
    double fastest;   /* the largest square of a particle's speed in that frame, so far */

    particle *bodies; /* the particles in the order of the list, and then the beads */
    rounded_particle *rounded;
    uint32_t *fast_ones; /* at the beginning */
    trial_list list;
    surface_events surfaces;
    bond_events bonds;
    bool has_surfaces, has_bonds;
    bool screens;           /* a thin solid can keep a pair from colliding */
    bool own_accelerations; /* a force acts on a mixture */
    bool out_of_memory;

    random_stream stream;
    trial_generator generator;
    double spans[SPANS]; /* of batches to come, in mean times between trials */
    int spans_left;
    prefilter filter;
    collision_log log;
};

/* False if there is no memory; call interval_close() in either case. */
bool interval_open(interval *t, const world *w, const trial_kernels *kernels);
void interval_close(interval *t);

/* Opens the step's random streams. */
void interval_seed(interval *t, world *w);

/* Begins the next interval of a step of `dt`, of which `left` remains. The last takes all of it. */
void interval_begin(interval *t, double dt, double left);

/* Goes on to the end of a batch of trials, or through the next event. */
void interval_advance(interval *t);

/* Puts the particles and the beads back in the world. */
void interval_end(interval *t);

/* Changes a particle's velocity now, widens its limits if it would pass them, and predicts its
 * events again. */
void interval_turn(interval *t, uint32_t number, vec velocity);

static inline vec acceleration_of(const interval *t, uint32_t number)
{
    const world *w = t->world;
    if (number >= w->count)
        return vec_scale(1 / w->beads.mass, w->beads.force);
    return t->own_accelerations ? vec_scale(1 / mass_of(w, &t->bodies[number]), w->flow.force)
                                : w->flow.force;
}

/* The flight of `p`, `time` later. */
static inline particle flown_for(particle p, vec acceleration, double time)
{
    vec mean = vec_add(p.velocity, vec_scale(time / 2, acceleration));
    p.position = vec_add(p.position, vec_scale(time, mean));
    p.velocity = vec_add(p.velocity, vec_scale(time, acceleration));
    return p;
}

static inline particle body_now(const interval *t, uint32_t number)
{
    return flown_for(t->bodies[number], acceleration_of(t, number), t->now);
}

/* A particle now, without what the force has done since time 0. */
static inline particle straight_now(const interval *t, uint32_t number)
{
    const particle *p = &t->bodies[number];
    return (particle){.position = vec_add(p->position, vec_scale(t->now, p->velocity)),
                      .velocity = p->velocity};
}

/* For the motion of a pair, the force counts only if it does not do the same to all. */
static inline particle partner_now(const interval *t, uint32_t number)
{
    return t->own_accelerations ? body_now(t, number) : straight_now(t, number);
}

/* Gives a flight another velocity from `time` on. */
static inline void turn_flight(particle *p, vec velocity, double time)
{
    p->position = vec_sub(p->position, vec_scale(time, vec_sub(velocity, p->velocity)));
    p->velocity = velocity;
}

/* From the centre of its ball to where a straight flight ends the interval, in the fluid's frame.
 */
static inline vec last_offset(const interval *t, const particle *p, const ball *b)
{
    return vec_add(vec_sub(p->position, b->centre),
                   vec_scale(t->half, vec_sub(p->velocity, t->frame)));
}

#endif
