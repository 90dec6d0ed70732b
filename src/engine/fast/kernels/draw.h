/* Batches of random trials. A part of trials_template.h. */

enum { BATCH = 64 };

/* Four streams of xoshiro256++ (base/random.h) side by side, which give 8 words a turn. */
enum { PARTS = 8 / LANES };
typedef struct {
    longs state[PARTS][4];
} generator;

static inline generator generator_from(random_stream *stream)
{
    generator g;
    for (int lane = 0; lane < 4; lane++)
        for (int k = 0; k < 4; k++)
            g.state[lane / (LANES / 2)][k][lane % (LANES / 2)] = mix_bits(random_bits(stream));
    return g;
}

static inline words next_words(longs s[4])
{
    longs sum = s[0] + s[3], bits = (sum << 23 | sum >> 41) + s[0], shifted = s[1] << 17;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = s[3] << 45 | s[3] >> 19;
    return (words)bits;
}

typedef union {
    words lanes[BATCH / LANES];
    uint32_t at[BATCH];
    uint16_t halves[2 * BATCH];
} batch_words;

typedef struct {
    batch_words pair; /* its place in the list, until it is fetched */
    batch_words level, shell;
    uint64_t wanted;     /* a bit for each trial that is part of the sweep */
    uint64_t candidates; /* for each that passed the prefilter */
    uint64_t stale;      /* for each whose pair has changed since */
    double ago;          /* of its first trial, from the particles' own time */
} batch;

static inline ints shell_of(const trial_odds *odds, words bits)
{
    const uint32_t top = 1U << 31; /* signed numbers are quicker to compare */
    ints shell = (ints){0} + (SHELLS - 1);
#pragma GCC unroll 8
    for (int s = 1; s < SHELLS; s++)
        shell += (int32_t)(odds->start[s] ^ top) > (ints)(bits ^ top);
    return shell;
}

/* The kth LANES trials of a batch. */
static inline void draw(generator *g, const trial_odds *odds, uint32_t pair_count, bool level,
                        batch *trials, int k)
{
    words bits = next_words(g->state[k % PARTS]);
    if (level) {
        trials->pair.lanes[k] =
            multiply_wide(bits, (words){0} + pair_count, &trials->level.lanes[k]);
        return;
    }
    ints shell = shell_of(odds, bits);
    words place = multiply_wide(bits - look_up(odds->start, shell), look_up(odds->spread, shell),
                                &trials->level.lanes[k]);
    place += look_up(odds->first, shell);
    trials->pair.lanes[k] = (words)smallest((ints)place, (ints){0} + (int32_t)pair_count);
    trials->shell.lanes[k] = (words)shell;
}

/* One at a time: a compiler that gathers them into vectors makes it slower. */
static inline void fetch(const uint32_t *pairs, batch *trials, int k)
{
#pragma GCC unroll 8
    for (int lane = 0; lane < LANES; lane++) {
        uint32_t pair = pairs[trials->pair.at[k * LANES + lane]];
        __asm__("" : "+r"(pair));
        trials->pair.at[k * LANES + lane] = pair;
    }
}
