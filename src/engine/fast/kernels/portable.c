/* Plain loops, in a form that compilers turn into whatever vector code the target always has. */
#include "engine/fast/block.h"

static const int lane_bit[LANES] = {1 << 0,  1 << 1,  1 << 2,  1 << 3, 1 << 4,  1 << 5,
                                    1 << 6,  1 << 7,  1 << 8,  1 << 9, 1 << 10, 1 << 11,
                                    1 << 12, 1 << 13, 1 << 14, 1 << 15};

typedef struct {
    const float *x, *y, *z;
} tile;

static inline tile tile_load(const block *b, uint32_t first)
{
    return (tile){b->x + first, b->y + first, b->z + first};
}

static inline unsigned lanes_within(tile t, float x, float y, float z, float square)
{
    int lanes = 0;
    for (int k = 0; k < LANES; k++) {
        float dx = t.x[k] - x, dy = t.y[k] - y, dz = t.z[k] - z;
        lanes |= lane_bit[k] & -(dx * dx + dy * dy + dz * dz < square);
    }
    return (unsigned)lanes;
}

static inline unsigned lanes_under(tile t, float z)
{
    int lanes = 0;
    for (int k = 0; k < LANES; k++)
        lanes |= lane_bit[k] & -(t.z[k] < z);
    return (unsigned)lanes;
}

static inline unsigned lanes_less(const uint32_t *ids, uint32_t id)
{
    int lanes = 0;
    for (int k = 0; k < LANES; k++)
        lanes |= lane_bit[k] & -((int32_t)ids[k] < (int32_t)id);
    return (unsigned)lanes;
}

/* Most tiles have two partners or fewer, and they are written without a branch. */
static inline uint32_t *append_lanes(uint32_t *out, unsigned lanes, uint32_t base)
{
    do {
#pragma GCC unroll 2
        for (int k = 0; k < 2; k++) {
            *out = base + (uint32_t)__builtin_ctz(lanes | 1U << LANES);
            out += lanes != 0;
            lanes &= lanes - 1;
        }
    } while (lanes);
    return out;
}

#include "engine/fast/kernels/template.h"

const block_kernels portable_kernels = {arrange, find_pairs};
