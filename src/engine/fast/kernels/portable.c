/* Plain loops: the twin that the others are held to, in a form that compilers can vectorise. */
#include "engine/fast/block.h"

static void stream(const world *w, const block_grid *grid, particle *particles, size_t count,
                   site *sites, ledger *received)
{
    /* Local copies, which the compiler can see that no store changes. */
    const block_grid cuts = *grid;
    const world model = *w;
    for (size_t i = 0; i < count; i++) {
        stream_particle(&model, &particles[i], received);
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

typedef size_t group;

static inline group group_at(member_arrays a, size_t i)
{
    (void)a;
    return i;
}

static inline uint16_t high_square(int16_t one, int16_t other)
{
    int16_t difference = (int16_t)(one - other);
    return (uint16_t)(difference * difference >> 16);
}

static inline uint32_t tile_pairs(group g, member_arrays a, size_t j, int16_t square)
{
    int16_t lanes[LANES] = {0}, more[LANES] = {0};
#pragma GCC unroll 4
    for (size_t m = 0; m < GROUP; m++) {
        const int16_t x = a.x[g + m], y = a.y[g + m], z = a.z[g + m];
        const uint8_t marks = a.marks[g + m] ^ (REAL | BLANK);
#pragma omp simd simdlen(8)
        for (size_t k = 0; k < LANES; k++) {
            uint16_t sum = (uint16_t)(high_square(a.x[j + k], x) + high_square(a.y[j + k], y) +
                                      high_square(a.z[j + k], z));
            int16_t bit = (int16_t)(lane_bit[k] << m % 2 * LANES);
            bool paired = (sum <= (uint16_t)square) & !(a.marks[j + k] & marks);
            (m < 2 ? lanes : more)[k] |= (int16_t)(bit & -paired);
        }
    }
    uint32_t pairs = 0;
    for (size_t k = 0; k < LANES; k++)
        pairs |= (uint16_t)lanes[k] | (uint32_t)(uint16_t)more[k] << 2 * LANES;
    return pairs;
}

static inline float sketch_member(member *m, const particle *p, vec frame, float scale)
{
    return sketch_velocity(m, p, frame, scale);
}

static inline sketch_dots dots_between(const member *one, const member *other)
{
    int64_t square = 0, receding = 0;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        int64_t apart = one->sketch.position[axis] - other->sketch.position[axis];
        square += apart * apart;
        receding += apart * (one->sketch.velocity[axis] - other->sketch.velocity[axis]);
    }
    return (sketch_dots){(int32_t)square, (int32_t)receding};
}

#include "engine/fast/kernels/template.h"

const block_kernels portable_kernels = {stream,     arrange,        find_tiles,
                                        list_pairs, sketch_members, next_hopeful};
