/* bond_candidates_plainly() in AVX2, with an axis to a lane and the same arithmetic. */

/* A bond's type and wraps lie as a particle's id and image do, and the first lane is dropped. */
static inline __m256d crossings_of(const bond *b, const particle *first, const particle *second)
{
    _Static_assert(offsetof(bond, wraps) == offsetof(bond, type) + 1, "the wraps follow the type");
    const size_t before = offsetof(particle, image) - sizeof(uint32_t);
    __m128i apart = _mm_sub_epi32(_mm_loadu_si128((const __m128i *)((const char *)second + before)),
                                  _mm_loadu_si128((const __m128i *)((const char *)first + before)));
    int32_t wraps = 0;
    memcpy(&wraps, (const char *)b + offsetof(bond, type), sizeof wraps);
    apart = _mm_add_epi32(apart, _mm_cvtepi8_epi32(_mm_cvtsi32_si128(wraps)));
    return _mm256_cvtepi32_pd(_mm_srli_si128(apart, 4));
}

static size_t bond_candidates(const bond_pass *pass, const local_bond *bonds, size_t count,
                              const local_bond **candidates)
{
    const world *w = pass->sweep.world;
    if (box_is_sheared(&w->box))
        return bond_candidates_plainly(pass, bonds, count, candidates);
    const particle *const particles = w->particles;
    const __m256d side = lanes_of(w->box.side), look_back = _mm256_set1_pd(pass->sweep.look_back);
    const double time = pass->sweep.duration;
    const uint64_t key = pass->key;
    size_t found = 0;
    for (const local_bond *b = bonds; b < bonds + count; b++) {
        const particle *first = particles + b->index[0], *second = particles + b->index[1];
        const __m256d relative = velocity_of(first) - velocity_of(second);
        const __m256d apart = position_of(first) - position_of(second) -
                              crossings_of(&b->bond, first, second) * side - look_back * relative;
        const bond_type *type = &w->bonds.types[b->bond.type];
        double most = 0;
        if (type->length == 0) {
            most = most_rise_of_spring(type, two_sums(apart * relative, apart * relative)[0], time);
        } else {
            __m128d norms = _mm_sqrt_pd(two_sums(apart * apart, relative * relative));
            most = most_rise_at(type, norms[0], norms[1], time);
        }
        candidates[found] = b;
        found += bond_uniform(key, b->number, 0) < most;
    }
    return found;
}
