/* The loops of portable.c, eight at a time. */
#include <immintrin.h>
#include <string.h>

#include "engine/exact/trials/kernels.h"

static inline __m256i repeated(uint32_t word)
{
    return _mm256_set1_epi32((int)word);
}

typedef struct {
    __m256i at[3], weight[3], limit;
} lanes_probe;

static inline lanes_probe lanes_probe_of(const row_grid *grid, probe p)
{
    lanes_probe lanes = {.limit = _mm256_set1_epi16(p.limit)};
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        lanes.at[axis] = _mm256_set1_epi16(p.at[axis]);
        lanes.weight[axis] = _mm256_set1_epi16((int16_t)grid->weight[axis]);
    }
    return lanes;
}

static inline __m256i weighted_squares(const row_grid *grid, lanes_probe p, size_t from, int axis)
{
    __m256i apart =
        _mm256_sub_epi16(p.at[axis], _mm256_loadu_si256((const __m256i *)(grid->at[axis] + from)));
    return _mm256_mulhi_epu16(_mm256_mulhi_epi16(apart, apart), p.weight[axis]);
}

static inline uint32_t lanes_near(const row_grid *grid, lanes_probe p, size_t from)
{
    __m256i sum =
        _mm256_add_epi16(weighted_squares(grid, p, from, 0), weighted_squares(grid, p, from, 1));
    sum = _mm256_add_epi16(sum, weighted_squares(grid, p, from, 2));
    return ~(uint32_t)_mm256_movemask_epi8(_mm256_cmpgt_epi16(sum, p.limit)) & 0x55555555;
}

typedef __m256 floats;
typedef int32_t ints __attribute__((vector_size(sizeof(floats))));

typedef struct {
    floats position[3], velocity[3];
} differences;

static inline floats nearest(floats x)
{
    return _mm256_round_ps(x, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}

static inline floats larger(floats a, floats b)
{
    return _mm256_max_ps(a, b);
}

static inline floats roots(floats x)
{
    return _mm256_sqrt_ps(x);
}

static inline floats look_up(const float *table, ints at)
{
    return _mm256_i32gather_ps(table, (__m256i)at, sizeof *table);
}

static inline uint32_t mask_of(ints lanes)
{
    return (uint32_t)_mm256_movemask_ps((__m256)lanes);
}

static inline __m256 difference(const rounded_particle *particles, pair p)
{
    return _mm256_load_ps((const float *)&particles[first_of(p)]) -
           _mm256_load_ps((const float *)&particles[second_of(p)]);
}

/* A transposition of four pairs leaves the positions in the lower half, and the velocities above.
 */
static inline void subtract_pairs(const rounded_particle *particles, const pair *p,
                                  differences *out)
{
#pragma GCC unroll 2
    for (int half = 0; half < 2; half++, p += 4) {
        __m256 a = difference(particles, p[0]), b = difference(particles, p[1]);
        __m256 c = difference(particles, p[2]), d = difference(particles, p[3]);
        __m256 xy = _mm256_unpacklo_ps(a, b), next_xy = _mm256_unpacklo_ps(c, d);
        __m256 z = _mm256_unpackhi_ps(a, b), next_z = _mm256_unpackhi_ps(c, d);
        __m256 along[3] = {_mm256_shuffle_ps(xy, next_xy, 0x44),
                           _mm256_shuffle_ps(xy, next_xy, 0xee),
                           _mm256_shuffle_ps(z, next_z, 0x44)};
#pragma GCC unroll 3
        for (int axis = 0; axis < 3; axis++)
            _mm256_storeu2_m128((float *)&out->velocity[axis] + 4 * half,
                                (float *)&out->position[axis] + 4 * half, along[axis]);
    }
}

#include "engine/exact/trials/template.h"

static inline __m256i holds_either(const pair *four, __m256i one, __m256i other)
{
    __m256i numbers = _mm256_loadu_si256((const __m256i *)four);
    return _mm256_cmpeq_epi32(numbers, one) | _mm256_cmpeq_epi32(numbers, other);
}

/* Few trials share a particle, so their times are compared one by one. */
static uint64_t affected(const trial_batch *batch, int k)
{
    const __m256i one = repeated(first_of(batch->pairs[k])),
                  other = repeated(second_of(batch->pairs[k]));
    const __m256i order = _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7);
    uint64_t found = 0;
#pragma GCC unroll 4
    for (int j = 0; j < BATCH; j += 16) {
        const pair *p = batch->pairs + j;
        __m256i low =
            _mm256_packs_epi32(holds_either(p, one, other), holds_either(p + 4, one, other));
        __m256i high =
            _mm256_packs_epi32(holds_either(p + 8, one, other), holds_either(p + 12, one, other));
        __m256i bytes = _mm256_permutevar8x32_epi32(_mm256_packs_epi16(low, high), order);
        uint32_t bits = (uint32_t)_mm256_movemask_epi8(bytes);
        found |= (uint64_t)_pext_u32(bits | bits >> 1, 0x55555555) << j;
    }
    uint64_t later = 0;
    for (found &= ~(UINT64_C(1) << k); found; found &= found - 1) {
        int j = __builtin_ctzll(found);
        later |= (uint64_t)(batch->time[j] > batch->time[k]) << j;
    }
    return later;
}

const trial_kernels avx2_trial_kernels = {search, search_row, unpack, draw, candidates, affected};
