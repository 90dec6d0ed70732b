#include "engine/exact/trials/interval.h"

#include <stdlib.h>
#include <string.h>

#include "base/large.h"
#include "engine/exact/trials/flights.h"
#include "model/solids.h"

bool interval_open(interval *t, const world *w, const trial_kernels *kernels)
{
    t->has_surfaces = flow_has_surfaces(&w->flow) || w->beads.count > 0;
    t->screens = solids_can_screen(w->flow.solids);
    t->has_bonds = w->bonds.count > 0;
    t->bodies = allocate_large((w->count + w->beads.count) * sizeof *t->bodies);
    t->rounded = allocate_large(w->count * sizeof *t->rounded);
    t->fast_ones = calloc(w->count, sizeof *t->fast_ones);
    plan_laws(w, &t->plan);
    return t->bodies && t->rounded && t->fast_ones && pairs_open(&t->list, w, kernels) &&
           (!t->has_surfaces || surfaces_open(&t->surfaces, w)) &&
           (!t->has_bonds || bond_events_open(&t->bonds, w));
}

void interval_close(interval *t)
{
    free(t->bodies);
    free(t->rounded);
    free(t->fast_ones);
    pairs_close(&t->list);
    surfaces_close(&t->surfaces);
    bond_events_close(&t->bonds);
}

void interval_seed(interval *t, world *w)
{
    t->world = w;
    t->own_accelerations = w->species.count && !vec_is_zero(w->flow.force);
    t->spans_left = 0;
    t->stream = random_open(w->seed, RANDOM_COLLISIONS, w->step, 0);
    for (int k = 0; k < GENERATORS; k++)
        for (int word = 0; word < 4; word++)
            t->generator.state[word][k] = (uint32_t)(random_bits(&t->stream) >> 32);
}

/* At first, each particle passes through the centre of its ball, so its speed tells whether it may
 * need wider limits. Returns the number of those that may. */
static size_t take_first_flights(interval *t)
{
    const vec frame = t->frame;
    const double per_range = t->plan.per_range, per_speed = t->plan.per_speed;
    const double safe = 0.999 * fmin(t->plan.usual.speed, t->plan.usual.radius / t->half);
    const particle *const bodies = t->bodies;
    rounded_particle *const rounded = t->rounded;
    t->fastest = safe * safe;
    const limits usual = t->plan.usual;
    ball *const balls = t->list.balls;
    uint32_t *fast = t->fast_ones;
    for (uint32_t number = 0, count = t->list.grid.count; number < count; number++) {
        balls[number] = (ball){bodies[number].position, usual};
        if (round_flight(&bodies[number], frame, per_range, per_speed, &rounded[number]) >
            safe * safe)
            *fast++ = number;
    }
    return (size_t)(fast - t->fast_ones);
}

static void scale_prefilter(interval *t)
{
    const double padding = 1 + 0x1p-20;
    const trial_plan *plan = &t->plan;
    const world *w = t->world;
    prefilter *f = &t->filter;
    *f = (prefilter){.particles = t->rounded,
                     .list = &t->list,
                     .receding = plan->attracts,
                     .level = plan->level,
                     .by_speed = w->law.kernel == KERNEL_TRADITIONAL};
    for (int axis = 0; axis < 3; axis++) {
        f->side[axis] = (float)(w->box.side.at[axis] / plan->range);
        f->fold[axis] = (float)(w->box.fold.at[axis] * plan->range);
    }
    if (plan->band == 0)
        return;
    f->constant = (float)(padding * plan->constant / plan->band);
    for (int k = 0; k < SLOPE_BINS; k++)
        f->slope[k] = (float)(padding * plan->slope[(int)sqrt(k * SLOPE_BINS)] * plan->usual.speed /
                              plan->band);
}

/* What surfaces and forces could make the temperature within an interval, in which a particle
 * goes about a tenth of the range. A plan for far less would call for too many bands. */
static double temperature_to_come(const interval *t)
{
    const world *w = t->world;
    const bead_set *beads = &w->beads;
    double mass = species_mean_mass(&w->species);
    double highest = fmax(flow_hottest_wall(&w->flow), 0x1p-20 * w->temperature);
    for (int k = 0; k < WALLS && flow_has_walls(&w->flow); k++) {
        double square = vec_square(vec_sub(w->flow.walls[k].velocity, t->frame));
        if (w->flow.walls[k].kind != SURFACE_SPECULAR)
            highest = fmax(highest, mass * square / 3);
    }
    if (w->flow.solids)
        highest = fmax(highest, mass * vec_square(t->frame) / 3);
    for (size_t k = 0; k < beads->count; k++) {
        double square = vec_square(vec_sub(beads->each[k].velocity, t->frame));
        highest = fmax(highest, fmin(mass, beads->mass) * square / 16);
    }
    double pull = vec_norm(w->flow.force) + vec_norm(beads->force) / fmax(1, beads->mass / mass);
    bool heats = t->has_surfaces || plan_relative_acceleration(w) > 0;
    return heats ? fmax(highest, 0.1 * w->law.range * pull) : highest;
}

typedef struct {
    vec sum;
    double squares;
} velocity_moments;

/* Over the particles and weighted by mass, about the boost. Velocities are summed as whole numbers
 * of the unit, which add exactly and so in any order. */
static velocity_moments sum_velocities(const world *w, double unit)
{
    const vec boost = w->boost;
    const double per_unit = 1 / unit;
    velocity_moments each[MOST_SPECIES] = {0}, all = {0};
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        vec v = vec_scale(per_unit, vec_sub(p->velocity, boost));
        v = vec_of(nearest_whole(v.x), nearest_whole(v.y), nearest_whole(v.z));
        velocity_moments *own = &each[species_of(w, p)];
        *own = (velocity_moments){vec_add(own->sum, v), own->squares + vec_square(v)};
    }
    for (unsigned a = 0; a == 0 || a < w->species.count; a++) {
        all.sum = vec_add(all.sum, vec_scale(species_mass(w, a), each[a].sum));
        all.squares += species_mass(w, a) * each[a].squares;
    }
    return all;
}

/* Sets the frame, and returns the kinetic temperature, or what the flow will soon make it. That is
 * rounded up to a few bits, so that the plan seldom changes. */
static double measure_fluid(interval *t)
{
    const world *w = t->world;
    t->frame = w->boost;
    if (!w->flow.active && !w->beads.held)
        return w->temperature;
    double count = (double)w->count, mass = species_mean_mass(&w->species);
    double unit = sqrt(w->temperature / mass) / 256;
    velocity_moments all = sum_velocities(w, unit);
    vec mean = vec_scale(1 / (count * mass), all.sum);
    t->frame = vec_add(w->boost, vec_scale(unit, mean));
    double temperature = unit * unit * (all.squares / count - mass * vec_square(mean)) / 3;
    int exponent = 0;
    double fraction = frexp(fmax(temperature, temperature_to_come(t)), &exponent);
    return ldexp(ceil(16 * fraction) / 16, exponent);
}

static inline __attribute__((always_inline)) void fly(particle *p, size_t count, vec acceleration,
                                                      double time)
{
    const vec gain = vec_scale(time, acceleration), drop = vec_scale(time / 2, gain);
    for (size_t k = 0; k < count; k++)
        p[k].position = vec_add(p[k].position, vec_scale(time, p[k].velocity));
    for (size_t k = 0; k < count && !vec_is_zero(acceleration); k++) {
        p[k].position = vec_add(p[k].position, drop);
        p[k].velocity = vec_add(p[k].velocity, gain);
    }
}

/* A few at a time, which stay in the cache from one pass to the next. */
static void copy_and_fly(const particle *from, particle *to, size_t count, vec acceleration,
                         double time, const box *wrap_in)
{
    enum { FEW = 128 };
    for (size_t done = 0; done < count; done += FEW) {
        size_t few = count - done < FEW ? count - done : FEW;
        fly(memcpy(to + done, from + done, few * sizeof *to), few, acceleration, time);
        for (particle *p = to + done; wrap_in && p < to + done + few; p++)
            if (!box_holds(wrap_in, p->position))
                box_wrap(wrap_in, p);
    }
}

/* Into the world's particles, each with the acceleration of its own mass. */
static void fly_mixture(world *w, const particle *from, double time, const box *wrap_in)
{
    for (particle *p = w->particles; p < w->particles + w->count; p++, from++) {
        *p = flown_for(*from, vec_scale(1 / mass_of(w, from), w->flow.force), time);
        if (wrap_in && !box_holds(wrap_in, p->position))
            box_wrap(wrap_in, p);
    }
}

/* A constant force does work on the displacement alone. This is that of some bodies from the
 * centres of their balls, less the part from the acceleration, which is the same at both ends. */
static double work_so_far(const particle *bodies, const ball *balls, size_t count, vec force,
                          double now)
{
    if (vec_is_zero(force))
        return 0;
    vec moved = vec_of(0, 0, 0);
    for (size_t k = 0; k < count; k++) {
        vec offset = vec_sub(bodies[k].position, balls[k].centre);
        moved = vec_add(moved, vec_add(offset, vec_scale(now, bodies[k].velocity)));
    }
    return vec_dot(force, moved);
}

static void enter_work(const interval *t, double sign)
{
    world *w = t->world;
    exact_add(&w->latest.from[FROM_BODY_FORCE].energy,
              sign * work_so_far(t->bodies, t->list.balls, w->count, w->flow.force, t->now));
    exact_add(&w->latest.from[FROM_BEAD_FORCE].energy,
              sign * work_so_far(t->bodies + w->count, t->surfaces.bead_balls, w->beads.count,
                                 w->beads.force, t->now));
}

void interval_begin(interval *t, double dt, double left)
{
    world *w = t->world;
    double temperature = measure_fluid(t);
    if (dt != t->planned_step || temperature != t->planned_temperature) {
        plan_trials(w, t->planned_step = dt, t->planned_temperature = temperature, &t->plan);
        scale_prefilter(t);
    }
    t->half = left / ceil(left / t->plan.interval * (1 - 1e-6)) / 2;
    t->now = -t->half;
    t->time_left = left - t->half;
    t->frame =
        vec_add(t->frame, vec_scale(t->half / species_mean_mass(&w->species), w->flow.force));

    uint32_t count = (uint32_t)w->count;
    if (t->own_accelerations)
        fly_mixture(w, w->particles, t->half, NULL);
    else
        fly(w->particles, count, w->flow.force, t->half);
    if (w->beads.count)
        copy_and_fly(w->beads.each, t->bodies + count, w->beads.count, acceleration_of(t, count),
                     t->half, NULL);
    pairs_sort(&t->list, &t->plan, w->particles, t->bodies);
    for (uint32_t number = 0; t->list.species && number < count; number++)
        t->list.species[number] = (uint8_t)species_of(w, &t->bodies[number]);
    size_t fast = take_first_flights(t);
    if (!pairs_list(&t->list)) {
        t->out_of_memory = true;
        return;
    }
    if (t->has_surfaces)
        surfaces_begin(t);
    for (size_t k = 0; k < fast; k++)
        take_flight(t, t->fast_ones[k], &t->bodies[t->fast_ones[k]]);
    if (t->has_surfaces)
        surfaces_predict_all(t);
    if (t->has_bonds)
        bonds_predict_all(t);
    enter_work(t, -1);
}

void interval_end(interval *t)
{
    world *w = t->world;
    uint32_t count = (uint32_t)w->count;
    enter_work(t, 1);
    if (t->own_accelerations)
        fly_mixture(w, t->bodies, t->half, &w->box);
    else
        copy_and_fly(t->bodies, w->particles, count, w->flow.force, t->half, &w->box);
    if (w->beads.count)
        copy_and_fly(t->bodies + count, w->beads.each, w->beads.count, acceleration_of(t, count),
                     t->half, &w->box);
    if (t->has_surfaces)
        surfaces_end(t);
}
