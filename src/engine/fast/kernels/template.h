/* The vector kernels, written once. The file that includes this first defines, for sets of LANES
 * lanes given as the bits of an unsigned:
 *
 *   tile                                  LANES successive members' coordinates
 *   tile_load(b, first)
 *   lanes_within(tile, x, y, z, square)   those whose squared distance from a point is less
 *   lanes_under(tile, z)                  those with a smaller z
 *   lanes_less(ids, id)                   those of LANES successive ids that are smaller
 *   append_lanes(out, lanes, base)        writes base + lane for each; returns the new end
 *
 * Each rounds as dx * dx + dy * dy + dz * dz does, so that all list the same pairs. */

static inline unsigned first_lanes(uint32_t count)
{
    return (1U << (count < LANES ? count : LANES)) - 1;
}

static inline uint32_t rank_among(const uint32_t *ids, uint32_t count, uint32_t id)
{
    uint32_t rank = 0;
    for (; count > 2 * LANES; ids += LANES, count -= LANES)
        rank += (uint32_t)__builtin_popcount(lanes_less(ids, id));
    uint64_t less = lanes_less(ids, id) | lanes_less(ids + LANES, id) << LANES;
    return rank + (uint32_t)__builtin_popcountll(less & ((UINT64_C(1) << count) - 1));
}

static void arrange(block *b)
{
    const block k = *b;
    for (const recruit *r = k.recruits; r < k.recruits + k.count; r++)
        k.ids[k.first[r->column] + r->slot] = r->id;

    for (const recruit *r = k.recruits; r < k.recruits + k.count; r++) {
        uint32_t first = k.first[r->column];
        uint32_t member = first + rank_among(k.ids + first, k.first[r->column + 1] - first, r->id);
        k.index[member] = r->index;
        k.sketches[member].position = r->position;
        k.x[member] = r->position[0];
        k.y[member] = r->position[1];
        k.z[member] = r->position[2];
    }
}

typedef struct {
    uint32_t from, to;
} span;

/* Lists the pairs (i, j) in reach with i in one span and j in the other, unless both are above
 * the top. If the spans begin together, only those with i < j. */
static inline uint32_t *pairs_between(const block *b, span one, span other, bool together,
                                      uint32_t *out)
{
    const float *x = b->x, *y = b->y, *z = b->z;
    const float top = b->top, square = b->reach * b->reach;
    for (uint32_t j = other.from; j < other.to; j += LANES) {
        const tile t = tile_load(b, j);
        const unsigned all = first_lanes(other.to - j), under = all & lanes_under(t, top);
        const uint32_t last = together && j + LANES < one.to ? j + LANES : one.to;
        for (uint32_t i = one.from; i < last; i++) {
            unsigned allowed = under | (all & -(unsigned)(z[i] < top));
            if (together)
                allowed &= ~0U << (i < j ? 0 : i + 1 - j);
            out =
                append_lanes(out, allowed & lanes_within(t, x[i], y[i], z[i], square), i << 16 | j);
        }
    }
    return out;
}

/* Each column meets itself, the next along y, and the three at the next x. A pair that lies
 * wholly in the halo along any axis belongs to another block. */
static void find_pairs(block *b)
{
    const uint32_t stride = b->columns[1];
    uint32_t *out = b->pairs;
    for (uint32_t x = 0; x + 1 < b->columns[0]; x++)
        for (uint32_t y = 0; y < stride; y++) {
            const uint32_t *here = b->first + (size_t)x * stride + y, *across = here + stride;
            const bool halo = y + 1 == stride;
            const span column = {here[0], here[1]};
            if (!halo)
                out = pairs_between(b, column, (span){here[0], here[2]}, true, out);
            out = pairs_between(b, column, (span){across[y ? -1 : 0], across[halo ? 0 : 2]}, false,
                                out);
        }
    b->pair_count = (size_t)(out - b->pairs);
}
