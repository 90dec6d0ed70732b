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

static inline void split_members(const site *members, size_t count, member_arrays a)
{
    for (size_t m = 0; m < count; m++) {
        const site s = members[m];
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

static inline float sketch_member(sketch *s, const site *member, quad unit, const particle *p,
                                  vec frame)
{
    vec v = vec_sub(p->velocity, frame);
    s->position = unit * (quad){member->offset[0], member->offset[1], member->offset[2], 0};
    s->velocity = (quad){(float)v.x, (float)v.y, (float)v.z, 0};
    return quad_square(s->velocity);
}

#include "engine/fast/kernels/template.h"

const block_kernels portable_kernels = {stream, arrange, find_tiles, list_pairs, sketch_members};
