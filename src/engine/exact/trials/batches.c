/* The trials of an interval, a batch at a time. */
#include "engine/exact/trials/flights.h"
#include "model/trial.h"

/* If fewer trials than this are expected in the time that is left, they are drawn one by one. */
enum { FEWEST_FOR_BATCH = 4 };

/* The record is made without the body force's share of the motion, which is added here. */
static void log_collision(interval *t, collision *event)
{
    const world *w = t->world;
    if (w->flow.active) {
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

static bool try_pair(interval *t, const trial_batch *batch, int k)
{
    const world *w = t->world;
    size_t entry = entry_of(&t->list, batch, k);
    if (pairs_lapsed(&t->list, entry, batch->pairs[k]))
        return false;
    const particle *one = &t->bodies[first_of(batch->pairs[k])],
                   *other = &t->bodies[second_of(batch->pairs[k])];
    particle first = {.position = vec_add(one->position, vec_scale(t->now, one->velocity)),
                      .velocity = one->velocity};
    particle second = {.position = vec_add(other->position, vec_scale(t->now, other->velocity)),
                       .velocity = other->velocity};
    vec separation = box_separation(&w->box, first.position, second.position);
    double level = t->plan.band * (pairs_band(&t->list, entry) + (batch->level[k] + 0.5) * 0x1p-32);
    collision *event = log_slot(&t->log);
    if (!try_collision(&w->law, &first, &second, separation, level, &t->stream, event))
        return false;
    if (t->log.sink)
        log_collision(t, event);
    turn_particle(t, first_of(batch->pairs[k]), first.velocity);
    turn_particle(t, second_of(batch->pairs[k]), second.velocity);
    return true;
}

/* Out of line it has no effect that GCC knows of, and the calls are dropped. */
static inline __attribute__((always_inline)) void prefetch_particle(const interval *t,
                                                                    uint32_t number)
{
    __builtin_prefetch(&t->bodies[number]);
    __builtin_prefetch(&t->list.balls[number]);
    __builtin_prefetch(&t->list.valid_from[number]);
}

/* The errors allow for a dozen roundings to single precision, of the largest terms. */
static uint64_t find_candidates(interval *t, const trial_batch *batch, double span)
{
    const trial_plan *plan = &t->plan;
    double fastest = sqrt(t->fastest), per_time = plan->usual.speed * plan->per_range;
    double extent =
        plan->longest_side + t->list.widest + (2 * fastest + vec_norm(t->frame)) * (t->half + span);
    double error = 0x1p-19 * extent * plan->per_range;
    t->filter.begin = (float)(t->now * per_time);
    t->filter.span = (float)(span * per_time);
    t->filter.square_error = (float)(error * (2 + error));
    t->filter.approach_error = (float)(4 * error * fastest * plan->per_speed);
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

/* Trials are a Poisson process: the time of the 64th has a gamma distribution, and the others are
 * uniform before it. The process has no memory, so what is left of a batch can be dropped whenever
 * the list grows or a surface is hit. Returns false if it has come to next_stop(). */
static bool run_batch(interval *t)
{
    const trial_kernels *kernels = t->list.kernels;
    size_t entries = t->list.size;
    double rate = (double)entries * t->plan.band, begin = t->now;
    if (rate == 0)
        return false;
    bool full = rate * (t->half - begin) > FEWEST_FOR_BATCH;
    double span = (full ? next_span(t) : random_exponential(&t->stream)) / rate;
    if (!full && begin + span >= next_stop(t))
        return false;

    trial_batch batch;
    kernels->draw(&t->generator, &t->list, &batch);
    uint64_t waiting = full ? find_candidates(t, &batch, span) : UINT64_C(1) << (BATCH - 1);
    while (waiting) {
        int k = earliest(&batch, waiting);
        double time = begin + span * ((batch.time[k] + 1.0) * 0x1p-32);
        if (time >= next_stop(t))
            return false;
        t->now = time;
        waiting &= ~(UINT64_C(1) << k);
        if (!try_pair(t, &batch, k))
            continue;
        if (t->list.size != entries)
            return true;
        waiting |= kernels->affected(&batch, k);
    }
    if (begin + span >= next_stop(t))
        return false;
    t->now = begin + span;
    return true;
}

void interval_advance(interval *t)
{
    if (run_batch(t))
        return;
    t->now = next_stop(t);
    if (t->now < t->half)
        surfaces_process(t);
}
