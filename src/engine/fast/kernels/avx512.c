#include "engine/fast/kernels/x86.h"

/* Each member fills a quarter of a register, so that one operation serves a whole tile. */
typedef struct {
    __m512i x, y, z;
    __m256i marks;
} group;

static inline __m512i four_from(const int16_t *values)
{
    const long long each = 0x0001000100010001;
    const __m512i which =
        _mm512_setr_epi64(0, 0, each, each, 2 * each, 2 * each, 3 * each, 3 * each);
    return _mm512_permutexvar_epi16(
        which, _mm512_broadcastq_epi64(_mm_loadl_epi64((const __m128i *)values)));
}

static inline group group_at(member_arrays a, size_t i)
{
    return (group){four_from(a.x + i), four_from(a.y + i), four_from(a.z + i),
                   marks_of_group(a.marks + i)};
}

static inline __m512i high_squares(__m512i ones, const int16_t *others)
{
    __m512i differences =
        _mm512_sub_epi16(ones, _mm512_broadcast_i32x4(_mm_loadu_si128((const __m128i *)others)));
    return _mm512_mulhi_epi16(differences, differences);
}

static inline uint32_t tile_pairs(group g, member_arrays a, size_t j, int16_t square)
{
    __m512i sum = _mm512_adds_epi16(high_squares(g.x, a.x + j), high_squares(g.y, a.y + j));
    sum = _mm512_adds_epi16(sum, high_squares(g.z, a.z + j));
    __mmask32 allowed = _mm256_testn_epi8_mask(g.marks, repeated(a.marks + j));
    return _mm512_mask_cmple_epi16_mask(allowed, sum, _mm512_set1_epi16(square));
}

#include "engine/fast/kernels/template.h"

const block_kernels avx512_kernels = {stream,     arrange,          find_tiles,
                                      list_pairs, quantise_members, next_candidate};
