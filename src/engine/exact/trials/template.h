/* The kernels that are written once. The file that includes this defines
 *
 *   lanes_probe, lanes_probe_of(grid, probe)   a probe, made ready to be compared
 *   lanes_near(grid, lanes_probe, from)        bit 2k is set if point from + k is near it */

/* The state of the generators, and what they draw at once. */
typedef uint32_t words __attribute__((vector_size(GENERATORS * sizeof(uint32_t))));
typedef words loose_words __attribute__((aligned(sizeof(uint32_t)), may_alias));

/* Most windows fit in one tile, so that the branch is predicted. */
static inline tile *search_window(const row_grid *grid, lanes_probe p, uint64_t first, size_t from,
                                  size_t to, tile *out)
{
    for (; __builtin_expect(from + LANES < to, 0); from += LANES) {
        uint32_t lanes = lanes_near(grid, p, from);
        *out = (tile){first << 32 | lanes, (uint32_t)from};
        out += lanes != 0;
    }
    uint32_t lanes = lanes_near(grid, p, from) & ~(~UINT64_C(0) << 2 * (to - from));
    *out = (tile){first << 32 | lanes, (uint32_t)from};
    return out + (lanes != 0);
}

static tile *search(const row_grid *grid, const probe *p, uint32_t from, uint32_t to, tile *out)
{
    return search_window(grid, lanes_probe_of(grid, *p), 0, from, to, out);
}

static size_t search_row(const trial_list *list, const row_windows *row, uint32_t *point,
                         uint32_t end, size_t found)
{
    const row_grid grid = list->grid;
    const row_windows windows = *row;
    const int16_t limit = list->usual_limit;
    tile *const tiles = list->tiles, *out = tiles + found;
    size_t i = *point;
    for (; i < end && out < tiles + TILES_AT_ONCE; i++) {
        lanes_probe p =
            lanes_probe_of(&grid, (probe){{grid.at[0][i], grid.at[1][i], grid.at[2][i]}, limit});
        uint32_t number = grid.number[i];
        size_t bin = grid.bin[number];
        out = search_window(&grid, p, number, i + 1, windows.own[bin + grid.near + 1], out);
        size_t low = (bin < grid.near ? bin + grid.bins : bin) - grid.near;
        size_t high = low + 2 * (size_t)grid.near + 1;
#pragma GCC unroll 4
        for (int k = 0; k < 4; k++)
            if (k < windows.other_count)
                out = search_window(&grid, p, number, windows.others[k][low],
                                    windows.others[k][high], out);
    }
    *point = (uint32_t)i;
    return (size_t)(out - tiles);
}

/* In each round every tile gives up one pair, and stays if it has more. No branch depends on how
 * many one of them has. */
static size_t unpack(const trial_list *list, size_t count, pair *restrict out)
{
    const uint32_t *const number = list->grid.number;
    const pair *const start = out;
    for (tile *tiles = list->tiles, *spare = list->spare_tiles; count > 0;) {
        tile *kept = spare;
#pragma GCC unroll 4
        for (size_t k = 0; k < count; k++) {
            uint64_t lanes = tiles[k].lanes;
            uint32_t point = tiles[k].from;
            *out++ = pair_of(first_of(lanes), number[point + (unsigned)__builtin_ctzll(lanes) / 2]);
            lanes &= lanes - 1;
            *kept = (tile){lanes, point};
            kept += (uint32_t)lanes != 0;
        }
        count = (size_t)(kept - spare);
        kept = tiles;
        tiles = spare;
        spare = kept;
    }
    return (size_t)(out - start);
}

typedef struct {
    words a, b, c, d;
} generator_words;

static inline __attribute__((always_inline)) void draw_words(generator_words *s, uint32_t *out)
{
    words bits = s->a + s->d, shifted = s->b << 9;
    s->c ^= s->a;
    s->d ^= s->b;
    s->b ^= s->c;
    s->a ^= s->d;
    s->c ^= shifted;
    s->d = s->d << 11 | s->d >> 21;
    *(loose_words *)out = bits;
}

static void draw(trial_generator *generator, const trial_list *list, trial_batch *restrict batch)
{
    loose_words *kept = (loose_words *)generator->state;
    generator_words state = {kept[0], kept[1], kept[2], kept[3]};
    const pair *entries = list->entries;
    const uint32_t size = (uint32_t)list->size;
    words numbers = {0, 1, 2, 3, 4, 5, 6, 7};
    for (int k = 0; k < BATCH; k += GENERATORS)
        draw_words(&state, batch->choice + k);
    for (int k = 0; k < BATCH; k += GENERATORS, numbers += GENERATORS) {
#pragma GCC unroll 8
        for (int j = k; j < k + GENERATORS; j++)
            batch->pairs[j] = entries[scale_bits(batch->choice[j], size)];
        draw_words(&state, batch->level + k);
        draw_words(&state, batch->time + k);
        loose_words *times = (loose_words *)(batch->time + k);
        *times = (*times & -(uint32_t)BATCH) | numbers;
    }
    batch->time[BATCH - 1] = UINT32_MAX;
    kept[0] = state.a;
    kept[1] = state.b;
    kept[2] = state.c;
    kept[3] = state.d;
}

/* ---- The prefilter, in three passes, since one would wait on its long chain of operations ---- */

enum { WIDTH = sizeof(floats) / sizeof(float), VECTORS = BATCH / WIDTH };

static inline floats fractions_at(const uint32_t *bits)
{
    typedef uint32_t unsigned_ints
        __attribute__((vector_size(sizeof(ints)), aligned(4), may_alias));
    return __builtin_convertvector((ints)(*(const unsigned_ints *)bits >> 8), floats) * 0x1p-24F;
}

/* The least that the squared distance can be, and the most that the distance times the speed that
 * sets the rate can be. */
typedef struct {
    floats square, approach;
} pair_bounds;

static inline __attribute__((always_inline)) pair_bounds
bound_pairs(const prefilter *f, const differences *d, floats time, bool by_speed)
{
    const floats zero = {0};
    floats r[3];
    const floats *v = d->velocity;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        r[axis] = d->position[axis] + time * v[axis];
        r[axis] -= f->side[axis] * nearest(r[axis] * f->fold[axis]);
    }
    floats square = r[0] * r[0] + r[1] * r[1] + r[2] * r[2];
    floats dot = r[0] * v[0] + r[1] * v[1] + r[2] * v[2];
    floats approach = larger(-dot, f->receding * dot);
    if (by_speed)
        approach = roots(square * (v[0] * v[0] + v[1] * v[1] + v[2] * v[2]));
    return (pair_bounds){larger(square - f->square_error, zero), approach + f->approach_error};
}

/* Both sides of the trial are multiplied by the distance, and squared. Where one slope serves, the
 * few entries of higher bands are taken to be of the lowest. */
static inline __attribute__((always_inline)) uint32_t
could_succeed(const prefilter *f, const trial_batch *batch, int k, pair_bounds b, bool level_law)
{
    const floats zero = {0};
    ints within = b.square < 1;
    floats level = fractions_at(batch->level + k) - f->constant, slope = zero + f->slope[0];
    if (!level_law) {
        ints bands;
#pragma GCC unroll 8
        for (int j = 0; j < WIDTH; j++)
            bands[j] = (int32_t)pairs_band(f->list, entry_of(f->list, batch, k + j));
        level += __builtin_convertvector(bands, floats);
        slope =
            look_up(f->slope,
                    __builtin_convertvector((floats)((ints)b.square & within) * SLOPE_BINS, ints));
    }
    level = larger(level, zero);
    floats rate = slope * b.approach;
    return mask_of(within & (level * level * b.square <= rate * rate));
}

static uint64_t candidates(const prefilter *restrict f, const trial_batch *restrict batch)
{
    differences apart[VECTORS];
    for (int k = 0; k < VECTORS; k++)
        subtract_pairs(f->particles, batch->pairs + k * WIDTH, &apart[k]);

    pair_bounds bounds[VECTORS];
    for (int k = 0; k < VECTORS; k++) {
        floats time = f->begin + f->span * fractions_at(batch->time + k * WIDTH);
        bounds[k] = f->by_speed ? bound_pairs(f, &apart[k], time, true)
                                : bound_pairs(f, &apart[k], time, false);
    }

    uint64_t found = 0;
    if (f->level)
        for (int k = VECTORS - 1; k >= 0; k--)
            found = found << WIDTH | could_succeed(f, batch, k * WIDTH, bounds[k], true);
    else
        for (int k = VECTORS - 1; k >= 0; k--)
            found = found << WIDTH | could_succeed(f, batch, k * WIDTH, bounds[k], false);
    return found;
}
