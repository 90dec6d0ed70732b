/* The trials of a block, written once. They fall on the listed pairs as a Poisson process whose
 * rate is a ceiling on the true one, and each succeeds with the ratio of the two. The ceiling comes
 * from the fastest member. The trials of a sweep are evenly spaced in time, from a random offset.
 *
 * Trials are drawn in batches, and a prefilter picks the candidates among them from the members'
 * paths. It never rejects a trial that would succeed. A collision makes candidates of the batch's
 * later trials of either particle. Candidates are tried in double precision.
 *
 * The file that includes this first defines LANES, the vectors ints, words and floats of that many
 * lanes, longs of half as many, path_words {high, low}, and:
 *
 *   KEEP_APART(a, b, c, d)         may stop the compiler from moving work on four vectors past it
 *   multiply_add(a, b, c)          of floats, rounded once or twice
 *   mask_of(ints)                  a bit for each lane that is negative
 *   multiply_wide(a, b, &low)      the high and low halves of the products of words
 *   look_up(table, index)          32-bit entries 0 to 7 of a table
 *   look_up_16(table, index)       entries 0 to 15 of a table of floats
 *   split_paths(paths)             the high and low words of LANES paths, in any order
 *   differences(paths, members)    likewise, and in order, for LANES pairs of members
 *   largest(a, b), smallest(a, b)  of ints
 *   sharing(pairs, pair)           a bit for each of 64 pairs that shares a member with `pair`
 *   collider, collider_of(setting), try_quickly(collider, ...)    as try_plainly() does */
#include "engine/fast/kernels/draw.h"
#include "engine/fast/kernels/prefilter.h"

typedef struct {
    const sweep *sweep;
    const block_lists *lists;
    const uint32_t *members,
        *pairs; /* those of the lists, and the world's particles, near at hand */
    particle *particles;
    path *paths, *all_paths; /* of the members, and of every particle */
    collider collider;
    random_stream *stream;
    collision_log *log;
    const uint32_t *next_lists; /* what is still to be fetched of the next block's lists */
    size_t next_words_left;

    vec frame;      /* near the members' mean velocity, so that a flow does not loosen the bound */
    double fastest; /* the square of a bound on their speeds in that frame */
    double fastest_heavy; /* likewise for those marked HEAVY; no more than `fastest` */

    /* Until that bound breaks */
    trial_odds odds;
    prefilter filter;
    bool filtered;
    double spacing; /* of the trials in time */
} block_sweep;

static inline particle *particle_of(const block_sweep *b, uint32_t member)
{
    return &b->particles[b->members[member]];
}

static inline double square_in_frame(const block_sweep *b, const particle *p)
{
    return vec_square(vec_sub(path_velocity(b->sweep->code, p), b->frame));
}

/* On the relative speed of a pair that comes within range, if the square of the slower one's speed
 * is at most `slower`. Shear adds the difference of the flow between their heights at the time of
 * the paths. */
static inline double speed_bound(const block_sweep *b, double slower)
{
    const sweep *s = b->sweep;
    double own = sqrt(b->fastest) + sqrt(slower);
    return own + fabs(s->code->shear_rate) * (s->ceilings->range + fabs(s->code->lead) * own);
}

/* Whether every member's velocity fits in its path, and so does the difference of any two. */
static bool paths_hold_speeds(const block_sweep *b)
{
    const path_code *code = b->sweep->code;
    vec drift = vec_sub(b->frame, code->frame);
    double furthest = fmax(fabs(drift.x), fmax(fabs(drift.y), fabs(drift.z)));
    double fastest = sqrt(b->fastest);
    return fmax(fastest, furthest) + fastest < (AT_REST - 4) * code->speed_step;
}

/* The square of a bound on the speeds of the members, or of the heavy ones alone. */
static inline double largest_square(const block_sweep *b, const int32_t mean[3], bool heavy)
{
    ints most = {0};
    for (size_t m = 0, count = b->lists->member_count; m < count; m += LANES) {
        path_words p = split_paths(b->paths + m);
        ints x = (ints)(p.high % SPEED_STEPS) - mean[0];
        ints y = (ints)(p.low / SPEED_STEPS % SPEED_STEPS) - mean[1];
        ints z = (ints)(p.low % SPEED_STEPS) - mean[2];
        ints square = x * x + y * y + z * z;
        most = largest(most, heavy ? square & (ints)p.low >> 31 : square);
    }
    int32_t result = 0;
    for (int lane = 0; lane < LANES; lane++)
        result = most[lane] > result ? most[lane] : result;
    double speed = (sqrt(result) + 1) * b->sweep->code->speed_step;
    return speed * speed;
}

/* To hold for this member. Returns whether they had to be raised. */
static bool raise_bounds(block_sweep *b, uint32_t member)
{
    double square = square_in_frame(b, particle_of(b, member));
    bool heavy = b->paths[member] & HEAVY;
    if (!(square > (heavy ? b->fastest_heavy : b->fastest)))
        return false;
    b->fastest = fmax(b->fastest, square);
    b->fastest_heavy = heavy ? square : b->fastest_heavy;
    return true;
}

/* Copies the members' paths, and finds the frame and the bound from them. */
static void load_members(block_sweep *b, path *paths)
{
    enum { SAMPLE_EVERY = 31 };
    static const int shifts[3] = {VX_SHIFT, VY_SHIFT, VZ_SHIFT};
    const path_code *code = b->sweep->code;
    const path *all = b->sweep->paths;
    const uint32_t *members = b->lists->members, count = b->lists->member_count;
    b->paths = paths;
#pragma GCC unroll 4
    for (size_t m = 0; m < count; m++)
        paths[m] = all[members[m]];
    for (size_t m = count; m < count + 8; m++)
        paths[m] = paths[0];

    int32_t mean[3] = {0};
    for (int axis = 0; axis < 3; axis++) {
        for (size_t m = 0; m < count; m += SAMPLE_EVERY)
            mean[axis] += path_speed(paths[m], shifts[axis]);
        mean[axis] /= (int32_t)(count + SAMPLE_EVERY - 1) / SAMPLE_EVERY;
        b->frame.at[axis] = code->frame.at[axis] + (mean[axis] - AT_REST) * code->speed_step;
    }
    b->fastest = largest_square(b, mean, false);
    b->fastest_heavy = code->heavy_species ? largest_square(b, mean, true) : 0;
    if (!paths_hold_speeds(b))
        for (uint32_t m = 0; m < count; m++)
            raise_bounds(b, m);
}

/* The time of LANES successive trials after that of the paths. */
static inline floats lags_from(const block_sweep *b, double ago)
{
    return b->filter.lags - (float)((ago + b->sweep->code->lead) * b->filter.to_lag);
}

/* These two are of the kth LANES trials of a batch. */
static inline path_words differences_in(const block_sweep *b, const batch *trials, int k)
{
    return differences(b->paths, trials->pair.halves + 2 * k * LANES);
}

static inline uint64_t pass_trials(const block_sweep *b, const batch *trials, int k, approach a,
                                   bool level)
{
    floats levels = as_floats(trials->level.lanes[k] >> 1);
    if (!level)
        levels *= (floats)look_up(b->odds.rough_ceiling, (ints)trials->shell.lanes[k]);
    return pass_lanes(&b->filter, a, levels, level ? NULL : b->sweep->ceilings->for_filter);
}

/* Whether a stale trial passes now. */
static inline bool passes_again(const block_sweep *b, const batch *trials, int k, bool level)
{
    floats lags = lags_from(b, trials->ago - (k - k % LANES) * b->spacing);
    approach a = approach_of(&b->filter, differences_in(b, trials, k / LANES), lags);
    return pass_trials(b, trials, k / LANES, a, level) >> k % LANES & 1;
}

/* Three batches move on by a stage each. One loop does it all, with the prefilter's own three
 * stages a turn apart, so that none waits for another or for the caches. Returns the trials that
 * pass. */
static inline uint64_t advance(const block_sweep *b, generator *source, batch *to_draw,
                               batch *to_fetch, const batch *to_filter, bool level)
{
    enum { TURNS = BATCH / LANES };
    generator g = *source;
    const uint32_t pair_count = b->lists->pair_count;
    floats lags = lags_from(b, to_filter->ago);
    path_words apart = {0};
    approach a = {0};
    uint64_t passed = 0;
#pragma GCC unroll 18
    for (int k = 0; k < TURNS + 2; k++) {
        if (k >= 2)
            passed |= pass_trials(b, to_filter, k - 2, a, level) << (k - 2) * LANES;
        if (k >= 1 && k <= TURNS) {
            a = approach_of(&b->filter, apart, lags);
            lags += b->filter.lag_step;
        }
        if (k < TURNS)
            apart = differences_in(b, to_filter, k);
        if (k >= 2) {
            fetch(b->pairs, to_fetch, k - 2);
            draw(&g, &b->odds, pair_count, level, to_draw, k - 2);
        }
        KEEP_APART(apart.high, apart.low, a.square, a.receding);
    }
    *source = g;
    return passed;
}

/* The first few, without a branch on how many there are. GCC would drop a call that only
 * prefetches. */
__attribute__((always_inline)) static inline void
prefetch_candidates(const block_sweep *b, const batch *trials, int count)
{
    uint64_t rest = trials->candidates;
    const uint64_t last = 1ULL << 63 >> __builtin_clzll(rest | 1);
#pragma GCC unroll 6
    for (int n = 0; n < count; n++, rest &= rest - 1) {
        const uint16_t *members = trials->pair.halves + 2 * __builtin_ctzll(rest | last);
        __builtin_prefetch(particle_of(b, members[0]), 1);
        __builtin_prefetch(particle_of(b, members[1]), 1);
    }
}

/* Returns whether it collided. */
static inline bool try_pair(block_sweep *b, uint32_t pair, double level, double ago,
                            double *fastest)
{
    const uint32_t i = pair >> 16, j = pair & 0xffff, first = b->members[i], second = b->members[j];
    trial_result result;
    if (!pair || !try_quickly(&b->collider, b->particles + first, b->particles + second, level, ago,
                              log_slot(b->log), &result))
        return false;
    log_commit(b->log);
    b->all_paths[first] = b->paths[i] = result.paths[0];
    b->all_paths[second] = b->paths[j] = result.paths[1];
    *fastest = result.fastest;
    return true;
}

/* Returns the trial that broke the bound, or else BATCH. */
static inline int try_batch(block_sweep *b, batch *trials, batch *next, bool level)
{
    for (uint64_t left = trials->candidates | (trials->stale & trials->wanted); left;) {
        const int k = __builtin_ctzll(left);
        left &= left - 1;
        if (trials->stale >> k & 1 && b->filtered && !passes_again(b, trials, k, level))
            continue;
        const uint32_t pair = trials->pair.at[k];
        double ceiling = b->odds.ceiling[level ? 0 : trials->shell.at[k]];
        double fastest = 0;
        if (!try_pair(b, pair, ceiling * 0x1p-32 * (trials->level.at[k] + 0.5),
                      trials->ago - k * b->spacing, &fastest))
            continue;
        if (fastest > b->fastest_heavy &&
            raise_bounds(b, pair >> 16) + raise_bounds(b, pair & 0xffff) > 0)
            return k;
        uint64_t stale = sharing(trials->pair.at, pair) & trials->wanted & ~1ULL << k;
        trials->stale |= stale;
        left |= stale;
        next->stale |= sharing(next->pair.at, pair);
    }
    return BATCH;
}

/* A little at a time, so that it costs no waiting. */
static inline void prefetch_next_lists(block_sweep *b)
{
    enum { LINE = 16, LINES = 8 };
    if (b->next_words_left < LINE * LINES)
        return;
#pragma GCC unroll 8
    for (int k = 0; k < LINES; k++, b->next_lists += LINE)
        __builtin_prefetch(b->next_lists, 0, 2);
    b->next_words_left -= LINE * LINES;
}

/* Draws the trials for the last `time` of the sweep, and works through them. Returns zero, or the
 * time that is left if the bound broke on the way. */
static inline double run_trials(block_sweep *b, generator *source, double time, bool level)
{
    const sweep *s = b->sweep;

    /* A ceiling for a light and a heavy particle serves two light ones too, once it is this high.
     */
    const double least = fmax(0, 2 * s->ceilings->light_share - 1);
    b->fastest_heavy = fmax(b->fastest_heavy, least * least * b->fastest);
    const double bound = speed_bound(b, b->fastest), speed = speed_bound(b, b->fastest_heavy);
    b->odds = odds_for(s->ceilings, &b->lists->shells, speed);
    const int64_t drawn = (int64_t)random_poisson(b->stream, b->odds.rate * time);
    b->spacing = s->frozen || !drawn ? 0 : time / (double)drawn;
    b->filtered = s->prefiltered && paths_hold_speeds(b) &&
                  tune_prefilter(&b->filter, s, bound, speed, b->spacing);
    const double last_ago = s->look_back + b->spacing * random_uniform(b->stream);

    batch ring[4] = {0};
    for (int k = 0; k < BATCH / LANES; k++) {
        draw(source, &b->odds, b->lists->pair_count, level, &ring[1], k);
        fetch(b->pairs, &ring[1], k);
    }
    for (int k = 0; k < BATCH / LANES; k++)
        draw(source, &b->odds, b->lists->pair_count, level, &ring[2], k);
    for (int64_t done = -BATCH, n = 0; done < drawn; done += BATCH, n++) {
        batch *next = &ring[(n + 1) & 3];
        const int64_t left = drawn - done - BATCH;
        next->ago = last_ago + b->spacing * (double)(left - 1);
        next->wanted = left >= BATCH ? ~0ULL : left > 0 ? ~(~0ULL << left) : 0;
        next->stale = 0;
        uint64_t passed = advance(b, source, &ring[(n + 3) & 3], &ring[(n + 2) & 3], next, level);
        next->candidates = next->wanted & (b->filtered ? passed : ~0ULL);
        prefetch_candidates(b, next, level ? 6 : 4);
        prefetch_next_lists(b);
        int last = try_batch(b, &ring[n & 3], next, level);
        if (last < BATCH)
            return time *
                   share_of_time_left(b->stream, (uint64_t)(done + last + 1), (uint64_t)drawn);
    }
    return 0;
}

__attribute__((flatten)) static void collide_block(const sweep *s, const block_lists *lists,
                                                   const block_lists *next, path *room,
                                                   random_stream *stream, collision_log *log)
{
    if (lists->pair_count == 0)
        return;
    block_sweep b = {.sweep = s,
                     .lists = lists,
                     .members = lists->members,
                     .pairs = lists->pairs,
                     .particles = s->world->particles,
                     .all_paths = s->paths,
                     .stream = stream,
                     .log = log,
                     .next_lists = next->members,
                     .next_words_left = (size_t)next->member_count + next->pair_count};
    load_members(&b, room);
    b.collider = collider_of(&(trial_setting){s, b.frame, stream});
    generator source = generator_from(stream);
    for (double time = s->duration; time > 0;)
        time = s->ceilings->level ? run_trials(&b, &source, time, true)
                                  : run_trials(&b, &source, time, false);
    log_flush(log);
}
