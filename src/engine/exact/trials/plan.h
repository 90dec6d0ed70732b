/* The sizes with which timed trials are run. They decide the cost and the random numbers, and have
 * no effect on the process. */
#ifndef EXACT_TRIALS_PLAN_H
#define EXACT_TRIALS_PLAN_H

#include "model/world.h"

enum { SLOPE_BINS = 256 };

/* What a particle keeps to until the end of an interval, as seen from the fluid's frame. */
typedef struct {
    float radius; /* of a ball about the place at which it was listed */
    float speed;
} limits;

typedef struct {
    double interval; /* the longest time for which one pair list serves */
    limits usual;
    double per_range, per_speed; /* the inverses of the range and of the usual speed */

    /* A pair at least k / SLOPE_BINS of the range apart collides at a rate of at most
     * slope[k] v + constant, where v bounds its relative speed. */
    double range, slope[SLOPE_BINS], constant;

    double band, per_band; /* the rate of trials on one entry of the pair list, and its inverse */
    bool level;            /* every pair with the usual limits has one entry */
    double longest_side, shortest_side; /* of the box */
    double cost;                        /* nanoseconds for a particle and a unit of time, roughly */
} trial_plan;

/* The part of the plan that depends on the law alone. */
void plan_bound_rates(const collision_law *law, trial_plan *plan);

/* The rest, for steps of dt in a fluid whose velocities have this variance along each axis. */
void plan_trials(const world *w, double dt, double temperature, trial_plan *plan);

/* For a pair that is at least `distance` apart and no faster than `relative_speed`. */
static inline double plan_ceiling(const trial_plan *plan, double distance, double relative_speed)
{
    double bin = distance > 0 ? distance * SLOPE_BINS * plan->per_range : 0;
    return plan->slope[bin < SLOPE_BINS ? (int)bin : SLOPE_BINS - 1] * relative_speed +
           plan->constant;
}

#endif
