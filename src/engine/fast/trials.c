/* Trials fall on the pairs as a Poisson process whose rate is a ceiling on the true one, and each
 * succeeds with the ratio of the two. The ceiling comes from the fastest member of the block. */
#include "engine/fast/trials.h"

#include "model/trial.h"

typedef struct {
    block *block;
    const block_kernels *kernels;
    const world *world;
    collision_log *log;
    random_stream *stream;
    vec frame;     /* near the members' mean velocity, so that a flow does not loosen the bound */
    float scale;   /* from speeds to the quantised units */
    float fastest; /* the square of the largest speed in that frame */
} round_of_trials;

/* Integers then hold speeds up to 16 times the thermal one. */
static const double SPEED_UNITS = 1000;

static inline particle *particle_of(const round_of_trials *r, uint32_t number)
{
    return &r->world->particles[r->block->members[number].quantised.index];
}

static inline float requantise(const round_of_trials *r, uint32_t number)
{
    return quantise_velocity(&r->block->members[number], particle_of(r, number), r->frame,
                             r->scale);
}

static vec rough_mean_velocity(const round_of_trials *r)
{
    const block *b = r->block;
    vec sum = {{0, 0, 0}};
    double terms = 0;
    for (uint32_t row = 0; row < b->rows; row++)
        for (uint32_t number = row_start(b, row); number < row_end(b, row); number += 16) {
            sum = vec_add(sum, particle_of(r, number)->velocity);
            terms++;
        }
    return vec_scale(1 / terms, sum);
}

static double relative_speed_bound(const round_of_trials *r)
{
    return 2 * sqrt((double)r->fastest) * (1 + 1e-6); /* allowing for the rounding to float */
}

static inline vec separation_of(const round_of_trials *r, uint32_t pair)
{
    return box_separation(&r->world->box, particle_of(r, pair >> 16)->position,
                          particle_of(r, pair & 0xffff)->position);
}

/* One trial, in full precision. Returns false if it broke the bound on the speeds. */
__attribute__((flatten)) static bool try_pair(round_of_trials *r, uint32_t pair, double level)
{
    uint32_t i = pair >> 16, j = pair & 0xffff;
    if (!try_collision(&r->world->law, particle_of(r, i), particle_of(r, j), separation_of(r, pair),
                       level, r->stream, log_slot(r->log)))
        return true;
    log_commit(r->log);
    float one = requantise(r, i), other = requantise(r, j);
    float faster = one > other ? one : other;
    if (faster <= r->fastest)
        return true;
    r->fastest = faster;
    return false;
}

/* The high half of the bits chooses the pair, and the low half the level. */
static inline bool try_drawn(round_of_trials *r, uint64_t bits, double ceiling)
{
    const block *b = r->block;
    uint32_t pair = b->pairs[scale_bits((uint32_t)(bits >> 32), (uint32_t)b->pair_count)];
    return try_pair(r, pair, ceiling * 0x1p-32 * (uint32_t)bits);
}

/* Each of the next three draws the trials for a stretch of time and works through them. It returns
 * zero, or the time that is left if the bound broke on the way. */

static double level_trials(round_of_trials *r, double time)
{
    const block *b = r->block;
    double ceiling = ceiling_at_speed(law_ceiling(&r->world->law), relative_speed_bound(r));
    uint64_t drawn = random_poisson(r->stream, ceiling * (double)b->pair_count * time);
    for (uint64_t done = 1; done <= drawn; done++)
        if (!try_drawn(r, random_bits(r->stream), ceiling))
            return time * share_of_time_left(r->stream, done, drawn);
    return 0;
}

/* The same for the linear core with no other collisions, where a trial succeeds if the closing
 * speed beats a uniform share of the bound. Nine in ten fail, and the prefilter shows it. The slack
 * covers the blur in the separation, on both sides of the comparison, and a velocity that is off by
 * two units an axis. */
static double prefiltered_trials(round_of_trials *r, double time)
{
    const block *b = r->block;
    double bound = relative_speed_bound(r), scaled = bound * r->scale;
    if (scaled > 2 * FASTEST_QUANTISED)
        return level_trials(r, time);
    double ceiling = ceiling_at_speed(law_ceiling(&r->world->law), bound);
    uint64_t drawn = random_poisson(r->stream, ceiling * (double)b->pair_count * time), bits = 0;
    prefilter s = {r->stream, drawn, (uint32_t)scaled,
                   (int64_t)(2 * (scaled + 1) * b->grid->blur) + 4 * (int64_t)b->grid->reach};
    while (r->kernels->next_candidate(b, &s, &bits))
        if (!try_drawn(r, bits, ceiling))
            return time * share_of_time_left(r->stream, drawn - s.left, drawn);
    return 0;
}

/* The first of `count` rising weights that is above `target`; the last, if none is. */
static size_t first_above(const double *weights, size_t count, double target)
{
    size_t first = 0;
    for (; count > 1; count -= count / 2)
        first += weights[first + count / 2 - 1] <= target ? count / 2 : 0;
    return first;
}

/* Where the force varies with distance, each pair gets trials at its own ceiling. The ceilings are
 * laid end to end, so that one uniform number gives both the pair and the level. */
static double weighted_trials(round_of_trials *r, double time)
{
    block *b = r->block;
    double bound = relative_speed_bound(r), constant = law_ceiling(&r->world->law).constant;
    double total = 0;
    for (size_t k = 0; k < b->pair_count; k++)
        b->weights[k] = total += b->slopes[k] * bound + constant;

    uint64_t drawn = random_poisson(r->stream, total * time);
    for (uint64_t done = 1; done <= drawn; done++) {
        double target = total * random_uniform(r->stream);
        size_t k = first_above(b->weights, b->pair_count, target);
        if (!try_pair(r, b->pairs[k], target - (k ? b->weights[k - 1] : 0)))
            return time * share_of_time_left(r->stream, done, drawn);
    }
    return 0;
}

void collide_block(block *b, const world *w, double dt, const block_kernels *kernels,
                   bool prefiltered, random_stream *stream, collision_log *log)
{
    if (b->pair_count == 0)
        return;
    round_of_trials r = {.block = b,
                         .kernels = kernels,
                         .scale = (float)(SPEED_UNITS / sqrt(w->temperature)),
                         .world = w,
                         .log = log,
                         .stream = stream};
    r.frame = rough_mean_velocity(&r);
    r.fastest = kernels->quantise(b, w->particles, r.frame, r.scale);

    const collision_law *law = &w->law;
    bool level = law_is_level(law);
    prefiltered = prefiltered && law->kernel == KERNEL_SHSD && law->rule == RULE_HARD_SPHERE &&
                  law->maxwell_rate == 0;
    for (size_t k = 0; !level && k < b->pair_count; k++)
        b->slopes[k] = law_ceiling_at(law, vec_norm(separation_of(&r, b->pairs[k]))).slope;

    double time = dt;
    while (time > 0)
        time = !level        ? weighted_trials(&r, time)
               : prefiltered ? prefiltered_trials(&r, time)
                             : level_trials(&r, time);
    log_flush(log);
}
