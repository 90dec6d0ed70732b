/* Plain loops: the twin that the others are held to, in a form that compilers can vectorise. */
#include "engine/fast/bond_trials.h"

static void survey(const particle *particles, size_t count, velocity_range *range)
{
    velocity_range r = *range;
    for (const particle *p = particles; p < particles + count; p++)
#pragma GCC unroll 3
        for (int axis = 0; axis < 3; axis++) {
            double v = p->velocity.at[axis];
            r.low.at[axis] = r.low.at[axis] < v ? r.low.at[axis] : v;
            r.high.at[axis] = r.high.at[axis] > v ? r.high.at[axis] : v;
        }
    *range = r;
}

static void stream(const flight *given, particle *particles, size_t count, path *paths, site *sites,
                   ledger *received)
{
    /* Local copies, which the compiler can see that no store changes. */
    const block_grid grid = *given->grid;
    const path_code code = *given->code;
    const flight f = *given;
    for (size_t i = 0; i < count; i++) {
        particle *p = &particles[i];
        stream_particle(f.world, p, f.time, received);
        paths[i] = path_of(&code, p);
        if (sites)
            sites[i] = grid_locate(&grid, site_position(&f, p), p->id);
    }
}

/* ---- The pair search ---- */

static const int16_t lane_bit[8] = {1, 2, 4, 8, 16, 32, 64, 128};

static inline uint32_t lanes_less(const uint32_t *ids, uint32_t id)
{
    int lanes = 0;
    for (int k = 0; k < 8; k++)
        lanes |= lane_bit[k] & -((int32_t)ids[k] < (int32_t)id);
    return (uint32_t)lanes;
}

static inline void split_members(const pair_search *s)
{
    for (size_t m = 0; m < s->count; m++) {
        const site member = s->members[m];
        s->x[m] = (int16_t)member.offset[0];
        s->y[m] = (int16_t)member.offset[1];
        s->z[m] = (int16_t)member.offset[2];
        s->ids[m] = member.index;
    }
}

typedef int16_t shorts __attribute__((vector_size(16)));

static inline shorts shorts_from(const int16_t *values)
{
    shorts lanes;
    memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

typedef struct {
    shorts x, y, z;
} eight_members;

typedef struct {
    eight_members front, back;
} window;

typedef struct {
    eight_members first, second; /* each is one member, eight times over */
} member_pair;

static inline member_pair pair_at(const pair_search *s, size_t i)
{
    const shorts zero = {0};
    return (member_pair){{zero + s->x[i], zero + s->y[i], zero + s->z[i]},
                         {zero + s->x[i + 1], zero + s->y[i + 1], zero + s->z[i + 1]}};
}

static inline window window_at(const pair_search *s, size_t j)
{
    return (window){
        {shorts_from(s->x + j), shorts_from(s->y + j), shorts_from(s->z + j)},
        {shorts_from(s->x + j + 8), shorts_from(s->y + j + 8), shorts_from(s->z + j + 8)}};
}

static inline shorts high_squares(shorts d)
{
    int16_t values[8];
    memcpy(values, &d, sizeof d);
    for (int k = 0; k < 8; k++)
        values[k] = (int16_t)(values[k] * values[k] >> 16);
    return shorts_from(values);
}

/* Under shear two members can be over 2^15 apart along x. That wraps, as it does with AVX2, and at
 * worst lists a pair that is out of reach. */
static inline shorts wrapped_difference(shorts a, shorts b)
{
    typedef uint16_t halves __attribute__((vector_size(sizeof(shorts))));
    return (shorts)((halves)a - (halves)b);
}

/* Each square is below 2^14: two fit in a lane, and the third is only compared. */
static inline shorts within(eight_members a, eight_members b, int16_t square)
{
    shorts left = square - high_squares(wrapped_difference(a.x, b.x)) - high_squares(a.y - b.y);
    return shorts_from(lane_bit) & (high_squares(a.z - b.z) <= left);
}

static inline uint32_t half_tile(member_pair pair, eight_members others, int16_t square)
{
    typedef uint16_t bits __attribute__((vector_size(16)));
    bits found =
        (bits)within(pair.first, others, square) | (bits)within(pair.second, others, square) << 8;
    uint64_t halves[2];
    memcpy(halves, &found, sizeof found);
    uint64_t all = halves[0] | halves[1];
    all |= all >> 32;
    return (uint16_t)(all | all >> 16);
}

static inline uint32_t tile_of(member_pair pair, window others, int16_t square)
{
    return half_tile(pair, others.front, square) | half_tile(pair, others.back, square) << 16;
}

static inline uint32_t square_between(const site *one, const site *other)
{
    uint32_t square = 0;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        int32_t apart = (int16_t)(one->offset[axis] - other->offset[axis]);
        square += (uint32_t)(apart * apart);
    }
    return square;
}

static inline size_t keep_eight_tiles(const pair_search *s, size_t from, size_t tail)
{
#pragma GCC unroll 8
    for (size_t k = from; k < from + 8; k++) {
        s->corners[tail] = s->corners[k];
        s->tiles[tail] = s->tiles[k];
        tail += s->tiles[tail] != 0;
    }
    return tail;
}

static inline size_t take_eight_pairs(const pair_search *s, size_t head, size_t tail)
{
#pragma GCC unroll 8
    for (size_t k = 0; k < 8; k++)
        tail = take_pair(s, head + k, tail);
    return tail;
}

#include "engine/fast/kernels/search_template.h"

/* ---- The trials ---- */

enum { LANES = 4 };
typedef int32_t ints __attribute__((vector_size(16)));
typedef uint32_t words __attribute__((vector_size(16)));
typedef uint64_t longs __attribute__((vector_size(16)));
typedef float floats __attribute__((vector_size(16)));

static inline uint32_t mask_of(ints lanes)
{
    longs bits = (longs)((lanes >> 31) & (ints){1, 2, 4, 8});
    uint64_t all = bits[0] | bits[1];
    return (uint32_t)(all | all >> 32);
}

static inline words multiply_wide(words a, words b, words *low)
{
    uint32_t x[LANES], y[LANES];
    memcpy(x, &a, sizeof x);
    memcpy(y, &b, sizeof y);
    for (int k = 0; k < LANES; k++)
        x[k] = scale_bits(x[k], y[k]);
    *low = a * b;
    memcpy(&a, x, sizeof a);
    return a;
}

static inline floats multiply_add(floats a, floats b, floats c)
{
    return a * b + c;
}

static inline words look_up(const void *table, ints index)
{
    uint32_t entries[8];
    memcpy(entries, table, sizeof entries);
    index &= 7;
    return (words){entries[index[0]], entries[index[1]], entries[index[2]], entries[index[3]]};
}

static inline floats look_up_16(const float *table, ints index)
{
    return (floats){table[index[0]], table[index[1]], table[index[2]], table[index[3]]};
}

#define KEEP_APART(a, b, c, d)

typedef struct {
    words high, low;
} path_words;

/* Of the paths in two vectors. */
static inline path_words split_lanes(words a, words b)
{
    enum { LOW = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__, HIGH = !LOW };
    return (path_words){{a[HIGH], a[2 + HIGH], b[HIGH], b[2 + HIGH]},
                        {a[LOW], a[2 + LOW], b[LOW], b[2 + LOW]}};
}

static inline path_words split_paths(const path *paths)
{
    return split_lanes((words)(longs){paths[0], paths[1]}, (words)(longs){paths[2], paths[3]});
}

static inline words two_paths(const path *paths, const uint16_t *members)
{
    return (words)(longs){paths[members[0]], paths[members[2]]};
}

static inline path_words differences(const path *paths, const uint16_t *members)
{
    return split_lanes(two_paths(paths, members) - two_paths(paths, members + 1),
                       two_paths(paths, members + 4) - two_paths(paths, members + 5));
}

static inline ints largest(ints a, ints b)
{
    return a ^ ((a ^ b) & (b > a));
}

static inline ints smallest(ints a, ints b)
{
    return a ^ ((a ^ b) & (b < a));
}

static inline uint64_t sharing(const uint32_t *pairs, uint32_t pair)
{
    const shorts one = (shorts)((words){0} + pair),
                 other = (shorts)((words){0} + (pair << 16 | pair >> 16));
    uint64_t found = 0;
    for (int k = 0; k < 64; k += LANES) {
        shorts four;
        memcpy(&four, pairs + k, sizeof four);
        found |= (uint64_t)mask_of((ints)((four == one) | (four == other)) != 0) << k;
    }
    return found;
}

typedef trial_setting collider;

static inline collider collider_of(const trial_setting *setting)
{
    return *setting;
}

#define try_quickly try_plainly

#include "engine/fast/kernels/trials_template.h"

const block_kernels portable_kernels = {
    survey,     stream,    arrange,       find_tiles,
    list_pairs, bin_pairs, collide_block, bond_candidates_plainly};
