#include <immintrin.h>

#include "engine/fast/block.h"

typedef struct {
    __m512 x, y, z;
} tile;

static inline tile tile_load(const block *b, uint32_t first)
{
    return (tile){_mm512_loadu_ps(b->x + first), _mm512_loadu_ps(b->y + first),
                  _mm512_loadu_ps(b->z + first)};
}

static inline unsigned lanes_within(tile t, float x, float y, float z, float square)
{
    __m512 dx = t.x - x, dy = t.y - y, dz = t.z - z;
    return _mm512_cmp_ps_mask(dx * dx + dy * dy + dz * dz, _mm512_set1_ps(square), _CMP_LT_OQ);
}

static inline unsigned lanes_under(tile t, float z)
{
    return _mm512_cmp_ps_mask(t.z, _mm512_set1_ps(z), _CMP_LT_OQ);
}

static inline unsigned lanes_less(const uint32_t *ids, uint32_t id)
{
    return _mm512_cmplt_epi32_mask(_mm512_loadu_si512(ids), _mm512_set1_epi32((int)id));
}

/* Compressing in a register and storing all of it is far faster on some processors than the
 * instruction that does both. */
static inline uint32_t *append_lanes(uint32_t *out, unsigned lanes, uint32_t base)
{
    __m512i numbers = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    __m512i pairs = _mm512_add_epi32(numbers, _mm512_set1_epi32((int)base));
    _mm512_storeu_si512(out, _mm512_mask_compress_epi32(pairs, (__mmask16)lanes, pairs));
    return out + __builtin_popcount(lanes);
}

#include "engine/fast/kernels/template.h"

const block_kernels avx512_kernels = {arrange, find_pairs};
