/* The loops of portable.c, eight at a time. */
#include <immintrin.h>
#include <string.h>

#include "engine/exact/trials/kernels.h"

static inline __m256i repeated(uint32_t word)
{
    return _mm256_set1_epi32((int)word);
}

typedef struct {
    __m256i at[3], weight[3], limit, number;
} lanes_probe;

static inline lanes_probe lanes_probe_of(const row_grid *grid, probe p)
{
    lanes_probe lanes = {.limit = _mm256_set1_epi16(p.limit), .number = repeated(p.number)};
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

/* The order in `set_bits` is that which the interleaving of each half undoes. */
static inline pair *write_pairs(const row_grid *grid, lanes_probe p, size_t from, size_t mask,
                                pair *out)
{
    __m256i lanes = _mm256_cvtepu8_epi32(_mm_loadl_epi64((const __m128i *)grid->set_bits[mask]));
    __m256i others = _mm256_permutevar8x32_epi32(
        _mm256_loadu_si256((const __m256i *)(grid->number + from)), lanes);
    _mm256_storeu_si256((__m256i *)out, _mm256_unpacklo_epi32(others, p.number));
    _mm256_storeu_si256((__m256i *)out + 1, _mm256_unpackhi_epi32(others, p.number));
    return out + _mm_popcnt_u64(mask);
}

static inline uint32_t lanes_near(const row_grid *grid, lanes_probe p, size_t from, size_t count)
{
    __m256i sum =
        _mm256_add_epi16(weighted_squares(grid, p, from, 0), weighted_squares(grid, p, from, 1));
    __m256i far =
        _mm256_cmpgt_epi16(_mm256_add_epi16(sum, weighted_squares(grid, p, from, 2)), p.limit);
    __m128i bytes = _mm_packs_epi16(_mm256_castsi256_si128(far), _mm256_extracti128_si256(far, 1));
    return _bzhi_u32(~(uint32_t)_mm_movemask_epi8(bytes), (uint32_t)count);
}

static inline pair *write_lanes(const row_grid *grid, lanes_probe p, size_t from, uint32_t near,
                                pair *out)
{
    return write_pairs(grid, p, from + 8, near >> 8, write_pairs(grid, p, from, near & 0xff, out));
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

static inline floats multiply_add(floats a, floats b, floats c)
{
    return _mm256_fmadd_ps(a, b, c);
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

/* The offsets are in units of 8 bytes, which an address can be scaled by. */
static inline __m256 difference(const rounded_particle *particles, const uint32_t offsets[2])
{
    const uint64_t *start = (const uint64_t *)particles;
    return _mm256_load_ps((const float *)(start + offsets[1])) -
           _mm256_load_ps((const float *)(start + offsets[0]));
}

/* A transposition of four pairs leaves the positions in the lower half, and the velocities above.
 */
static inline void subtract_four(const rounded_particle *particles, const uint32_t *offsets,
                                 size_t lane, differences *out)
{
    __m256 a = difference(particles, offsets), b = difference(particles, offsets + 2);
    __m256 c = difference(particles, offsets + 4), d = difference(particles, offsets + 6);
    __m256 xy = _mm256_unpacklo_ps(a, b), next_xy = _mm256_unpacklo_ps(c, d);
    __m256 z = _mm256_unpackhi_ps(a, b), next_z = _mm256_unpackhi_ps(c, d);
    __m256 along[3] = {_mm256_shuffle_ps(xy, next_xy, 0x44), _mm256_shuffle_ps(xy, next_xy, 0xee),
                       _mm256_shuffle_ps(z, next_z, 0x44)};
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++)
        _mm256_storeu2_m128((float *)&out->velocity[axis] + lane,
                            (float *)&out->position[axis] + lane, along[axis]);
}

static inline void subtract_pairs(const rounded_particle *particles, const pair *p,
                                  differences *out)
{
    _Static_assert(sizeof *particles == sizeof(uint64_t) << 2, "the shift below");
    uint32_t offsets[2 * BATCH];
#pragma GCC unroll 16
    for (size_t k = 0; k < BATCH; k += 4)
        _mm256_storeu_si256((__m256i *)(offsets + 2 * k),
                            _mm256_slli_epi32(_mm256_loadu_si256((const __m256i *)(p + k)), 2));
    for (size_t k = 0; k < BATCH; k += 8, out++) {
        subtract_four(particles, offsets + 2 * k, 0, out);
        subtract_four(particles, offsets + 2 * k + 8, 4, out);
    }
}

#include "engine/exact/trials/template.h"

static inline __m256i holds_either(const pair *four, __m256i one, __m256i other)
{
    __m256i numbers = _mm256_loadu_si256((const __m256i *)four);
    return _mm256_cmpeq_epi32(numbers, one) | _mm256_cmpeq_epi32(numbers, other);
}

static uint64_t sharing(const trial_batch *batch, pair two)
{
    const __m256i one = repeated(first_of(two)), other = repeated(second_of(two));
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
    return found;
}

const trial_kernels avx2_trial_kernels = {search, search_row, draw, candidates, sharing};
