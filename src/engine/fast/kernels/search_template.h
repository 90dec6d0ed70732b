/* The kernels of the pair search, written once. The file that includes this first defines:
 *
 *   lanes_less(ids, id)          a bit for each of 8 successive ids that is smaller
 *   split_members(s)             fills x, y, z and ids, and may go on to a multiple of 8
 *   member_pair, pair_at(s, i)   members i and i + 1, ready to be compared
 *   window, window_at(s, j)      WINDOW successive members, likewise
 *   tile_of(pair, window, q)     a bit (search.h) for each pair in which the sum over the axes of
 *                                (difference^2 >> 16) is at most q
 *   keep_eight_tiles(s, k, end)  moves those of tiles k ... k + 7 that are not empty to `end`
 *   take_eight_pairs(s, h, end)  take_pair() for h ... h + 7
 *   square_between(one, other)   of the offsets of two sites */

static inline uint32_t rank_among(const uint32_t *ids, uint32_t count, uint32_t id)
{
    uint32_t rank = 0;
    for (; __builtin_expect(count > 8, 0); ids += 8, count -= 8)
        rank += (uint32_t)__builtin_popcount(lanes_less(ids, id));
    return rank + (uint32_t)__builtin_popcount(lanes_less(ids, id) & ~(~0U << count));
}

/* Each loop either works out places or stores to them. One that did both would keep its loads
 * waiting for the addresses of its stores. */
static void arrange(pair_search *s)
{
    const site *const gathered = s->gathered;
    const uint32_t *const first = s->first;
    uint16_t *const slots = s->slots;
    uint32_t *const ids = s->ids;
    const size_t count = s->count;
#pragma GCC unroll 4
    for (size_t g = 0; g < count; g++)
        slots[g] += (uint16_t)first[gathered[g].cell];
#pragma GCC unroll 4
    for (size_t g = 0; g < count; g++)
        ids[slots[g]] = gathered[g].id;
#pragma GCC unroll 2
    for (size_t g = 0; g < count; g++) {
        const uint32_t *cell = first + gathered[g].cell;
        slots[g] =
            (uint16_t)(cell[0] + rank_among(ids + cell[0], cell[1] - cell[0], gathered[g].id));
    }
    site *const members = s->members;
#pragma GCC unroll 4
    for (size_t g = 0; g < count; g++)
        members[slots[g]] = gathered[g];
    split_members(s);
}

/* The bits of two tiles that belong to the first n places of their window. */
#define FIRST(n)                                                                                   \
    (((1ULL << ((n) < 8 ? (n) : 8)) - 1) * 0x10100000101 |                                         \
     ((1ULL << ((n) < 8 ? 0 : (n)-8)) - 1) * 0x101000001010000)
static const uint64_t first_places[WINDOW + 1] = {
    FIRST(0), FIRST(1),  FIRST(2),  FIRST(3),  FIRST(4),  FIRST(5),  FIRST(6),  FIRST(7), FIRST(8),
    FIRST(9), FIRST(10), FIRST(11), FIRST(12), FIRST(13), FIRST(14), FIRST(15), FIRST(16)};

typedef struct {
    member_pair front, back;
    uint64_t present; /* the bits of the two tiles that belong to members of the group */
    uint32_t number;  /* of the first */
    int16_t square;
} group;

/* Of the first two tiles, only the bits `allowed` count. Empty tiles are kept for now, or else the
 * loads for the next window would wait to learn where these are stored. */
static inline size_t compare(const pair_search *s, const group *g, uint32_t from, uint32_t to,
                             uint64_t allowed, size_t count)
{
    do {
        const window others = window_at(s, from);
        allowed &= first_places[to - from < WINDOW ? to - from : WINDOW];
        const uint32_t corner = g->number << 16 | from;
        s->tiles[count] = tile_of(g->front, others, g->square) & (uint32_t)allowed;
        s->tiles[count + 1] = tile_of(g->back, others, g->square) & (uint32_t)(allowed >> 32);
        s->corners[count] = corner;
        s->corners[count + 1] = corner + (2 << 16);
        count += 2;
        allowed = g->present;
        from += WINDOW;
    } while (__builtin_expect(from < to, 0));
    return count;
}

/* The members of a column in its cells low ... high - 1, and the columns that they meet. */
typedef struct {
    uint32_t column; /* the number of its first cell */
    uint32_t low, high;
    uint32_t top; /* they meet the cells below this */
    bool meets_itself;
    uint32_t others[4], other_count; /* likewise by their first cells */
} stretch;

static inline size_t search_stretch(const pair_search *s, const stretch *t, size_t count)
{
    static const uint64_t present[GROUP + 1] = {0, 0xff00ff, 0xffffffff, 0xff00ffffffffff, ~0ULL};
    const uint64_t later_ones = 0xfffff8fcfffffeff; /* in a window that starts after the first */
    const uint32_t *const first = s->first, near = s->grid->cells_in_reach;
    const int16_t square = (int16_t)(s->grid->reach * s->grid->reach >> 16);
    for (uint32_t i = first[t->column + t->low], end = first[t->column + t->high]; i < end;
         i += GROUP) {
        uint32_t size = end - i < GROUP ? end - i : GROUP;
        uint32_t low = s->members[i].cell - t->column;
        uint32_t high = s->members[i + size - 1].cell - t->column;
        uint32_t from = low > near ? low - near : 0;
        uint32_t to = high + near + 1 < t->top ? high + near + 1 : t->top;
        const group g = {pair_at(s, i), pair_at(s, i + 2), present[size], i, square};
        if (t->meets_itself)
            count = compare(s, &g, i + 1, first[t->column + to], g.present & later_ones, count);
        for (uint32_t k = 0; k < t->other_count; k++)
            count = compare(s, &g, first[t->others[k] + from], first[t->others[k] + to], g.present,
                            count);
    }
    return count;
}

/* A column meets itself and four of its eight neighbours. A pair that lies wholly in the halo along
 * any axis belongs to another block. */
__attribute__((flatten)) static void find_tiles(pair_search *search)
{
    const block_grid grid = *search->grid;
    pair_search s = *search; /* local copies, which the compiler can see that no store changes */
    s.grid = &grid;
    const uint32_t row = grid.stride[0], height = grid.stride[1], inside = grid.cells[2];
    size_t count = 0;
    for (uint32_t x = 0; x < grid.cells[0]; x++)
        for (uint32_t y = 0; y <= grid.cells[1]; y++) {
            uint32_t column = x * row + y * height;
            bool own = y < grid.cells[1];
            stretch t = {column, 0, inside, .top = height, .meets_itself = own};
            if (y > 0)
                t.others[t.other_count++] = column + row - height;
            if (own) {
                t.others[t.other_count++] = column + row;
                t.others[t.other_count++] = column + row + height;
                t.others[t.other_count++] = column + height;
            }
            count = search_stretch(&s, &t, count);
            t.low = t.top = inside;
            t.high = height;
            t.meets_itself = false;
            count = search_stretch(&s, &t, count);
        }
    search->tile_count = count;
}

static void list_pairs(pair_search *search)
{
    const pair_search s = *search;
    size_t head = 0, tail = 0;
    memset(s.tiles + s.tile_count, 0, 8 * sizeof *s.tiles);
    for (size_t k = 0; k < s.tile_count; k += 8)
        tail = keep_eight_tiles(&s, k, tail);
    for (; head + 8 <= tail; head += 8)
        tail = take_eight_pairs(&s, head, tail);
    for (; head < tail; head++)
        tail = take_pair(&s, head, tail);
    search->pair_count = tail;
}

static void bin_pairs(const pair_search *s, const ceiling_table *ceilings, uint8_t *restrict bins,
                      uint32_t *restrict counts)
{
    const site *const members = s->members;
    const uint32_t *const pairs = s->pairs, shift = ceilings->square_shift;
#pragma GCC unroll 4
    for (size_t k = 0, count = s->pair_count; k < count; k++) {
        uint32_t square =
            square_between(&members[pairs[k] >> 16], &members[pairs[k] & 0xffff]) >> shift;
        uint8_t bin = ceilings->bin_of_square[square < SQUARE_BINS ? square : SQUARE_BINS - 1];
        counts[bins[k] = bin]++;
    }
}
