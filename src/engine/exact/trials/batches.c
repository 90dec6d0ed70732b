/* The trials of an interval, a batch at a time. */
#include "engine/exact/trials/flights.h"
#include "model/solids.h"
#include "model/trial.h"

/* If fewer trials than this are expected in the time that is left, they are drawn one by one. */
enum { FEWEST_FOR_BATCH = 4 };

/* The record is made from partner_now(), so what the body force does to all is added here. */
static void log_collision(interval *t, collision *event)
{
    const world *w = t->world;
    if (w->flow.active && !t->own_accelerations) {
        vec gained = vec_scale(t->now, w->flow.force);
        event->position = vec_add(event->position, vec_scale(t->now / 2, gained));
        event->energy += vec_dot(event->impulse, gained);
        for (int k = 0; k < 2; k++)
            event->velocities[k] = vec_add(event->velocities[k], gained);
    }
    if (!box_holds(&w->box, event->position)) {
        particle first = {.position = event->position};
        box_wrap(&w->box, &first);
        event->position = first.position;
        keep_between_walls(w, &event->position.y);
    }
    event->time_left = t->time_left - t->now;
    log_commit(&t->log);
}

static inline const collision_law *law_of_pair(const interval *t, pair p)
{
    const uint8_t *species = t->list.species;
    return species ? species_law(t->world, species[first_of(p)], species[second_of(p)])
                   : &t->world->law;
}

/* Takes the velocities that partner_now() is to give from now on. */
static __attribute__((noinline)) void turn_partners(interval *t, pair p, vec first, vec second)
{
    uint32_t i = first_of(p), j = second_of(p);
    if (t->own_accelerations) {
        first = vec_sub(first, vec_scale(t->now, acceleration_of(t, i)));
        second = vec_sub(second, vec_scale(t->now, acceleration_of(t, j)));
    }
    turn_particle(t, i, first);
    turn_particle(t, j, second);
    if (t->has_bonds) {
        bonds_predict(t, i);
        bonds_predict(t, j);
    }
}

static __attribute__((noinline)) bool is_screened(const interval *t, uint32_t first, vec separation)
{
    return solids_screen(t->world->flow.solids, body_now(t, first).position, separation);
}

/* `simple` is a constant: the fluid is pure and has no bonds. */
static inline __attribute__((always_inline)) bool try_pair(interval *t, const trial_batch *batch,
                                                           int k, bool simple)
{
    const pair p = batch->pairs[k];
    size_t entry = entry_of(&t->list, batch, k);
    if (pairs_lapsed(&t->list, entry, p))
        return false;
    particle first = simple ? straight_now(t, first_of(p)) : partner_now(t, first_of(p));
    particle second = simple ? straight_now(t, second_of(p)) : partner_now(t, second_of(p));
    vec separation = box_separation(&t->world->box, first.position, second.position);
    double level = t->plan.band * (pairs_band(&t->list, entry) + (batch->level[k] + 0.5) * 0x1p-32);
    collision *event = log_slot(&t->log);
    if (!try_collision(simple ? &t->world->law : law_of_pair(t, p), &first, &second, separation,
                       level, &t->stream, event))
        return false;
    if (t->screens && is_screened(t, first_of(p), separation))
        return false;
    if (t->log.sink)
        log_collision(t, event);
    if (simple) {
        turn_particle(t, first_of(p), first.velocity);
        turn_particle(t, second_of(p), second.velocity);
    } else {
        turn_partners(t, p, first.velocity, second.velocity);
    }
    return true;
}

static double next_bond_collision(const interval *t)
{
    return t->has_bonds ? queue_first(&t->bonds.queue).time : INFINITY;
}

/* Goes on to that collision, and returns the bond's ends. */
static __attribute__((noinline)) pair collide_bond(interval *t)
{
    queue_node next = queue_first(&t->bonds.queue);
    const listed_bond *b = &t->bonds.each[next.index];
    t->now = next.time;
    particle first = partner_now(t, first_of(b->ends)), second = partner_now(t, second_of(b->ends));
    vec separation = vec_sub(vec_sub(first.position, second.position), b->offset);
    *log_slot(&t->log) = collide(RULE_HARD_SPHERE, &law_of_pair(t, b->ends)->masses, &first,
                                 &second, separation, &t->stream);
    if (t->log.sink)
        log_collision(t, log_slot(&t->log));
    turn_partners(t, b->ends, first.velocity, second.velocity);
    return b->ends;
}

/* Out of line it has no effect that GCC knows of, and the calls are dropped. */
static inline __attribute__((always_inline)) void prefetch_particle(const interval *t,
                                                                    uint32_t number)
{
    __builtin_prefetch(&t->bodies[number]);
    __builtin_prefetch(&t->list.balls[number]);
    __builtin_prefetch(&t->list.valid_from[number]);
}

/* The errors allow for a dozen roundings to single precision, of the largest terms; and for
 * the bending of flights, which the prefilter takes to be straight. */
static uint64_t find_candidates(interval *t, const trial_batch *batch, double span)
{
    const trial_plan *plan = &t->plan;
    double fastest = sqrt(t->fastest), per_time = plan->usual.speed * plan->per_range;
    double extent =
        plan->longest_side + t->list.widest + (2 * fastest + vec_norm(t->frame)) * (t->half + span);
    double error = (0x1p-19 * extent + plan->bend) * plan->per_range;
    t->filter.begin = (float)(t->now * per_time);
    t->filter.span = (float)(span * per_time);
    t->filter.square_error = (float)(error * (2 + error));
    t->filter.approach_error = (float)((4 * error * fastest + plan->gain) * plan->per_speed);
    uint64_t found = t->list.kernels->candidates(&t->filter, batch);
    for (uint64_t left = found; left; left &= left - 1) {
        pair p = batch->pairs[__builtin_ctzll(left)];
        prefetch_particle(t, first_of(p));
        prefetch_particle(t, second_of(p));
    }
    return found;
}

static int earliest(const trial_batch *batch, uint64_t trials)
{
    uint32_t least = UINT32_MAX;
    for (; trials; trials &= trials - 1) {
        uint32_t time = batch->time[__builtin_ctzll(trials)];
        least = time < least ? time : least;
    }
    return (int)(least % BATCH);
}

static double next_stop(const interval *t)
{
    double hit = t->has_surfaces ? queue_first(&t->surfaces.queue).time : INFINITY;
    return hit < t->half ? hit : t->half;
}

/* Drawing several at once is quicker. */
static double next_span(interval *t)
{
    if (t->spans_left == 0)
        random_gammas(&t->stream, BATCH, t->spans, t->spans_left = SPANS);
    return t->spans[--t->spans_left];
}

typedef struct {
    double begin, span;
} batch_times;

static double time_of_trial(const trial_batch *batch, batch_times times, int k)
{
    return times.begin + times.span * ((batch->time[k] + 1.0) * 0x1p-32);
}

/* The prefilter has not seen the new flights of a pair that has just collided, so their later
 * trials must be tried in full. There are few, so their times are compared one by one. */
static uint64_t later_trials(const interval *t, const trial_batch *batch, batch_times times, pair p,
                             uint64_t among)
{
    uint64_t later = 0;
    for (among &= t->list.kernels->sharing(batch, p); among; among &= among - 1) {
        int k = __builtin_ctzll(among);
        later |= (uint64_t)(time_of_trial(batch, times, k) > t->now) << k;
    }
    return later;
}

/* Takes the waiting trials, and the bonds' collisions between them, in the order of their times. */
static inline __attribute__((always_inline)) bool run_trials(interval *t, const trial_batch *batch,
                                                             batch_times times, uint64_t drawn,
                                                             uint64_t waiting, bool simple)
{
    const size_t entries = t->list.size;
    while (t->list.size == entries) {
        int k = waiting ? earliest(batch, waiting) : BATCH - 1;
        double time = time_of_trial(batch, times, k), stop = next_stop(t);
        if (!simple && next_bond_collision(t) < (time < stop ? time : stop)) {
            waiting |= later_trials(t, batch, times, collide_bond(t), drawn);
            continue;
        }
        if (time >= stop)
            return false;
        t->now = time;
        if (!waiting)
            break;
        uint64_t others = ~(UINT64_C(1) << k);
        waiting &= others;
        if (try_pair(t, batch, k, simple))
            waiting |= later_trials(t, batch, times, batch->pairs[k], drawn & others);
    }
    return true;
}

/* Trials are a Poisson process: the time of the 64th has a gamma distribution, and the others are
 * uniform before it. The process has no memory, so what is left of a batch can be dropped whenever
 * the list grows or a surface is hit. Returns false if no trial is left before next_stop(). */
static __attribute__((flatten)) bool run_batch(interval *t)
{
    double rate = (double)t->list.size * t->plan.band, begin = t->now;
    if (rate == 0)
        return false;
    bool full = rate * (t->half - begin) > FEWEST_FOR_BATCH;
    double span = (full ? next_span(t) : random_exponential(&t->stream)) / rate;
    if (!full && begin + span >= next_stop(t))
        return false;

    trial_batch batch;
    t->list.kernels->draw(&t->generator, &t->list, &batch);
    uint64_t drawn = full ? UINT64_MAX : UINT64_C(1) << (BATCH - 1);
    uint64_t waiting = full ? find_candidates(t, &batch, span) : drawn;
    const batch_times times = {begin, span};
    return t->list.species || t->has_bonds ? run_trials(t, &batch, times, drawn, waiting, false)
                                           : run_trials(t, &batch, times, drawn, waiting, true);
}

void interval_advance(interval *t)
{
    if (run_batch(t))
        return;
    if (next_bond_collision(t) < next_stop(t)) {
        collide_bond(t);
        return;
    }
    t->now = next_stop(t);
    if (t->now < t->half)
        surfaces_process(t);
}
