/* What trials_template.h needs, in AVX2. */

static inline words multiply_wide(words a, words b, words *low)
{
    __m256i even = _mm256_mul_epu32((__m256i)a, (__m256i)b);
    __m256i odd = _mm256_mul_epu32((__m256i)((longs)a >> 32), (__m256i)((longs)b >> 32));
    *low = (words)_mm256_blend_epi32(even, _mm256_slli_epi64(odd, 32), 0xaa);
    return (words)_mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0xaa);
}

static inline floats multiply_add(floats a, floats b, floats c)
{
    return _mm256_fmadd_ps(a, b, c);
}

static inline words look_up(const void *table, ints index)
{
    return (words)_mm256_permutevar8x32_epi32(_mm256_loadu_si256(table), (__m256i)index);
}

static inline floats look_up_16(const float *table, ints index)
{
    return _mm256_blendv_ps((__m256)look_up(table, index), (__m256)look_up(table + 8, index),
                            (__m256)(index << 28));
}

typedef struct {
    words high, low;
} path_words;

static inline path_words split_lanes(__m256i a, __m256i b)
{
    return (path_words){(words)_mm256_shuffle_ps((__m256)a, (__m256)b, 0xdd),
                        (words)_mm256_shuffle_ps((__m256)a, (__m256)b, 0x88)};
}

static inline path_words split_paths(const path *paths)
{
    return split_lanes(_mm256_loadu_si256((const __m256i *)paths),
                       _mm256_loadu_si256((const __m256i *)(paths + 4)));
}

#define KEEP_APART(a, b, c, d) __asm__ volatile("" : "+x"(a), "+x"(b), "+x"(c), "+x"(d))

/* Of one side of pairs 0, 1, 4 and 5. */
static inline __m256i four_paths(const path *paths, const uint16_t *members)
{
    __m256i a = _mm256_set1_epi64x((long long)paths[members[0]]),
            b = _mm256_set1_epi64x((long long)paths[members[2]]);
    __m256i c = _mm256_set1_epi64x((long long)paths[members[8]]),
            d = _mm256_set1_epi64x((long long)paths[members[10]]);
    return _mm256_blend_epi32(_mm256_blend_epi32(a, b, 0x0c), _mm256_blend_epi32(c, d, 0xc0), 0xf0);
}

static inline path_words differences(const path *paths, const uint16_t *members)
{
    return split_lanes(
        _mm256_sub_epi32(four_paths(paths, members), four_paths(paths, members + 1)),
        _mm256_sub_epi32(four_paths(paths, members + 4), four_paths(paths, members + 5)));
}

static inline ints largest(ints a, ints b)
{
    return (ints)_mm256_max_epi32((__m256i)a, (__m256i)b);
}

static inline ints smallest(ints a, ints b)
{
    return (ints)_mm256_min_epi32((__m256i)a, (__m256i)b);
}

static inline __m256i matches(const uint32_t *pairs, __m256i pair, __m256i swapped)
{
    __m256i eight = _mm256_load_si256((const __m256i *)pairs);
    return _mm256_cmpeq_epi16(eight, pair) | _mm256_cmpeq_epi16(eight, swapped);
}

/* Packing saturates, so a lane that is not zero stays so. It also interleaves the halves. */
static inline uint64_t sharing(const uint32_t *pairs, uint32_t pair)
{
    const __m256i one = _mm256_set1_epi32((int)pair),
                  other = _mm256_set1_epi32((int)(pair << 16 | pair >> 16));
    uint64_t apart = 0;
#pragma GCC unroll 2
    for (int half = 0; half < 64; half += 32) {
        const uint32_t *p = pairs + half;
        __m256i bytes = _mm256_packs_epi16(
            _mm256_packs_epi32(matches(p, one, other), matches(p + 8, one, other)),
            _mm256_packs_epi32(matches(p + 16, one, other), matches(p + 24, one, other)));
        bytes = _mm256_permutevar8x32_epi32(bytes, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
        apart |= (uint64_t)(uint32_t)_mm256_movemask_epi8(
                     _mm256_cmpeq_epi8(bytes, _mm256_setzero_si256()))
                 << half;
    }
    return ~apart;
}

/* The usual law, which is reflection at the rate of a potential, with an axis to a lane. The fourth
 * lanes hold harmless numbers. */
typedef struct {
    path_coder coder;
    __m256d side, fold, frame;
    trial_setting setting;
    const world *world;
    double time_left;
    uint32_t heavy_species;
    bool usual;
    bool simple; /* it is also a pure fluid, with no shear and no solid that screens */
} collider;

static inline collider collider_of(const trial_setting *t)
{
    const world *w = t->sweep->world;
    const bool usual = t->sweep->ceilings->only_reflects;
    return (collider){coder_of(t->sweep->code),
                      lanes_of(w->box.side),
                      lanes_of(w->box.fold),
                      lanes_of(t->frame),
                      *t,
                      w,
                      t->sweep->time_left,
                      t->sweep->code->heavy_species,
                      usual,
                      usual && !w->species.count && !box_is_sheared(&w->box) &&
                          !solids_can_screen(w->flow.solids)};
}

/* The sums of the first three lanes of each, in the order of vec_dot(). */
static inline __m128d two_sums(__m256d a, __m256d b)
{
    __m256d even = _mm256_unpacklo_pd(a, b);
    return _mm256_castpd256_pd128(even) + _mm256_castpd256_pd128(_mm256_unpackhi_pd(a, b)) +
           _mm256_extractf128_pd(even, 1);
}

/* Negative in the lanes that are inside the box. */
static inline __m256d inside(__m256d position, __m256d side)
{
    return _mm256_andnot_pd(position, _mm256_cmp_pd(position, side, _CMP_LT_OQ));
}

/* It writes one double more, so vectors must be stored in the order in which they lie. */
static inline void store_vec(void *whole, size_t offset, __m256d lanes)
{
    _mm256_storeu_pd((double *)((char *)whole + offset), lanes);
}

static inline void store_motion(particle *p, __m256d position, __m256d velocity)
{
    store_vec(p, offsetof(particle, position), position);
    _mm_storeu_pd(p->velocity.at, _mm256_castpd256_pd128(velocity));
    _mm_store_sd(&p->velocity.z, _mm256_extractf128_pd(velocity, 1));
}

__attribute__((noinline, cold)) static void wrap_after(const collider *c, particle *first,
                                                       particle *second, trial_result *result)
{
    particle *both[2] = {first, second};
    for (int k = 0; k < 2; k++)
        if (!box_holds(&c->world->box, both[k]->position))
            world_wrap(c->world, both[k], c->setting.sweep->received);
    *result = result_of(&c->setting, first, second);
}

/* The simple case is compiled apart, without what it does not need. */
static inline bool try_in_lanes(const collider *c, bool general, particle *first, particle *second,
                                double level, double ago, collision *event, trial_result *result)
{
    const collision_law *law = general ? law_between(c->world, first, second) : &c->world->law;
    __m256d x1 = position_of(first), v1 = velocity_of(first);
    __m256d x2 = position_of(second), v2 = velocity_of(second);
    const __m256d then = x1 - ago * v1;
    __m256d apart = then - (x2 - ago * v2);
    const __m256d crossings = (apart * c->fold + 0x1.8p52) - 0x1.8p52;
    if (general && c->coder.sheared && crossings[1] != 0)
        return try_plainly(&c->setting, first, second, level, ago, event, result);
    apart -= c->side * crossings;
    const __m128d dots = two_sums(apart * apart, (v1 - v2) * apart);
    const double square = dots[0], closing = -dots[1];

    /* Most trials that fail show it here, sooner than a root and a quotient could. */
    const double most = closing * (law->potential.largest_force * (1 + 1e-9));
    if (level * level * square > (law->potential.attracts ? most : fabs(most)) * most)
        return false;
    const double distance = sqrt(square);
    if (__builtin_expect(square <= 1e-200, 0))
        return try_plainly(&c->setting, first, second, level, ago, event, result);
    if (level >= potential_force(&law->potential, distance) * (closing / distance))
        return false;
    if (general && solids_can_screen(c->world->flow.solids))
        return try_plainly(&c->setting, first, second, level, ago, event, result);

    __m256d impulse = closing / square * apart, gain;
    if (general && c->world->species.count) {
        const pair_masses *pair = &law->masses;
        const double *mass = c->world->species.mass;
        const __m256d change = 2 * impulse;
        impulse = pair->reduced_mass * change;
        gain = impulse * (pair->share[0] * v1 + pair->share[1] * v2);
        x1 += ago / mass[pair->species[0]] * impulse, v1 += pair->share[1] * change;
        x2 -= ago / mass[pair->species[1]] * impulse, v2 -= pair->share[0] * change;
    } else {
        gain = impulse * (0.5 * (v1 + v2));
        x1 += ago * impulse, v1 += impulse;
        x2 -= ago * impulse, v2 -= impulse;
    }
    store_motion(first, x1, v1);
    store_motion(second, x2, v2);
    const __m256d own1 = velocity_in_path(&c->coder, general, x1, v1) - c->frame;
    const __m256d own2 = velocity_in_path(&c->coder, general, x2, v2) - c->frame;
    const __m128d squares = two_sums(own1 * own1, own2 * own2);
    *result = (trial_result){
        {encode_lanes(&c->coder, general, x1, v1), encode_lanes(&c->coder, general, x2, v2)},
        squares[0] > squares[1] ? squares[0] : squares[1]};
    for (int k = 0; general && c->heavy_species && k < 2; k++)
        result->paths[k] |= HEAVY * (c->heavy_species >> law->masses.species[k] & 1);

    store_vec(event, offsetof(collision, position), then);
    store_vec(event, offsetof(collision, separation), apart);
    store_vec(event, offsetof(collision, impulse), impulse);
    event->energy = two_sums(gain, gain)[0];
    store_vec(event, offsetof(collision, velocities[0]), v1);
    store_vec(event, offsetof(collision, velocities[1]), v2);
    event->time_left = c->time_left + ago;
    memcpy(event->species, law->masses.species, sizeof event->species);

    __m256d all_inside = _mm256_and_pd(_mm256_and_pd(inside(x1, c->side), inside(x2, c->side)),
                                       inside(then, c->side));
    if (__builtin_expect((_mm256_movemask_pd(all_inside) & 7) != 7 || c->world->flow.active, 0)) {
        if ((_mm256_movemask_pd(all_inside) & 7) != 7)
            wrap_after(c, first, second, result);
        finish_event(c->world, event, ago);
    }
    return true;
}

static inline bool try_quickly(const collider *c, particle *first, particle *second, double level,
                               double ago, collision *event, trial_result *result)
{
    if (c->simple)
        return try_in_lanes(c, false, first, second, level, ago, event, result);
    return c->usual ? try_in_lanes(c, true, first, second, level, ago, event, result)
                    : try_plainly(&c->setting, first, second, level, ago, event, result);
}
