/* Streaming in AVX2, with an axis to a lane. */

static inline __m256d lanes_of(vec v)
{
    return _mm256_setr_pd(v.x, v.y, v.z, 0);
}

static inline __m256d along_x(double x)
{
    return _mm256_setr_pd(x, 0, 0, 0);
}

static inline __m256d height_of(__m256d position)
{
    return _mm256_permute4x64_pd(position, 0x55);
}

static inline __m128i words_of(const uint32_t n[3])
{
    return _mm_setr_epi32((int)n[0], (int)n[1], (int)n[2], 0);
}

/* The fourth lane holds the velocity along x. */
static inline __m256d position_of(const particle *p)
{
    return _mm256_loadu_pd((const double *)p);
}

/* The fourth lane would hold the id, which is no fit number. */
static inline __m256d velocity_of(const particle *p)
{
    const double *start = (const double *)((const char *)p + offsetof(particle, velocity));
    return _mm256_blend_pd(_mm256_loadu_pd(start), _mm256_setzero_pd(), 8);
}

static void survey(const particle *particles, size_t count, velocity_range *range)
{
    __m256d low = lanes_of(range->low), high = lanes_of(range->high);
    for (const particle *p = particles; p < particles + count; p++) {
        low = _mm256_min_pd(low, velocity_of(p));
        high = _mm256_max_pd(high, velocity_of(p));
    }
    *range = (velocity_range){vec_of(low[0], low[1], low[2]), vec_of(high[0], high[1], high[2])};
}

typedef struct {
    __m256d lead, to_steps, frame, steps_per_speed;
    __m256d shear_rate, tilt; /* along x */
    bool sheared;
} path_coder;

static inline path_coder coder_of(const path_code *code)
{
    return (path_coder){_mm256_set1_pd(code->lead), lanes_of(code->to_steps),
                        lanes_of(code->frame),      _mm256_set1_pd(code->steps_per_speed),
                        along_x(code->shear_rate),  along_x(code->tilt),
                        code->shear_rate != 0};
}

/* As path_velocity(). Here and below, `general` is false where there can be no shear. */
static inline __m256d velocity_in_path(const path_coder *c, bool general, __m256d position,
                                       __m256d velocity)
{
    if (general && c->sheared)
        velocity -= c->shear_rate * height_of(position + c->lead * velocity);
    return velocity;
}

/* A shift by 64 clears the fourth lane. */
static inline path encode_lanes(const path_coder *c, bool general, __m256d position,
                                __m256d velocity)
{
    position += c->lead * velocity;
    if (general && c->sheared) {
        velocity -= c->shear_rate * height_of(position);
        position -= c->tilt * height_of(position);
    }
    __m256d speed = (velocity - c->frame) * c->steps_per_speed;
    speed =
        _mm256_max_pd(_mm256_min_pd(speed, _mm256_set1_pd(AT_REST - 1)), _mm256_set1_pd(-AT_REST));
    __m256i places = (__m256i)(position * c->to_steps + 0x1.8p52);
    __m256i speeds = (__m256i)(speed + (0x1.8p52 + AT_REST));
    __m256i fields = _mm256_sllv_epi64(places & (PLACE_STEPS - 1),
                                       _mm256_setr_epi64x(X_SHIFT, Y_SHIFT, Z_SHIFT, 64)) |
                     _mm256_sllv_epi64(speeds & (SPEED_STEPS - 1),
                                       _mm256_setr_epi64x(VX_SHIFT, VY_SHIFT, VZ_SHIFT, 64));
    __m128i halves = _mm256_castsi256_si128(fields) | _mm256_extracti128_si256(fields, 1);
    return (path)_mm_cvtsi128_si64(halves | _mm_unpackhi_epi64(halves, halves));
}

/* The grid, as grid_locate() uses it, and the walls, as site_position() does. */
typedef struct {
    __m256d lead, lowest, highest, tilt, to_fraction, origin;
    __m256i across;
    __m128i parts, cell_stride, beyond_rim, corner, wrap, last_seen, stride;
    bool leans;
} locator;

static inline locator locator_of(const flight *f)
{
    const block_grid *g = f->grid;
    bool walls = !box_is_periodic(&f->world->box, 1);
    return (locator){
        .lead = _mm256_set1_pd(f->site_lead),
        .lowest = lanes_of(vec_of(-INFINITY, walls ? 0 : -INFINITY, -INFINITY)),
        .highest = lanes_of(vec_of(INFINITY, walls ? f->world->box.side.y : INFINITY, INFINITY)),
        .tilt = along_x(g->tilt),
        .leans = g->tilt != 0,
        .to_fraction = lanes_of(g->to_fraction),
        .origin = 0x1.8p52 + lanes_of(vec_of(g->shift[0], g->shift[1], g->shift[2])),
        .across = _mm256_cvtepu32_epi64(words_of(g->across)),
        .parts = _mm_packus_epi32(words_of(g->width), words_of(g->cells)),
        .cell_stride = _mm_packus_epi32(_mm_setzero_si128(), words_of(g->stride)),
        .beyond_rim = _mm_add_epi32(words_of(g->rim), _mm_set1_epi32(1)),
        .corner = words_of(g->corner),
        .wrap = words_of(g->across),
        .last_seen = _mm_sub_epi32(words_of(g->seen), _mm_setr_epi32(1, 1, 1, 0)),
        .stride = words_of((uint32_t[]){g->seen[1] * g->seen[2] * RIMS, g->seen[2] * RIMS, RIMS})};
}

static inline void locate(const locator *g, bool general, __m256d position, __m256d velocity,
                          uint32_t id, site *s)
{
    position = _mm256_min_pd(_mm256_max_pd(position + g->lead * velocity, g->lowest), g->highest);
    if (general && g->leans)
        position -= g->tilt * height_of(position);
    __m256i coordinates =
        _mm256_mul_epu32((__m256i)(position * g->to_fraction + g->origin), g->across);
    __m256i halves =
        _mm256_permutevar8x32_epi32(coordinates, _mm256_setr_epi32(0, 2, 4, 6, 1, 3, 5, 7));

    /* The offsets along x, y and z, and then the cells. */
    const __m128i twice = _mm_setr_epi8(2, 3, 6, 7, 10, 11, -1, -1, 2, 3, 6, 7, 10, 11, -1, -1);
    __m128i parts =
        _mm_mulhi_epu16(_mm_shuffle_epi8(_mm256_castsi256_si128(halves), twice), g->parts);
    __m128i cell = _mm_madd_epi16(parts, g->cell_stride);

    __m128i at = _mm_sub_epi32(_mm256_extracti128_si256(halves, 1), g->corner);
    at = _mm_min_epu32(at, _mm_add_epi32(at, g->wrap));
    __m128i rims =
        _mm_cmpgt_epi32(g->beyond_rim, _mm_cvtepu16_epi32(parts)) & _mm_setr_epi32(1, 2, 4, 0);
    __m128i unseen = _mm_cmpgt_epi32(at, g->last_seen) & _mm_set1_epi32(UNSEEN);
    __m128i terms = _mm_mullo_epi32(at, g->stride) | rims | unseen;

    /* The sums of the bucket's terms in lanes 0 and 1, and of the cell's in lanes 2 and 3. */
    __m128i sums = _mm_add_epi32(_mm_blend_epi32(cell, terms, 3), _mm_srli_si128(terms, 8));
    sums = _mm_add_epi32(sums, _mm_shuffle_epi32(sums, 0xb1));
    const __m128i place = _mm_setr_epi8(-1, -1, -1, -1, -1, -1, 8, 9, -1, -1, -1, -1, 0, 1, 2, 3);
    _mm_storeu_si128((__m128i *)s, _mm_blend_epi16(_mm_shuffle_epi8(sums, place), parts, 7));
    s->id = id;
}

/* A flight under the body force, by the arithmetic of fly_in_flow(). */
typedef struct {
    __m256d time, force, half_gain, gain;
    __m256d stray;     /* eight times as far as it can stray from its chord */
    __m256d low, high; /* a flight with both ends between these meets no wall, and is not wrapped */
} parabola;

static inline __m256d magnitudes(__m256d v)
{
    return _mm256_andnot_pd(_mm256_set1_pd(-0.0), v);
}

static inline parabola parabola_of(const flight *f, double mass)
{
    const world *w = f->world;
    __m256d force = lanes_of(w->flow.force), acceleration = 1 / mass * force;
    __m256d stray = magnitudes(acceleration) * f->time * f->time;
    __m256d margin = _mm256_blend_pd(_mm256_setzero_pd(), stray, 2);
    return (parabola){_mm256_set1_pd(f->time),       force, f->time / 2 * acceleration,
                      f->time * acceleration,        stray, margin,
                      lanes_of(w->box.side) - margin};
}

/* The map of the solids, as solid_map_cell() uses it. */
typedef struct {
    const solid_map *map; /* NULL if there are none */
    __m256d to_cell;
    __m128i stride;
} map_reader;

static inline map_reader reader_of(const solids *s)
{
    if (!s)
        return (map_reader){0};
    const uint32_t *across = s->map.across;
    return (map_reader){&s->map, lanes_of(s->map.to_cell),
                        words_of((uint32_t[]){across[1] * across[2], across[2], 1})};
}

static inline __m256d free_move_from(const map_reader *r, __m256d position)
{
    __m128i terms = _mm_mullo_epi32(_mm256_cvttpd_epi32(position * r->to_cell), r->stride);
    terms = _mm_add_epi32(terms, _mm_srli_si128(terms, 8));
    terms = _mm_add_epi32(terms, _mm_srli_epi64(terms, 32));
    return _mm256_set1_pd(solid_map_free_move(r->map, (uint32_t)_mm_cvtsi128_si32(terms)));
}

static inline bool fall_inside(const parabola *c, const map_reader *near, particle *p,
                               __m256d *position, __m256d *velocity, exact_sum *work)
{
    __m256d moved = c->time * (*velocity + c->half_gain), end = *position + moved;
    __m256d inside =
        _mm256_and_pd(_mm256_cmp_pd(_mm256_min_pd(*position, end), c->low, _CMP_GT_OQ),
                      _mm256_cmp_pd(_mm256_max_pd(*position, end), c->high, _CMP_LT_OQ));
    if (near->map)
        inside = _mm256_and_pd(inside, _mm256_cmp_pd(magnitudes(moved) + c->stray,
                                                     free_move_from(near, *position), _CMP_LT_OQ));
    if ((_mm256_movemask_pd(inside) & 7) != 7)
        return false;
    *position = end;
    *velocity += c->gain;
    p->position = vec_of(end[0], end[1], end[2]);
    p->velocity = vec_of((*velocity)[0], (*velocity)[1], (*velocity)[2]);
    __m256d terms = c->force * moved;
    exact_add(work, terms[0] + terms[1] + terms[2]);
    return true;
}

static inline bool coast_inside(__m256d time, __m256d side, particle *p, __m256d *position,
                                __m256d velocity)
{
    __m256d end = _mm256_blend_pd(*position + time * velocity, *position, 8);
    __m256d inside = _mm256_andnot_pd(end, _mm256_cmp_pd(end, side, _CMP_LT_OQ));
    if ((_mm256_movemask_pd(inside) & 7) != 7)
        return false;
    _mm256_storeu_pd((double *)p, *position = end);
    return true;
}

/* The simpler cases are compiled apart, without what they do not need. */
typedef enum { COASTING, FALLING, COASTING_IN_GENERAL, FALLING_IN_GENERAL } flight_kind;

/* A flight that stays inside the box and far from solids is done here, and any other the plain way.
 */
static inline __attribute__((always_inline)) void stream_all(const flight *f, flight_kind kind,
                                                             particle *particles, size_t count,
                                                             path *paths, site *sites,
                                                             ledger *received)
{
    const locator g = locator_of(f);
    const path_code code = *f->code;
    const path_coder coder = coder_of(&code);
    const world *w = f->world;
    const bool general = kind >= COASTING_IN_GENERAL,
               coasting = kind == COASTING || kind == COASTING_IN_GENERAL;
    const map_reader near = reader_of(general ? w->flow.solids : NULL);
    const uint8_t *species = kind == FALLING_IN_GENERAL ? w->species.of : NULL;
    const parabola curve = parabola_of(f, 1);
    parabola curves[MOST_SPECIES];
    for (unsigned s = 0; general && (s == 0 || s < w->species.count); s++)
        curves[s] = parabola_of(f, species_mass(w, s));
    const __m256d side = lanes_of(w->box.side);
    exact_sum work = {0};
    for (particle *p = particles; p < particles + count; p++) {
        __m256d position = position_of(p), velocity = velocity_of(p);
        const parabola *own = general ? &curves[species ? species[p->id] : 0] : &curve;
        bool done =
            !p->flown && (coasting ? coast_inside(curve.time, side, p, &position, velocity)
                                   : fall_inside(own, &near, p, &position, &velocity, &work));
        if (__builtin_expect(!done, 0)) {
            stream_particle(w, p, f->time, received);
            position = lanes_of(p->position);
            velocity = lanes_of(p->velocity);
        }
        *paths++ = encode_lanes(&coder, general, position, velocity) |
                   (general ? heavy_mark(&code, p) : 0);
        if (sites)
            locate(&g, general, position, velocity, p->id, sites++);
    }
    exact_merge(&received->from[FROM_BODY_FORCE].energy, work);
}

static void stream(const flight *f, particle *particles, size_t count, path *paths, site *sites,
                   ledger *received)
{
    const world *w = f->world;
    const bool general = world_features(w) & (WITH_SPECIES | WITH_SOLIDS | WITH_SHEAR);
    if (!w->flow.active && !general)
        stream_all(f, COASTING, particles, count, paths, sites, received);
    else if (!w->flow.active)
        stream_all(f, COASTING_IN_GENERAL, particles, count, paths, sites, received);
    else if (!general)
        stream_all(f, FALLING, particles, count, paths, sites, received);
    else
        stream_all(f, FALLING_IN_GENERAL, particles, count, paths, sites, received);
}
