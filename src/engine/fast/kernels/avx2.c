#include "engine/fast/kernels/x86.h"

/* Members 0 and 2 fill the halves of one register, and 1 and 3 of another, since packing the two
 * to bytes interleaves their halves. */
typedef struct {
    __m256i even, odd;
} four_values;

typedef struct {
    four_values x, y, z;
    __m256i marks;
} group;

static inline four_values four_from(const int16_t *values)
{
    const __m256i even = _mm256_setr_m128i(_mm_set1_epi16(0x0100), _mm_set1_epi16(0x0504));
    const __m256i odd = _mm256_setr_m128i(_mm_set1_epi16(0x0302), _mm_set1_epi16(0x0706));
    __m256i four = repeated(values);
    return (four_values){_mm256_shuffle_epi8(four, even), _mm256_shuffle_epi8(four, odd)};
}

static inline group group_at(member_arrays a, size_t i)
{
    return (group){four_from(a.x + i), four_from(a.y + i), four_from(a.z + i),
                   marks_of_group(a.marks + i)};
}

static inline __m256i high_squares(__m256i ones, const int16_t *others)
{
    __m256i differences = _mm256_sub_epi16(
        ones, _mm256_broadcastsi128_si256(_mm_loadu_si128((const __m128i *)others)));
    return _mm256_mulhi_epi16(differences, differences);
}

static inline __m256i within(__m256i x, __m256i y, __m256i z, member_arrays a, size_t j,
                             int16_t square)
{
    __m256i sum = _mm256_adds_epi16(high_squares(x, a.x + j), high_squares(y, a.y + j));
    sum = _mm256_adds_epi16(sum, high_squares(z, a.z + j));
    return _mm256_cmpgt_epi16(_mm256_set1_epi16((int16_t)(square + 1)), sum);
}

/* A byte of -1 stays negative only if no common mark is added to it. */
static inline uint32_t tile_pairs(group g, member_arrays a, size_t j, int16_t square)
{
    __m256i near = _mm256_packs_epi16(within(g.x.even, g.y.even, g.z.even, a, j, square),
                                      within(g.x.odd, g.y.odd, g.z.odd, a, j, square));
    return (uint32_t)_mm256_movemask_epi8(_mm256_add_epi8(near, g.marks & repeated(a.marks + j)));
}

#include "engine/fast/kernels/template.h"

const block_kernels avx2_kernels = {stream,     arrange,        find_tiles,
                                    list_pairs, sketch_members, next_hopeful};
