#include <immintrin.h>

#include "measure/pair_scan.h"

/* The numbers of the set bits of four, a byte each, the lowest first. */
static const uint32_t SET_BITS[16] = {0,      0x00,     0x01,     0x0100,    0x02,   0x0200,
                                      0x0201, 0x020100, 0x03,     0x0300,    0x0301, 0x030100,
                                      0x0302, 0x030200, 0x030201, 0x03020100};

/* The permutation that brings the lanes of a mask to the front. */
static __m256i packing_of(unsigned mask)
{
    uint64_t upper = SET_BITS[mask >> 4] + 0x04040404;
    uint64_t lanes = SET_BITS[mask & 15] | upper << 8 * __builtin_popcount(mask & 15);
    return _mm256_cvtepu8_epi32(_mm_cvtsi64_si128((int64_t)lanes));
}

static __m256i load(const uint32_t *from)
{
    return _mm256_loadu_si256((const __m256i *)from);
}

static __m256 squared_offsets(const uint32_t *at, uint32_t origin, float unit)
{
    __m256i steps = _mm256_sub_epi32(load(at), _mm256_set1_epi32((int32_t)origin));
    __m256 offsets = _mm256_set1_ps(unit) * _mm256_cvtepi32_ps(steps);
    return offsets * offsets;
}

size_t scan_with_avx2(const pair_scan *scan, size_t i, uint32_t last_index)
{
    const pair_scan s = *scan; /* which the stores below cannot alias */
    const uint32_t *x = s.nearby.at[0], *y = s.nearby.at[1], *z = s.nearby.at[2];
    const uint32_t own[3] = {x[i], y[i], z[i]};
    size_t kept = 0;
    for (size_t j = i + 1; j < s.count; j += SCAN_LANES) {
        __m256 squares = squared_offsets(x + j, own[0], s.unit[0]) +
                         squared_offsets(y + j, own[1], s.unit[1]) +
                         squared_offsets(z + j, own[2], s.unit[2]);
        __m256i index = load(s.nearby.index + j);
        __m256i capped = _mm256_min_epu32(index, _mm256_set1_epi32((int32_t)last_index));
        __m256 wanted =
            _mm256_and_ps(_mm256_cmp_ps(squares, _mm256_set1_ps(s.reach_squared), _CMP_LT_OQ),
                          _mm256_castsi256_ps(_mm256_cmpeq_epi32(index, capped)));
        size_t in_use = s.count - j < SCAN_LANES ? s.count - j : SCAN_LANES;
        unsigned mask = _bzhi_u32((unsigned)_mm256_movemask_ps(wanted), (unsigned)in_use);
        __m256i packing = packing_of(mask);
        _mm256_storeu_ps(s.squares + kept, _mm256_permutevar8x32_ps(squares, packing));
        _mm256_storeu_si256((__m256i *)(s.partners + kept),
                            _mm256_permutevar8x32_epi32(index, packing));
        kept += (size_t)__builtin_popcount(mask);
    }
    return kept;
}
