/* What search_template.h needs, in AVX2. */

static inline uint32_t lanes_less(const uint32_t *ids, uint32_t id)
{
    __m256i others = _mm256_loadu_si256((const __m256i *)ids);
    return (uint32_t)_mm256_movemask_ps(
        (__m256)_mm256_cmpgt_epi32(_mm256_set1_epi32((int)id), others));
}

/* Sites 0 and 4. */
static inline __m256i two_sites(const site *s)
{
    return _mm256_loadu2_m128i((const __m128i *)(s + 4), (const __m128i *)s);
}

static inline void split_members(const pair_search *s)
{
    for (size_t m = 0; m < s->count; m += 8) {
        __m256i a = two_sites(s->members + m), b = two_sites(s->members + m + 1);
        __m256i c = two_sites(s->members + m + 2), d = two_sites(s->members + m + 3);
        __m256i ab = _mm256_unpacklo_epi16(a, b), cd = _mm256_unpacklo_epi16(c, d);
        __m256i xy = _mm256_permute4x64_epi64(_mm256_unpacklo_epi32(ab, cd), 0xd8);
        __m256i z = _mm256_permute4x64_epi64(_mm256_unpackhi_epi32(ab, cd), 0xd8);
        _mm256_storeu2_m128i((__m128i *)(s->y + m), (__m128i *)(s->x + m), xy);
        _mm_storeu_si128((__m128i *)(s->z + m), _mm256_castsi256_si128(z));
        _mm256_storeu_si256(
            (__m256i *)(s->ids + m),
            _mm256_unpackhi_epi64(_mm256_unpackhi_epi32(a, b), _mm256_unpackhi_epi32(c, d)));
    }
}

typedef struct {
    __m256i x, y, z;
} window;

typedef struct {
    window first, second; /* each is one member, WINDOW times over */
} member_pair;

static inline window repeated(const pair_search *s, size_t i)
{
    return (window){_mm256_set1_epi16(s->x[i]), _mm256_set1_epi16(s->y[i]),
                    _mm256_set1_epi16(s->z[i])};
}

static inline member_pair pair_at(const pair_search *s, size_t i)
{
    return (member_pair){repeated(s, i), repeated(s, i + 1)};
}

static inline window window_at(const pair_search *s, size_t j)
{
    return (window){_mm256_loadu_si256((const __m256i *)(s->x + j)),
                    _mm256_loadu_si256((const __m256i *)(s->y + j)),
                    _mm256_loadu_si256((const __m256i *)(s->z + j))};
}

static inline __m256i high_squares(__m256i one, __m256i other)
{
    __m256i difference = _mm256_sub_epi16(one, other);
    return _mm256_mulhi_epi16(difference, difference);
}

/* Negative where the pair is within reach. */
static inline __m256i excess(window a, window b, int16_t square)
{
    __m256i sum = _mm256_add_epi16(high_squares(a.x, b.x), _mm256_set1_epi16((int16_t)~square));
    return _mm256_adds_epi16(sum, _mm256_add_epi16(high_squares(a.y, b.y), high_squares(a.z, b.z)));
}

static inline uint32_t tile_of(member_pair pair, window others, int16_t square)
{
    return (uint32_t)_mm256_movemask_epi8(_mm256_packs_epi16(excess(pair.first, others, square),
                                                             excess(pair.second, others, square)));
}

static inline uint32_t square_between(const site *one, const site *other)
{
    __m128i apart = _mm_sub_epi16(_mm_loadl_epi64((const __m128i *)one),
                                  _mm_loadl_epi64((const __m128i *)other));
    apart = _mm_slli_epi64(apart, 16); /* without the cell */
    uint64_t halves = (uint64_t)_mm_cvtsi128_si64(_mm_madd_epi16(apart, apart));
    return (uint32_t)halves + (uint32_t)(halves >> 32);
}

/* Entry m has a nibble for each bit that is set in m: its position. */
#define LOW(m, bit) ((m) & ((1 << (bit)) - 1))
#define ONES(m) (((m)*0x08040201U >> 3 & 0x11111111U) * 0x11111111U >> 28)
#define NIBBLE(m, bit) (((m) >> (bit)&1U) * (bit) << 4 * ONES(LOW(m, bit)))
#define ENTRY(m)                                                                                   \
    (NIBBLE(m, 1) | NIBBLE(m, 2) | NIBBLE(m, 3) | NIBBLE(m, 4) | NIBBLE(m, 5) | NIBBLE(m, 6) |     \
     NIBBLE(m, 7))
#define FOUR(m) ENTRY(m), ENTRY((m) + 1), ENTRY((m) + 2), ENTRY((m) + 3)
#define SIXTEEN(m) FOUR(m), FOUR((m) + 4), FOUR((m) + 8), FOUR((m) + 12)
#define SIXTY_FOUR(m) SIXTEEN(m), SIXTEEN((m) + 16), SIXTEEN((m) + 32), SIXTEEN((m) + 48)
static const uint32_t set_bits[256] = {SIXTY_FOUR(0), SIXTY_FOUR(64), SIXTY_FOUR(128),
                                       SIXTY_FOUR(192)};

static inline words eight_from(const uint32_t *values)
{
    return (words)_mm256_loadu_si256((const __m256i *)values);
}

static inline size_t append_tiles(const pair_search *s, words tiles, words corners, size_t tail)
{
    uint32_t kept = mask_of(tiles == 0) ^ 0xff;
    __m256i order =
        (__m256i)(((words){0} + set_bits[kept]) >> (words){0, 4, 8, 12, 16, 20, 24, 28});
    _mm256_storeu_si256((__m256i *)(s->tiles + tail),
                        _mm256_permutevar8x32_epi32((__m256i)tiles, order));
    _mm256_storeu_si256((__m256i *)(s->corners + tail),
                        _mm256_permutevar8x32_epi32((__m256i)corners, order));
    return tail + (size_t)__builtin_popcount(kept);
}

static inline size_t keep_eight_tiles(const pair_search *s, size_t from, size_t tail)
{
    return append_tiles(s, eight_from(s->tiles + from), eight_from(s->corners + from), tail);
}

/* The position of a tile's lowest bit is in the exponent of that bit as a float. */
static inline size_t take_eight_pairs(const pair_search *s, size_t head, size_t tail)
{
    words tiles = eight_from(s->tiles + head), corners = eight_from(s->corners + head);
    words rest = tiles & (tiles - 1);
    words bit = ((words)_mm256_cvtepi32_ps((__m256i)(tiles ^ rest)) >> 23) + 1;
    words pairs = corners + ((bit & 8) << 13 | (bit & 16) >> 1 | (bit & 7));
    _mm256_storeu_si256((__m256i *)(s->pairs + head), (__m256i)pairs);
    return append_tiles(s, rest, corners, tail);
}
