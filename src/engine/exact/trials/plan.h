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

/* The law of two species, set against the bound on all. */
typedef struct {
    double share; /* of the ceiling */
    double range;
} pair_bound;

typedef struct {
    double interval; /* the longest time for which one pair list serves */
    limits usual;
    double per_range, per_speed; /* the inverses of the range and of the usual speed */

    /* In a mixture the usual limits suit one mass. A lighter particle that passes them is given
     * limits that are wider by at least this factor. */
    double widening[MOST_SPECIES];

    /* Limits hold for the straight part of a flight. A force accelerates unequal masses unequally,
     * which adds at most this much to a pair's relative position and velocity. */
    double bend, gain;

    /* A pair at least k / SLOPE_BINS of the range apart collides at a rate of at most
     * slope[k] v + constant, where v bounds its relative speed. */
    double range, slope[SLOPE_BINS], constant;
    bool attracts;

    pair_bound between[MOST_SPECIES][MOST_SPECIES];
    double listed_share, mean_share; /* of the pairs within the longest range; of their ceiling */

    double band, per_band; /* the rate of trials on one entry of the pair list, and its inverse */
    bool level;            /* every pair with the usual limits has one entry */
    double longest_side, shortest_period; /* of the box */
    double cost; /* nanoseconds for a particle and a unit of time, roughly */
} trial_plan;

/* The part of the plan that depends on the laws alone. */
void plan_laws(const world *w, trial_plan *plan);

/* The rest, for steps of dt in a fluid at this kinetic temperature. */
void plan_trials(const world *w, double dt, double temperature, trial_plan *plan);

/* The most by which the force can accelerate two particles apart. */
double plan_relative_acceleration(const world *w);

/* For a pair that is at least `distance` apart and no faster than `relative_speed`. */
static inline double plan_ceiling(const trial_plan *plan, double distance, double relative_speed)
{
    double bin = distance > 0 ? distance * SLOPE_BINS * plan->per_range : 0;
    return plan->slope[bin < SLOPE_BINS ? (int)bin : SLOPE_BINS - 1] * relative_speed +
           plan->constant;
}

/* The least distance of a pair whose balls have these limits and centres so far apart; and its
 * highest relative speed. */
static inline double plan_nearest(const trial_plan *plan, double distance, limits one, limits other)
{
    return distance - ((double)one.radius + other.radius + plan->bend);
}

static inline double plan_fastest(const trial_plan *plan, limits one, limits other)
{
    return (double)one.speed + other.speed + plan->gain;
}

#endif
