/* Plain loops: the twin that the others are held to, in a form that compilers can vectorise. */
#include "engine/fast/block.h"

static void stream(const world *w, double step, const block_grid *grid, particle *particles,
                   size_t count, site *sites, ledger *received)
{
    /* Local copies, which the compiler can see that no store changes. */
    const block_grid cuts = *grid;
    const world model = *w;
    for (size_t i = 0; i < count; i++) {
        stream_particle(&model, &particles[i], step, received);
        sites[i] = grid_locate(&cuts, &particles[i]);
    }
}

static const int16_t lane_bit[LANES] = {1, 2, 4, 8, 16, 32, 64, 128};

static inline uint32_t lanes_less(const uint32_t *ids, uint32_t id)
{
    int lanes = 0;
    for (int k = 0; k < LANES; k++)
        lanes |= lane_bit[k] & -((int32_t)ids[k] < (int32_t)id);
    return (uint32_t)lanes;
}

static inline void split_members(const member *members, size_t count, member_arrays a)
{
    for (size_t m = 0; m < count; m++) {
        const site s = members[m].site;
        a.x[m] = (int16_t)s.offset[0];
        a.y[m] = (int16_t)s.offset[1];
        a.z[m] = (int16_t)s.offset[2];
        a.marks[m] = (uint8_t)(s.bin >> MARK_SHIFT);
    }
}

typedef int16_t lanes __attribute__((vector_size(LANES * sizeof(int16_t))));

static inline lanes lanes_from(const int16_t *values)
{
    lanes l;
    memcpy(&l, values, sizeof l);
    return l;
}

typedef struct {
    lanes x[GROUP], y[GROUP], z[GROUP], marks[GROUP];
} group;

static inline group group_at(member_arrays a, size_t i)
{
    const lanes zero = {0};
    group g;
#pragma GCC unroll 4
    for (size_t m = 0; m < GROUP; m++) {
        g.x[m] = zero + a.x[i + m];
        g.y[m] = zero + a.y[i + m];
        g.z[m] = zero + a.z[i + m];
        g.marks[m] = zero + (int16_t)(a.marks[i + m] ^ (REAL | BLANK));
    }
    return g;
}

static inline lanes high_squares(lanes d)
{
    int16_t values[LANES];
    memcpy(values, &d, sizeof d);
    for (int k = 0; k < LANES; k++)
        values[k] = (int16_t)(values[k] * values[k] >> 16);
    return lanes_from(values);
}

static inline uint32_t union_of(lanes bits)
{
    uint64_t halves[2];
    memcpy(halves, &bits, sizeof bits);
    uint64_t all = halves[0] | halves[1];
    all |= all >> 32;
    return (uint16_t)(all | all >> 16);
}

/* Each square is below 2^14: two fit in a lane, and the third is only compared. */
static inline uint32_t tile_pairs(group g, member_arrays a, size_t j, int16_t square)
{
    typedef uint8_t bytes __attribute__((vector_size(LANES)));
    bytes narrow;
    memcpy(&narrow, a.marks + j, sizeof narrow);
    const lanes marks = __builtin_convertvector(narrow, lanes), bit = lanes_from(lane_bit);
    const lanes x = lanes_from(a.x + j), y = lanes_from(a.y + j), z = lanes_from(a.z + j);
    lanes found[GROUP];
#pragma GCC unroll 4
    for (size_t m = 0; m < GROUP; m++) {
        lanes left = square - high_squares(x - g.x[m]) - high_squares(y - g.y[m]);
        found[m] = bit & (high_squares(z - g.z[m]) <= left) & ((marks & g.marks[m]) == 0);
    }
    return union_of(found[0] | found[1] << LANES) | union_of(found[2] | found[3] << LANES)
                                                        << 2 * LANES;
}

static inline float quantise_member(member *m, const particle *p, vec frame, float scale)
{
    return quantise_velocity(m, p, frame, scale);
}

static inline pair_dots dots_between(const member *one, const member *other)
{
    int64_t square = 0, receding = 0;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        int64_t apart = one->quantised.position[axis] - other->quantised.position[axis];
        square += apart * apart;
        receding += apart * (one->quantised.velocity[axis] - other->quantised.velocity[axis]);
    }
    return (pair_dots){(int32_t)square, (int32_t)receding};
}

#include "engine/fast/kernels/template.h"

const block_kernels portable_kernels = {stream,     arrange,          find_tiles,
                                        list_pairs, quantise_members, next_candidate};
