/* Trials fall on the pairs as a Poisson process whose rate is a ceiling on the true one, and each
 * succeeds with the ratio of the two. The ceiling comes from the fastest member of the block. */
#include "engine/fast/trials.h"

typedef struct {
    block *block;
    const world *world;
    collision_log *log;
    random_stream *stream;
    vec frame;     /* near the members' mean velocity, so that a flow does not loosen the bound */
    float fastest; /* the square of the largest speed in that frame */
} round_of_trials;

/* a . b and a . c, in the first two lanes. */
static inline quad quad_dots(quad a, quad b, quad c)
{
    quad one = a * b, other = a * c;
    quad halves = __builtin_shufflevector(one, other, 0, 4, 1, 5) +
                  __builtin_shufflevector(one, other, 2, 6, 3, 7);
    return halves + __builtin_shufflevector(halves, halves, 2, 3, 2, 3);
}

static inline particle *member(const round_of_trials *r, uint32_t number)
{
    return &r->world->particles[r->block->members[number].index];
}

/* Returns the square of the member's speed. */
static inline float sketch_velocity(const round_of_trials *r, uint32_t number)
{
    vec v = vec_sub(member(r, number)->velocity, r->frame);
    quad rounded = {(float)v.x, (float)v.y, (float)v.z, 0};
    r->block->sketches[number].velocity = rounded;
    return quad_square(rounded);
}

static vec rough_mean_velocity(const round_of_trials *r)
{
    const block *b = r->block;
    vec sum = {{0, 0, 0}};
    double terms = 0;
    for (uint32_t row = 0; row < b->rows; row++)
        for (uint32_t number = row_start(b, row); number < row_end(b, row); number += 16) {
            sum = vec_add(sum, member(r, number)->velocity);
            terms++;
        }
    return vec_scale(1 / terms, sum);
}

static double relative_speed_bound(const round_of_trials *r)
{
    return 2 * sqrt((double)r->fastest) * (1 + 1e-6); /* allowing for the rounding to float */
}

static vec separation_of(const round_of_trials *r, uint32_t pair)
{
    return box_separation(&r->world->box, member(r, pair >> 16)->position,
                          member(r, pair & 0xffff)->position);
}

/* One trial, in full precision. Returns false if it broke the bound on the speeds. */
static bool try_pair(round_of_trials *r, uint32_t pair, double level)
{
    uint32_t i = pair >> 16, j = pair & 0xffff;
    if (!try_collision(&r->world->law, member(r, i), member(r, j), separation_of(r, pair), level,
                       r->stream, log_slot(r->log)))
        return true;
    log_commit(r->log);
    float one = sketch_velocity(r, i), other = sketch_velocity(r, j);
    float faster = one > other ? one : other;
    if (faster <= r->fastest)
        return true;
    r->fastest = faster;
    return false;
}

/* Each of the next three draws the trials for a stretch of time and works through them. It returns
 * zero, or the time that is left if the bound broke on the way. */

static double level_trials(round_of_trials *r, double time)
{
    const block *b = r->block;
    double ceiling = ceiling_at_speed(law_ceiling(&r->world->law), relative_speed_bound(r));
    uint64_t drawn = random_poisson(r->stream, ceiling * (double)b->pair_count * time);
    for (uint64_t done = 1; done <= drawn; done++) {
        uint64_t bits = random_bits(r->stream);
        uint32_t pair = b->pairs[scale_bits((uint32_t)(bits >> 32), (uint32_t)b->pair_count)];
        if (!try_pair(r, pair, ceiling * 0x1p-32 * (uint32_t)bits))
            return time * share_of_time_left(r->stream, done, drawn);
    }
    return 0;
}

/* The same for the linear core with no other collisions, where a trial succeeds if the closing
 * speed beats a uniform share of the bound. Nine in ten fail, and the sketches show it: the slack
 * covers the blur in the separation, on both sides of the comparison. */
static double screened_trials(round_of_trials *r, double time, float blur)
{
    const uint32_t *pairs = r->block->pairs, pair_count = (uint32_t)r->block->pair_count;
    const sketch *sketches = r->block->sketches;
    const double bound = relative_speed_bound(r);
    const double ceiling = ceiling_at_speed(law_ceiling(&r->world->law), bound);
    const float slack = 2 * blur * (float)bound, to_speed = (float)bound * 0x1p-32F;

    const uint64_t drawn = random_poisson(r->stream, ceiling * pair_count * time);
    random_stream stream = *r->stream; /* in registers; the hard-sphere rule draws nothing */
    for (uint64_t done = 1; done <= drawn; done++) {
        uint64_t bits = random_bits(&stream);
        uint32_t pair = pairs[scale_bits((uint32_t)(bits >> 32), pair_count)];
        const sketch *i = &sketches[pair >> 16], *j = &sketches[pair & 0xffff];
        quad separation = i->position - j->position;
        quad dots = quad_dots(separation, j->velocity - i->velocity, separation);
        float approach = dots[0] + slack;
        float to_beat = to_speed * (float)(uint32_t)bits;
        if (__builtin_expect(approach * fabsf(approach) < to_beat * to_beat * dots[1], 1))
            continue;
        if (!try_pair(r, pair, ceiling * 0x1p-32 * (uint32_t)bits)) {
            *r->stream = stream;
            return time * share_of_time_left(r->stream, done, drawn);
        }
    }
    *r->stream = stream;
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

void collide_block(block *b, const world *w, const block_kernels *kernels, bool screen,
                   random_stream *stream, collision_log *log)
{
    if (b->pair_count == 0)
        return;
    round_of_trials r = {.block = b, .world = w, .log = log, .stream = stream};
    r.frame = rough_mean_velocity(&r);
    r.fastest = kernels->sketch(b, w->particles, r.frame);

    const collision_law *law = &w->law;
    bool level = law_is_level(law);
    screen = screen && law->kernel == KERNEL_SHSD && law->rule == RULE_HARD_SPHERE &&
             law->maxwell_rate == 0;
    for (size_t k = 0; !level && k < b->pair_count; k++)
        b->slopes[k] = law_ceiling_at(law, vec_norm(separation_of(&r, b->pairs[k]))).slope;

    double time = w->dt;
    while (time > 0)
        time = !level   ? weighted_trials(&r, time)
               : screen ? screened_trials(&r, time, b->grid->blur)
                        : level_trials(&r, time);
    log_flush(log);
}
