/* The kernels for AVX2. */
#include <immintrin.h>

#include "engine/fast/block.h"

static inline __m256d lanes_of(vec v)
{
    return _mm256_setr_pd(v.x, v.y, v.z, 0);
}

static inline __m128i words_of(const uint32_t n[3])
{
    return _mm_setr_epi32((int)n[0], (int)n[1], (int)n[2], 0);
}

/* The fourth lane would hold the id, which is no fit number. */
static inline __m256d velocity_of(const particle *p)
{
    const double *start = (const double *)((const char *)p + offsetof(particle, velocity));
    return _mm256_blend_pd(_mm256_loadu_pd(start), _mm256_setzero_pd(), 8);
}

/* The grid, as grid_locate() uses it, with an axis to a lane. */
typedef struct {
    __m256d to_fraction, shift;
    __m256i across;
    __m128i parts, beyond_rim, corner, wrap, last_seen, stride;
} locator;

static inline locator locator_of(const block_grid *g)
{
    return (locator){
        .to_fraction = lanes_of(g->to_fraction),
        .shift = 0x1p52 + lanes_of(vec_of(g->shift[0], g->shift[1], g->shift[2])),
        .across = _mm256_cvtepu32_epi64(words_of(g->across)),
        .parts = _mm_setr_epi16((short)g->width[0], (short)g->width[1], (short)g->width[2], 0,
                                (short)g->bins, (short)g->rows, 0, 0),
        .beyond_rim = _mm_add_epi32(words_of(g->rim), _mm_set1_epi32(1)),
        .corner = words_of(g->corner),
        .wrap = words_of(g->across),
        .last_seen = _mm_sub_epi32(words_of(g->seen), _mm_setr_epi32(1, 1, 1, 0)),
        .stride = words_of((uint32_t[]){g->seen[1] * g->seen[2] * RIMS, g->seen[2] * RIMS, RIMS})};
}

static inline void locate(const locator *g, __m256d position, uint32_t id, site *s)
{
    __m256i coordinates =
        _mm256_mul_epu32((__m256i)(position * g->to_fraction + g->shift), g->across);
    __m256i halves =
        _mm256_permutevar8x32_epi32(coordinates, _mm256_setr_epi32(0, 2, 4, 6, 1, 3, 5, 7));

    /* The offsets along x, y and z, and then the bin and the row, which become a byte each. */
    const __m128i spread = _mm_setr_epi8(2, 3, 6, 7, 10, 11, -1, -1, 6, 7, 2, 3, -1, -1, -1, -1);
    const __m128i pack = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 8, 10, -1, -1, -1, -1, -1, -1, -1, -1);
    __m128i parts =
        _mm_mulhi_epu16(_mm_shuffle_epi8(_mm256_castsi256_si128(halves), spread), g->parts);
    _mm_storel_epi64((__m128i *)s, _mm_shuffle_epi8(parts, pack));

    __m128i at = _mm_sub_epi32(_mm256_extracti128_si256(halves, 1), g->corner);
    at = _mm_min_epu32(at, _mm_add_epi32(at, g->wrap));
    __m128i rims =
        _mm_cmpgt_epi32(g->beyond_rim, _mm_cvtepu16_epi32(parts)) & _mm_setr_epi32(1, 2, 4, 0);
    __m128i unseen = _mm_cmpgt_epi32(at, g->last_seen) & _mm_set1_epi32(UNSEEN);
    __m128i terms = _mm_mullo_epi32(at, g->stride) | rims | unseen;
    terms = _mm_add_epi32(terms, _mm_shuffle_epi32(terms, 0x4e));
    terms = _mm_add_epi32(terms, _mm_shuffle_epi32(terms, 0xb1));
    s->bucket = (uint32_t)_mm_cvtsi128_si32(terms);
    s->id = id;
}

/* Free flight that stays inside the box is done here, and anything else the plain way. */
static void stream(const world *w, double step, const block_grid *grid, particle *particles,
                   size_t count, site *sites, ledger *received)
{
    const locator g = locator_of(grid);
    const __m256d dt = _mm256_set1_pd(step), side = lanes_of(w->box.side);
    const bool free_flight = !w->flow.active;
    for (particle *p = particles; p < particles + count; p++) {
        __m256d start = _mm256_loadu_pd((double *)p);
        __m256d end = _mm256_blend_pd(start + dt * velocity_of(p), start, 8);
        __m256d inside = _mm256_andnot_pd(end, _mm256_cmp_pd(end, side, _CMP_LT_OQ));
        if (__builtin_expect(free_flight && !p->flown && (_mm256_movemask_pd(inside) & 7) == 7,
                             1)) {
            _mm256_storeu_pd((double *)p, end);
        } else {
            stream_particle(w, p, step, received);
            end = lanes_of(p->position);
        }
        locate(&g, end, p->id, sites++);
    }
}

static inline uint32_t lanes_less(const uint32_t *ids, uint32_t id)
{
    __m256i others = _mm256_loadu_si256((const __m256i *)ids);
    return (uint32_t)_mm256_movemask_ps(
        (__m256)_mm256_cmpgt_epi32(_mm256_set1_epi32((int)id), others));
}

/* The first four words of two sites, interleaved. */
static inline __m128i two_sites(const member *s)
{
    return _mm_unpacklo_epi16(_mm_loadu_si128((const __m128i *)s),
                              _mm_loadu_si128((const __m128i *)(s + 1)));
}

static inline void split_members(const member *members, size_t count, member_arrays a)
{
    for (size_t m = 0; m < count; m += LANES) {
        __m128i first = two_sites(members + m), second = two_sites(members + m + 2);
        __m128i third = two_sites(members + m + 4), fourth = two_sites(members + m + 6);
        __m128i xy = _mm_unpacklo_epi32(first, second), next_xy = _mm_unpacklo_epi32(third, fourth);
        __m128i zb = _mm_unpackhi_epi32(first, second), next_zb = _mm_unpackhi_epi32(third, fourth);
        __m128i marks = _mm_srli_epi16(_mm_unpackhi_epi64(zb, next_zb), MARK_SHIFT);
        _mm_storeu_si128((__m128i *)(a.x + m), _mm_unpacklo_epi64(xy, next_xy));
        _mm_storeu_si128((__m128i *)(a.y + m), _mm_unpackhi_epi64(xy, next_xy));
        _mm_storeu_si128((__m128i *)(a.z + m), _mm_unpacklo_epi64(zb, next_zb));
        _mm_storel_epi64((__m128i *)(a.marks + m), _mm_packus_epi16(marks, marks));
    }
}

/* Eight bytes, four times over. */
static inline __m256i repeated(const void *bytes)
{
    return _mm256_broadcastq_epi64(_mm_loadl_epi64(bytes));
}

/* The marks of a group as the first of a pair, each LANES times over. */
static inline __m256i marks_of_group(const uint8_t *marks)
{
    const long long each = 0x0101010101010101;
    return _mm256_shuffle_epi8(repeated(marks), _mm256_setr_epi64x(0, each, 2 * each, 3 * each)) ^
           _mm256_set1_epi8(REAL | BLANK);
}

static inline float quantise_member(member *m, const particle *p, vec frame, float scale)
{
    __m128 v = _mm256_cvtpd_ps(velocity_of(p) - lanes_of(frame)), squares = v * v;
    __m128i whole = _mm_cvttps_epi32(v * scale);
    __m128i words = _mm_slli_si128(_mm_packs_epi32(whole, whole), offsetof(quantised, velocity));
    _mm_storeu_si128((__m128i *)m, _mm_blend_epi16(_mm_loadu_si128((__m128i *)m), words, 0x38));
    return squares[0] + squares[1] + squares[2];
}

/* (x y, x y, z 0, z 0) times (x y, vx vy, z 0, vz 0), added in twos and then by halves. */
static inline pair_dots dots_between(const member *one, const member *other)
{
    const __m128i left = _mm_setr_epi8(0, 1, 2, 3, 0, 1, 2, 3, 4, 5, -1, -1, 4, 5, -1, -1);
    const __m128i right = _mm_setr_epi8(0, 1, 2, 3, 6, 7, 8, 9, 4, 5, -1, -1, 10, 11, -1, -1);
    __m128i apart = _mm_sub_epi16(_mm_loadu_si128((const __m128i *)one),
                                  _mm_loadu_si128((const __m128i *)other));
    __m128i sums = _mm_madd_epi16(_mm_shuffle_epi8(apart, left), _mm_shuffle_epi8(apart, right));
    long long both = _mm_cvtsi128_si64(_mm_add_epi32(sums, _mm_unpackhi_epi64(sums, sums)));
    return (pair_dots){(int32_t)both, (int32_t)(both >> 32)};
}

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

const block_kernels avx2_kernels = {stream,     arrange,          find_tiles,
                                    list_pairs, quantise_members, next_candidate};
