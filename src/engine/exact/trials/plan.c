#include "engine/exact/trials/plan.h"

#include "base/portable.h"

/* The usual limits, in thermal speeds (times the interval). A few particles in a hundred pass them
 * and are listed again. Tuned at phi = chi = 1, where the cost is flat about them. */
static const double USUAL_RADIUS = 2.4, USUAL_SPEED = 3.9;

/* Nanoseconds, timed with AVX2 on an AMD EPYC. Only their ratios matter. */
static const double PARTICLE_COST = 50, PAIR_COST = 3, TRIAL_COST = 5;

/* Likewise, where the number of bands depends on the distance. */
static const double GRADED_PAIR_COST = 12, GRADED_TRIAL_COST = 7;

/* Over the mean ceiling. A lower band wastes fewer trials, and makes a longer list. */
static const double BAND_SHARE = 0.5;

/* No pair may have so many entries that the list cannot be held. */
static const double MOST_USUAL_BANDS = 1e4;

void plan_bound_rates(const collision_law *law, trial_plan *plan)
{
    rate_ceiling highest = law_ceiling(law);
    plan->range = law->range;
    plan->per_range = 1 / law->range;
    plan->constant = highest.constant;
    plan->level = law_is_level(law);
    double steepest = 0, width = law->range / SLOPE_BINS;
    for (int k = SLOPE_BINS - 1; k >= 0; k--) {
        steepest = fmax(steepest, potential_steepest(&law->potential, k * width, (k + 1) * width));
        plan->slope[k] = plan->level ? highest.slope : steepest;
    }
}

/* exp(-u), with u counted from the spacing of a close-packed lattice, within which a dense fluid
 * cannot keep its pairs apart. */
static double rough_pair_correlation(const world *w, double distance)
{
    const potential *u = &w->law.potential;
    double spacing = portable_cbrt(M_SQRT2 / world_density(w));
    double rise = potential_energy(u, distance) - fmax(0, potential_energy(u, spacing));
    return distance < spacing && rise > 0 ? portable_exp(-rise) : 1;
}

/* Sets all that follows from the length of an interval. */
static void plan_interval(const world *w, double thermal, double interval, trial_plan *plan)
{
    enum { SHELLS = 64 };
    plan->interval = interval;
    plan->usual =
        (limits){(float)(USUAL_RADIUS * thermal * plan->interval), (float)(USUAL_SPEED * thermal)};
    plan->per_speed = 1.0 / plan->usual.speed;

    double skin = 2.0 * plan->usual.radius, speed = 2.0 * plan->usual.speed;
    double width = (plan->range + skin) / SHELLS, volume = 0, ceiling = 0;
    for (int k = 0; k < SHELLS; k++) {
        double r = (k + 0.5) * width;
        double shell = 4 * M_PI * r * r * width * rough_pair_correlation(w, r);
        volume += shell;
        ceiling += shell * plan_ceiling(plan, r - skin, speed);
    }
    double highest = plan_ceiling(plan, 0, speed), mean = ceiling / volume;
    plan->band = plan->level ? highest : fmax(BAND_SHARE * mean, highest / MOST_USUAL_BANDS);

    plan->band *= 1 + 0x1p-40; /* so that rounding adds no band to a ceiling that is just one */
    plan->per_band = plan->band > 0 ? 1 / plan->band : 0;

    double pairs = world_density(w) * fmin(volume, box_volume(&w->box)) / 2;
    double entries = plan->level || !(plan->band > 0) ? pairs : pairs * (mean / plan->band + 0.5);
    double per_pair = plan->level ? PAIR_COST : GRADED_PAIR_COST;
    double per_trial = plan->level ? TRIAL_COST : GRADED_TRIAL_COST;
    plan->cost = (PARTICLE_COST + per_pair * pairs) / interval + per_trial * entries * plan->band;
}

/* Short intervals spend their time on lists, and long ones on trials of pairs in the skin. */
void plan_trials(const world *w, double dt, double temperature, trial_plan *plan)
{
    plan->longest_side = box_longest_side(&w->box);
    plan->shortest_side = box_shortest_side(&w->box);
    double thermal = sqrt(temperature), least = INFINITY;
    uint64_t best = 1;
    for (uint64_t intervals = 1; PARTICLE_COST * (double)intervals < least * dt;
         intervals += 1 + intervals / 4) {
        plan_interval(w, thermal, dt / (double)intervals, plan);
        if (plan->cost < least) {
            least = plan->cost;
            best = intervals;
        }
    }
    plan_interval(w, thermal, dt / (double)best, plan);
}
