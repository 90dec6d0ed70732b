#include <immintrin.h>

#include "engine/fast/block.h"

typedef struct {
    __m256 x[2], y[2], z[2];
} tile;

static inline tile tile_load(const block *b, uint32_t first)
{
    const float *x = b->x + first, *y = b->y + first, *z = b->z + first;
    return (tile){{_mm256_loadu_ps(x), _mm256_loadu_ps(x + 8)},
                  {_mm256_loadu_ps(y), _mm256_loadu_ps(y + 8)},
                  {_mm256_loadu_ps(z), _mm256_loadu_ps(z + 8)}};
}

static inline unsigned below(__m256 values, float limit)
{
    return (unsigned)_mm256_movemask_ps(_mm256_cmp_ps(values, _mm256_set1_ps(limit), _CMP_LT_OQ));
}

static inline __m256 squares(__m256 dx, __m256 dy, __m256 dz)
{
    return dx * dx + dy * dy + dz * dz;
}

static inline unsigned lanes_within(tile t, float x, float y, float z, float square)
{
    return below(squares(t.x[0] - x, t.y[0] - y, t.z[0] - z), square) |
           below(squares(t.x[1] - x, t.y[1] - y, t.z[1] - z), square) << 8;
}

static inline unsigned lanes_under(tile t, float z)
{
    return below(t.z[0], z) | below(t.z[1], z) << 8;
}

static inline unsigned eight_less(const uint32_t *ids, uint32_t id)
{
    __m256i others = _mm256_loadu_si256((const __m256i *)ids);
    return (unsigned)_mm256_movemask_ps(
        (__m256)_mm256_cmpgt_epi32(_mm256_set1_epi32((int)id), others));
}

static inline unsigned lanes_less(const uint32_t *ids, uint32_t id)
{
    return eight_less(ids, id) | eight_less(ids + 8, id) << 8;
}

/* Nearly every tile has three partners or fewer, and they are written without a branch. */
static inline uint32_t *append_lanes(uint32_t *out, unsigned lanes, uint32_t base)
{
    uint32_t *end = out + __builtin_popcount(lanes);
    do {
#pragma GCC unroll 3
        for (int k = 0; k < 3; k++) {
            *out++ = base + _tzcnt_u32(lanes);
            lanes &= lanes - 1;
        }
    } while (lanes);
    return end;
}

#include "engine/fast/kernels/template.h"

const block_kernels avx2_kernels = {arrange, find_pairs};
