/* The block's kernels, written once. The file that includes this first defines:
 *
 *   lanes_less(ids, id)         a bit for each of LANES successive ids that is smaller
 *   split_members(m, count, a)  fills the arrays, and may go on to a multiple of LANES
 *   group, group_at(a, i)       GROUP successive members, ready to be compared
 *   tile_pairs(group, a, j, s)  bit LANES * m + k is set if member m of the group and member j + k
 *                               may make a pair (block.h), and lie within reach: that is, the sum
 *                               over the axes of (difference^2 >> 16) is at most s
 *   quantise_member(m, p, ...)    as quantise_velocity() does
 *   dots_between(one, other)    of two quantised members */

enum { BIN_BITS = (1 << MARK_SHIFT) - 1 };

static inline uint32_t rank_among(const uint32_t *ids, uint32_t count, uint32_t id)
{
    uint32_t rank = 0;
    for (; __builtin_expect(count > LANES, 0); ids += LANES, count -= LANES)
        rank += (uint32_t)__builtin_popcount(lanes_less(ids, id));
    return rank + (uint32_t)__builtin_popcount(lanes_less(ids, id) & ~(~0U << count));
}

/* Each loop either works out places or stores to them. One that did both would keep its loads
 * waiting for the addresses of its stores. */
static void arrange(block *b)
{
    const site *const gathered = b->gathered;
    const uint32_t *const first = b->first;
    uint16_t *const slots = b->slots;
    uint32_t *const ids = b->ids;
    const size_t count = b->count;
#pragma GCC unroll 4
    for (size_t r = 0; r < count; r++)
        slots[r] += (uint16_t)first[gathered[r].bin & BIN_BITS];
#pragma GCC unroll 4
    for (size_t r = 0; r < count; r++)
        ids[slots[r]] = gathered[r].id;
#pragma GCC unroll 2
    for (size_t r = 0; r < count; r++) {
        const uint32_t *bin = first + (gathered[r].bin & BIN_BITS);
        slots[r] = (uint16_t)(bin[0] + rank_among(ids + bin[0], bin[1] - bin[0], gathered[r].id));
    }
    member *const members = b->members;
#pragma GCC unroll 4
    for (size_t r = 0; r < count; r++)
        members[slots[r]].site = gathered[r];
    for (uint32_t row = 0; row < b->rows; row++)
        for (uint32_t k = 0, blank = row_end(b, row); k < LANES; k++)
            members[blank + k].site = (site){.bin = BLANK_MARKS << MARK_SHIFT};
    split_members(members, row_end(b, b->rows - 1) + LANES, b->arrays);
}

/* Keeps the tiles that hold any pair, without a branch. Of the first, only `allowed` count. */
static inline uint64_t *sweep(member_arrays a, group g, uint32_t i, uint32_t from, uint32_t to,
                              uint32_t allowed, int16_t square, uint64_t *out)
{
    uint64_t corner = (uint64_t)(i << 16 | from) << 32;
    for (size_t j = from; j < to; j += LANES, corner += (uint64_t)LANES << 32, allowed = ~0U) {
        uint32_t pairs = tile_pairs(g, a, j, square) & allowed;
        *out = corner | pairs;
        out += pairs != 0;
    }
    return out;
}

/* Each group meets the members after it in its own row, and those on both sides in the next. The
 * search needs no memory, so the particles are fetched meanwhile, a little faster than it goes. */
static void find_tiles(block *b, const particle *particles)
{
    const uint32_t later_ones = 0xf8fcfeff; /* when the lanes start just after the group's first */
    const member_arrays a = b->arrays;
    const member *const members = b->members;
    const uint32_t bins = b->bins, near = b->grid->bins_in_reach;
    const int16_t square = (int16_t)(b->grid->reach * b->grid->reach >> 16);
    const member *wanted = members, *const last = members + row_end(b, b->rows - 1);
    uint64_t *out = b->tiles;
    for (uint32_t row = 0; row + 1 < b->rows; row++) {
        const uint32_t *here = b->first + (size_t)row * ROW_STRIDE, *next = here + ROW_STRIDE;
        for (uint32_t i = here[0], end = here[bins]; i < end; i += GROUP) {
            uint32_t low = members[i].site.bin % ROW_STRIDE;
            uint32_t high = members[(i + GROUP < end ? i + GROUP : end) - 1].site.bin % ROW_STRIDE;
            uint32_t from = low > near ? low - near : 0;
            uint32_t to = high + near + 1 < bins ? high + near + 1 : bins;
            if (wanted < last) {
#pragma GCC unroll 5
                for (int k = 0; k < GROUP + 1; k++)
                    __builtin_prefetch(&particles[wanted++->site.index]);
            }
            const group g = group_at(a, i);
            out = sweep(a, g, i, i + 1, here[to], later_ones, square, out);
            out = sweep(a, g, i, next[from], next[to], ~0U, square, out);
        }
    }
    b->tile_count = (size_t)(out - b->tiles);
}

/* A tile gives up one pair, and joins the end of the queue if it has more. No branch depends on
 * how many it has. */
static void list_pairs(block *b)
{
    static const uint32_t from_corner[GROUP * LANES] = {
        0x00000, 0x00001, 0x00002, 0x00003, 0x00004, 0x00005, 0x00006, 0x00007,
        0x10000, 0x10001, 0x10002, 0x10003, 0x10004, 0x10005, 0x10006, 0x10007,
        0x20000, 0x20001, 0x20002, 0x20003, 0x20004, 0x20005, 0x20006, 0x20007,
        0x30000, 0x30001, 0x30002, 0x30003, 0x30004, 0x30005, 0x30006, 0x30007};
    uint64_t *const tiles = b->tiles;
    uint32_t *const pairs = b->pairs;
    size_t head = 0, tail = b->tile_count;
    while (head < tail)
#pragma GCC unroll 4
        for (size_t end = tail; head < end; head++) {
            uint64_t tile = tiles[head];
            pairs[head] = (uint32_t)(tile >> 32) + from_corner[__builtin_ctzll(tile)];
            tiles[tail] = tile &= tile - 1;
            tail += (uint32_t)tile != 0;
        }
    b->pair_count = tail;
}

static float quantise_members(block *b, const particle *particles, vec frame, float scale)
{
    member *const members = b->members;
    float fastest = 0;
    for (uint32_t row = 0; row < b->rows; row++)
        for (member *m = members + row_start(b, row), *end = members + row_end(b, row); m < end;
             m++) {
            float square = quantise_member(m, &particles[m->quantised.index], frame, scale);
            fastest = square > fastest ? square : fastest;
        }
    return fastest;
}

/* A trial succeeds if the closing speed beats its share of the bound. Both sides are multiplied by
 * the distance, and squared. */
static bool next_candidate(const block *b, prefilter *s, uint64_t *bits)
{
    const member *const members = b->members;
    const uint32_t *const pairs = b->pairs, pair_count = (uint32_t)b->pair_count;
    const int64_t slack = s->slack;
    const uint32_t bound = s->bound;
    random_stream stream = *s->stream;
    uint64_t left = s->left;
    bool found = false;
    while (left > 0) {
        left--;
        uint64_t trial = random_bits(&stream);
        uint32_t pair = pairs[scale_bits((uint32_t)(trial >> 32), pair_count)];
        pair_dots dots = dots_between(&members[pair >> 16], &members[pair & 0xffff]);
        int64_t approach = slack - dots.receding, to_beat = scale_bits((uint32_t)trial, bound);
        if (__builtin_expect(
                (approach > 0 ? approach : 0) * approach > to_beat * to_beat * dots.square, 0)) {
            *bits = trial;
            found = true;
            break;
        }
    }
    *s->stream = stream;
    s->left = left;
    return found;
}
