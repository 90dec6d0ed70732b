#include "engine/exact/trials/plan.h"

#include "base/portable.h"

/* The usual limits, in thermal speeds (times the interval). A few particles in a hundred pass them
 * and are listed again. Tuned at phi = chi = 1, where the cost is flat about them. */
static const double USUAL_RADIUS = 2.4, USUAL_SPEED = 3.9;

/* Nanoseconds, timed with AVX2 on an AMD EPYC. Only their ratios matter. */
static const double PARTICLE_COST = 50, PAIR_COST = 3, TRIAL_COST = 5;

/* Likewise, where the number of bands depends on the distance. */
static const double GRADED_PAIR_COST = 12, GRADED_TRIAL_COST = 7;

/* Likewise, to list one particle again. */
static const double WIDENING_COST = 200, WIDENED_PAIR_COST = 25;

/* Over the mean ceiling. A lower band wastes fewer trials, and makes a longer list. */
static const double BAND_SHARE = 0.5;

/* No pair may have so many entries that the list cannot be held. */
static const double MOST_USUAL_BANDS = 1e4;

/* Of a mixture's trials, the least share that must be of use for all pairs to get one ceiling.
 * Below it, bands by species repay the longer listing: see the graded costs. */
static const double LEAST_LEVEL_SHARE = 0.3;

/* The slope of the law's ceiling from each bin of `range` outwards. */
static void bound_slopes(const collision_law *law, double range, double slope[SLOPE_BINS])
{
    double steepest = 0, width = range / SLOPE_BINS;
    for (int k = SLOPE_BINS - 1; k >= 0; k--) {
        steepest = fmax(steepest, potential_steepest(&law->potential, k * width, (k + 1) * width));
        slope[k] = law_is_level(law) && k * width < law->range ? law_ceiling(law).slope : steepest;
    }
}

static void raise_bound(const collision_law *law, trial_plan *plan)
{
    double slope[SLOPE_BINS];
    bound_slopes(law, plan->range, slope);
    for (int k = 0; k < SLOPE_BINS; k++)
        plan->slope[k] = fmax(plan->slope[k], slope[k]);
    plan->constant = fmax(plan->constant, law_ceiling(law).constant);
    plan->level &= law_is_level(law);
    plan->attracts |= law->potential.attracts;
}

static pair_bound bound_pair(const collision_law *law, const trial_plan *plan)
{
    double slope[SLOPE_BINS];
    bound_slopes(law, plan->range, slope);
    double share = plan->constant > 0 ? law_ceiling(law).constant / plan->constant : 0;
    for (int k = 0; k < SLOPE_BINS && slope[k] > 0; k++)
        share = fmax(share, slope[k] / plan->slope[k]);
    return (pair_bound){share, share > 0 ? law->range : 0};
}

/* Unless pairs of species differ much, all are listed and tried as the strongest is. */
static void bound_pairs(const world *w, trial_plan *plan)
{
    double listed = 0, tried = 0;
    for (unsigned a = 0; a < w->species.count; a++)
        for (unsigned b = 0; b < w->species.count; b++) {
            pair_bound own = plan->between[a][b] = bound_pair(species_law(w, a, b), plan);
            double size = own.range / plan->range;
            double pairs = species_share(w, a) * species_share(w, b) * size * size * size;
            listed += pairs;
            tried += pairs * own.share;
        }
    if (tried == 0 || (plan->level && tried >= LEAST_LEVEL_SHARE))
        return;
    plan->level = false;
    plan->listed_share = listed;
    plan->mean_share = tried / listed;
}

void plan_laws(const world *w, trial_plan *plan)
{
    *plan = (trial_plan){.range = w->law.range,
                         .per_range = 1 / w->law.range,
                         .level = true,
                         .listed_share = 1,
                         .mean_share = 1};
    for (unsigned a = 0; a < species_kinds(&w->species); a++)
        for (unsigned b = 0; b <= a; b++)
            raise_bound(species_law(w, a, b), plan);
    bound_pairs(w, plan);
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

double plan_relative_acceleration(const world *w)
{
    double lightest = species_least_mass(&w->species), heaviest = lightest;
    for (size_t a = 0; a < w->species.count; a++)
        heaviest = fmax(heaviest, w->species.mass[a]);
    return vec_norm(w->flow.force) * (1 / lightest - 1 / heaviest);
}

/* Of the particles that are lighter than usual, given the cost of the trials on a usual pair. */
static double cost_of_light_ones(const world *w, const trial_plan *plan, double usual_trials)
{
    double cost = 0;
    for (unsigned a = 0; a < w->species.count; a++) {
        double wider = plan->widening[a], reach = plan->range + (1 + wider) * plan->usual.radius;
        double pairs = world_density(w) * fmin(sphere_volume(reach), box_volume(&w->box));
        double listing = (WIDENING_COST + WIDENED_PAIR_COST * pairs) / plan->interval;
        if (wider > 1)
            cost += species_share(w, a) * (listing + usual_trials * pairs * (1 + wider) / 2);
    }
    return cost;
}

/* Sets all that follows from the length of an interval. */
static void plan_interval(const world *w, double thermal, double interval, trial_plan *plan)
{
    enum { SHELLS = 64 };
    plan->interval = interval;
    plan->usual =
        (limits){(float)(USUAL_RADIUS * thermal * plan->interval), (float)(USUAL_SPEED * thermal)};
    plan->per_speed = 1.0 / plan->usual.speed;

    double longest_half = 0.501 * interval; /* interval_begin() may round it up */
    plan->gain = plan_relative_acceleration(w) * longest_half;
    plan->bend = plan->gain * longest_half / 2;

    double skin = -plan_nearest(plan, 0, plan->usual, plan->usual);
    double speed = plan_fastest(plan, plan->usual, plan->usual);
    double width = (plan->range + skin) / SHELLS, volume = 0, ceiling = 0;
    for (int k = 0; k < SHELLS; k++) {
        double r = (k + 0.5) * width;
        double shell = 4 * M_PI * r * r * width * rough_pair_correlation(w, r);
        volume += shell;
        ceiling += shell * plan_ceiling(plan, r - skin, speed);
    }
    double highest = plan_ceiling(plan, 0, speed), mean = plan->mean_share * ceiling / volume;
    plan->band = plan->level ? highest : fmax(BAND_SHARE * mean, highest / MOST_USUAL_BANDS);

    plan->band *= 1 + 0x1p-40; /* so that rounding adds no band to a ceiling that is just one */
    plan->per_band = plan->band > 0 ? 1 / plan->band : 0;

    double pairs = world_density(w) * fmin(volume, box_volume(&w->box)) / 2;
    double bands = plan->level || !(plan->band > 0) ? 1 : mean / plan->band + 0.5;
    double entries = plan->listed_share * pairs * bands;
    double per_pair = plan->level ? PAIR_COST : GRADED_PAIR_COST;
    double per_trial = plan->level ? TRIAL_COST : GRADED_TRIAL_COST;
    plan->cost = (PARTICLE_COST + per_pair * pairs) / interval + per_trial * entries * plan->band;
    plan->cost += cost_of_light_ones(w, plan, per_trial * bands * plan->band);
}

/* Short intervals spend their time on lists, and long ones on trials of pairs in the skin. */
static void plan_for_mass(const world *w, double dt, double temperature, double mass,
                          trial_plan *plan)
{
    for (unsigned a = 0; a < species_kinds(&w->species); a++)
        plan->widening[a] = fmax(1, sqrt(mass / species_mass(w, a)));
    double thermal = sqrt(temperature / mass), least = INFINITY;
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

/* Infinite if there is none. */
static double next_heavier(const world *w, double mass)
{
    double next = INFINITY;
    for (size_t a = 0; a < w->species.count; a++)
        next = w->species.mass[a] > mass ? fmin(next, w->species.mass[a]) : next;
    return next;
}

/* The usual limits are those of the lightest species, unless it is so rare that it is cheaper to
 * list each of its particles again. */
void plan_trials(const world *w, double dt, double temperature, trial_plan *plan)
{
    plan->longest_side = box_longest_side(&w->box);
    plan->shortest_period = INFINITY;
    for (int axis = 0; axis < 3; axis++)
        if (box_is_periodic(&w->box, axis))
            plan->shortest_period = fmin(plan->shortest_period, w->box.side.at[axis]);
    double mass = species_least_mass(&w->species);
    plan_for_mass(w, dt, temperature, mass, plan);
    while (isfinite(mass = next_heavier(w, mass))) {
        trial_plan other = *plan;
        plan_for_mass(w, dt, temperature, mass, &other);
        if (other.cost < plan->cost)
            *plan = other;
    }
}
