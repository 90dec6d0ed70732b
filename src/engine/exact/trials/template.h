/* The kernels that are written once. The file that includes this defines
 *
 *   lanes_probe, lanes_probe_of(grid, probe)   a probe, made ready to be compared
 *   lanes_near(grid, p, from, count)           a bit for each of up to LANES points that is near
 *   write_lanes(grid, p, from, bits, out)      their pairs; returns the end
 *   floats, ints                               vectors of one width
 *   differences, subtract_pairs(...)           of as many pairs; and those of a whole batch
 *   nearest, multiply_add, larger, roots, look_up, mask_of    lane by lane */

/* The state of the generators, and what they draw at once. */
typedef uint32_t words __attribute__((vector_size(GENERATORS * sizeof(uint32_t))));
typedef words loose_words __attribute__((aligned(sizeof(uint32_t)), may_alias));

static inline __attribute__((always_inline)) pair *
search_window(const row_grid *grid, lanes_probe p, size_t from, size_t to, pair *out)
{
    for (; from + LANES < to; from += 2 * LANES) {
        size_t second = to - from - LANES;
        uint32_t low = lanes_near(grid, p, from, LANES),
                 high = lanes_near(grid, p, from + LANES, second < LANES ? second : LANES);
        out = write_lanes(grid, p, from + LANES, high, write_lanes(grid, p, from, low, out));
    }
    return from < to ? write_lanes(grid, p, from, lanes_near(grid, p, from, to - from), out) : out;
}

static pair *search(const row_grid *grid, const probe *p, uint32_t from, uint32_t to, pair *out)
{
    return search_window(grid, lanes_probe_of(grid, *p), from, to, out);
}

enum { WINDOWS = 5 };

/* Most windows are no wider than the lanes. All are compared before any pair is written, since on
 * some processors a load waits until the addresses of earlier stores are known. */
static inline __attribute__((always_inline)) pair *search_windows(const row_grid *grid,
                                                                  lanes_probe p,
                                                                  const size_t *starts,
                                                                  const size_t *widths, pair *out)
{
    if ((widths[0] | widths[1] | widths[2] | widths[3] | widths[4]) >= LANES) {
#pragma GCC unroll 5
        for (int k = 0; k < WINDOWS; k++)
            out = search_window(grid, p, starts[k], starts[k] + widths[k], out);
        return out;
    }
    uint32_t near[WINDOWS];
#pragma GCC unroll 5
    for (int k = 0; k < WINDOWS; k++)
        near[k] = lanes_near(grid, p, starts[k], widths[k]);
#pragma GCC unroll 5
    for (int k = 0; k < WINDOWS; k++)
        out = write_lanes(grid, p, starts[k], near[k], out);
    return out;
}

static uint32_t search_row(trial_list *list, const row_windows *row, uint32_t from, uint32_t to)
{
    const row_grid grid = list->grid;
    const row_windows windows = *row;
    const int16_t limit = list->usual_limit;
    const pair *const full = list->entries + list->room - grid.count - LANES;
    pair *out = list->entries + list->size;
    size_t i = from;
    for (; i < to && out <= full; i++) {
        uint32_t number = grid.number[i];
        lanes_probe p = lanes_probe_of(
            &grid, (probe){number, {grid.at[0][i], grid.at[1][i], grid.at[2][i]}, limit});
        size_t bin = grid.bin[number];
        size_t low = (bin < grid.near ? bin + grid.bins : bin) - grid.near;
        size_t high = low + 2 * (size_t)grid.near + 1;
        size_t starts[WINDOWS] = {i + 1},
               widths[WINDOWS] = {windows.own[bin + grid.near + 1] - (i + 1)};
#pragma GCC unroll 4
        for (int k = 1; k < WINDOWS; k++) {
            starts[k] = windows.others[k - 1][low];
            widths[k] = k <= windows.other_count ? windows.others[k - 1][high] - starts[k] : 0;
        }
        out = search_windows(&grid, p, starts, widths, out);
    }
    list->size = (size_t)(out - list->entries);
    return (uint32_t)i;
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

static inline floats dot_of(const floats a[3], const floats b[3])
{
    return multiply_add(a[2], b[2], multiply_add(a[1], b[1], a[0] * b[0]));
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
        r[axis] = multiply_add(time, v[axis], d->position[axis]);
        r[axis] = multiply_add(nearest(r[axis] * f->fold[axis]), -f->side[axis] - zero, r[axis]);
    }
    floats square = dot_of(r, r);
    floats dot = dot_of(r, v);
    floats approach = larger(-dot, f->receding * dot);
    if (by_speed)
        approach = roots(square * dot_of(v, v));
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
    subtract_pairs(f->particles, batch->pairs, apart);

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
