/* Plain loops, for any processor. */
#include <string.h>

#include "engine/exact/trials/kernels.h"

typedef probe lanes_probe;

static inline lanes_probe lanes_probe_of(const row_grid *grid, probe p)
{
    (void)grid;
    return p;
}

static inline uint16_t weighted_square(const row_grid *grid, lanes_probe p, size_t point, int axis)
{
    int16_t apart = (int16_t)(p.at[axis] - grid->at[axis][point]);
    return (uint16_t)((uint32_t)(uint16_t)(apart * apart >> 16) * grid->weight[axis] >> 16);
}

static inline uint32_t lanes_near(const row_grid *grid, lanes_probe p, size_t from, size_t count)
{
    static const uint16_t bit[LANES] = {0x1,   0x2,   0x4,   0x8,   0x10,   0x20,   0x40,   0x80,
                                        0x100, 0x200, 0x400, 0x800, 0x1000, 0x2000, 0x4000, 0x8000};
    uint16_t near = 0;
    for (size_t k = 0; k < LANES; k++) {
        int16_t sum = (int16_t)(weighted_square(grid, p, from + k, 0) +
                                weighted_square(grid, p, from + k, 1) +
                                weighted_square(grid, p, from + k, 2));
        near |= bit[k] & -(sum <= p.limit);
    }
    return near & ~(~0U << count);
}

static inline pair *write_lanes(const row_grid *grid, lanes_probe p, size_t from, uint32_t near,
                                pair *out)
{
    for (; near; near &= near - 1)
        *out++ = pair_of(p.number, grid->number[from + (size_t)__builtin_ctz(near)]);
    return out;
}

typedef float floats __attribute__((vector_size(4 * sizeof(float))));
typedef int32_t ints __attribute__((vector_size(sizeof(floats))));

typedef struct {
    floats position[3], velocity[3];
} differences;

static inline floats nearest(floats x)
{
    return (x + 0x1.8p23F) - 0x1.8p23F;
}

static inline floats multiply_add(floats a, floats b, floats c)
{
    return a * b + c;
}

static inline floats larger(floats a, floats b)
{
    ints first = a > b;
    return (floats)(((ints)a & first) | ((ints)b & ~first));
}

static inline floats roots(floats x)
{
    return (floats){sqrtf(x[0]), sqrtf(x[1]), sqrtf(x[2]), sqrtf(x[3])};
}

static inline floats look_up(const float *table, ints at)
{
    return (floats){table[at[0]], table[at[1]], table[at[2]], table[at[3]]};
}

static inline uint32_t mask_of(ints lanes)
{
    ints bits = lanes & (ints){1, 2, 4, 8};
    return (uint32_t)(bits[0] | bits[1] | bits[2] | bits[3]);
}

static inline void subtract_four(const rounded_particle *particles, const pair *p, differences *out)
{
    floats r[4], v[4];
#pragma GCC unroll 4
    for (int k = 0; k < 4; k++) {
        const floats *one = (const floats *)&particles[first_of(p[k])],
                     *other = (const floats *)&particles[second_of(p[k])];
        r[k] = one[0] - other[0];
        v[k] = one[1] - other[1];
    }
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        out->position[axis] = (floats){r[0][axis], r[1][axis], r[2][axis], r[3][axis]};
        out->velocity[axis] = (floats){v[0][axis], v[1][axis], v[2][axis], v[3][axis]};
    }
}

static inline void subtract_pairs(const rounded_particle *particles, const pair *p,
                                  differences *out)
{
    for (size_t k = 0; k < BATCH; k += 4)
        subtract_four(particles, p + k, out++);
}

#include "engine/exact/trials/template.h"

static uint64_t sharing(const trial_batch *batch, pair p)
{
    const int32_t one = (int32_t)first_of(p), other = (int32_t)second_of(p);
    uint64_t found = 0;
    for (int j = 0; j < BATCH; j += 2) {
        ints numbers;
        memcpy(&numbers, batch->pairs + j, sizeof numbers);
        uint64_t shares[2];
        ints same = (numbers == one) | (numbers == other);
        memcpy(shares, &same, sizeof same);
        if (shares[0] | shares[1])
            for (int i = 0; i < 2; i++)
                found |= (uint64_t)(shares[i] != 0) << (j + i);
    }
    return found;
}

const trial_kernels portable_trial_kernels = {search, search_row, draw, candidates, sharing};
