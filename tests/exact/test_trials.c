/* Timed trials against plain twins: the list against all pairs, the prefilter against none, and the
 * whole against thinning with no list at all. */
#include <stdlib.h>

#include "engine/exact/trials/interval.h"
#include "model/trial.h"
#include "tests/exact/fluids.h"

enum { FIRST_MIXTURE = 1000 };

/* Any soft fluid and any driving, in a box of any shape, with a step from short to long. */
static shsd_options random_setting(int number, potential *table)
{
    random_stream stream = random_open(16, RANDOM_TEST, 0, (uint64_t)number);
    shsd_options options = fluid_numbered(number % SOFT_FLUIDS, table);
    double range = fmax(1, table->range);
    if (number >= FIRST_MIXTURE) {
        options = mixture_numbered(number % SOFT_MIXTURES);
        range = 1.5;
    }
    add_driving(&options, number / SOFT_FLUIDS % 2 ? (int)random_below(&stream, DRIVINGS) : 0);
    double least = fmax(3 * range, options.beads ? 5.5 : 0);
    double volume = least * least * least * pow(30, random_uniform(&stream));
    options.box = vec_of(least, least, least);
    while (options.box.x * options.box.y * options.box.z < volume)
        options.box.at[random_below(&stream, 3)] *= 1 + random_uniform(&stream);
    volume = options.box.x * options.box.y * options.box.z;
    options.phi = 0;
    options.density = fmin(options.tabulated ? 0.4 : 4, 150 / volume);
    options.dt = 0.03 * pow(30, random_uniform(&stream));
    if (!options.walls && !options.bead_held && number % 3 == 0)
        options.boost = vec_of(300, -20, 0);
    options.seed = (uint64_t)number;
    return options;
}

/* Counts each pair's live entries, and checks that they are its lowest bands, once each. */
static void count_bands(const trial_list *list, size_t count, uint32_t *bands)
{
    memset(bands, 0, count * count * sizeof *bands);
    bool in_order = true;
    for (size_t entry = 0; entry < list->size; entry++) {
        pair p = list->entries[entry];
        size_t i = first_of(p), j = second_of(p);
        if (!pairs_lapsed(list, entry, p))
            in_order &=
                i != j && pairs_band(list, entry) == bands[i < j ? i * count + j : j * count + i]++;
    }
    ck_assert(in_order);
}

static particle flown_in(const world *w, particle p, double time)
{
    return flown_for(p, vec_scale(1 / mass_of(w, &p), w->flow.force), time);
}

/* At a time from now to the end of the interval, if all flights go on as they are. */
static int check_ceilings(const interval *t, const uint32_t *bands, double time)
{
    const world *w = t->world;
    int in_range = 0, too_low = 0;
    for (size_t i = 0; i < w->count; i++)
        for (size_t j = i + 1; j < w->count; j++) {
            particle a = flown_in(w, t->bodies[i], time), b = flown_in(w, t->bodies[j], time);
            const collision_law *law = law_between(w, &a, &b);
            double distance = vec_norm(box_separation(&w->box, a.position, b.position));
            if (distance >= law->range)
                continue;
            double speed = vec_norm(vec_sub(a.velocity, b.velocity));
            in_range++;
            too_low += bands[i * w->count + j] * t->plan.band <
                       ceiling_at_speed(law_ceiling_at(law, distance), speed);
        }
    ck_assert_int_eq(too_low, 0);
    return in_range;
}

/* The usual limits are cut, so that most particles are listed again, some of them many times. */
START_TEST(every_pair_has_a_true_ceiling_at_all_times)
{
    potential table;
    shsd_options options = random_setting(_i, &table);
    shsd_simulation *s = started_by(&exact_by_trials, options);
    world *w = &s->world;
    assert_ok(shsd_warm_up(s, 2, &error));
    interval *t = s->engine.self;
    if (_i % 4 == 1)
        t->plan.usual.radius /= 3;
    uint32_t *bands = calloc(w->count * w->count, sizeof *bands);
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    int in_range = 0;
    for (int checks = 0; checks < 40; w->step++) {
        interval_seed(t, w);
        interval_begin(t, options.dt, options.dt);
        for (size_t size = 0; t->now < t->half; size = t->list.size, interval_advance(t)) {
            if (size == t->list.size && random_below(&stream, 50))
                continue;
            count_bands(&t->list, w->count, bands);
            in_range += check_ceilings(t, bands, t->now) + check_ceilings(t, bands, t->half);
            checks++;
        }
        interval_end(t);
    }
    ck_assert_int_gt(in_range, 0);
    free(bands);
    shsd_free(s);
    potential_close(&table);
}

START_TEST(a_search_finds_all_within_any_distance_once)
{
    potential table;
    shsd_simulation *s = started_by(&exact_by_trials, random_setting(_i, &table));
    assert_ok(shsd_warm_up(s, 1, &error));
    trial_list *list = &((interval *)s->engine.self)->list;
    const world *w = &s->world;
    random_stream stream = random_open(4, RANDOM_TEST, 0, (uint64_t)_i);
    for (int trial = 0; trial < 50; trial++) {
        vec place = vec_scale(30 * random_uniform(&stream), random_direction(&stream));
        double distance = 0.2 * pow(100, random_uniform(&stream));
        int times[200] = {0}, wrong = 0;
        for (size_t k = pairs_near(list, place, distance); k > 0; k--)
            times[second_of(list->near[k - 1])]++;
        for (size_t k = 0; k < w->count; k++) {
            double apart = vec_norm(box_separation(&w->box, place, list->balls[k].centre));
            wrong += times[k] > 1 || (times[k] == 0 && apart <= distance);
        }
        ck_assert_int_eq(wrong, 0);
    }
    shsd_free(s);
    potential_close(&table);
}

static uint64_t all_trials(const prefilter *filter, const trial_batch *batch)
{
    (void)filter, (void)batch;
    return UINT64_MAX;
}

static uint64_t no_trials(const trial_batch *batch, pair p)
{
    (void)batch, (void)p;
    return 0;
}

static void assert_prefilter_changes_nothing(shsd_options options, uint64_t steps,
                                             void (*arrange)(world *))
{
    trial_kernels plain = portable_trial_kernels;
    plain.candidates = all_trials;
    plain.sharing = no_trials;
    uint64_t hashes[3];
    for (int k = 0; k < 3; k++) {
        options.simd = k < 2 ? SIMD_NONE : SIMD_AUTO;
        shsd_simulation *s = started_by(&exact_by_trials, options);
        if (k == 0)
            ((interval *)s->engine.self)->list.kernels = &plain;
        if (arrange)
            arrange(&s->world);
        assert_ok(shsd_run(s, steps, &error));
        hashes[k] = shsd_state_hash(s);
        shsd_free(s);
    }
    ck_assert_uint_eq(hashes[1], hashes[0]);
    ck_assert_uint_eq(hashes[2], hashes[0]);
}

START_TEST(every_prefilter_gives_the_bits_of_none)
{
    potential table;
    shsd_options options = random_setting(_i, &table);
    assert_prefilter_changes_nothing(
        options, (uint64_t)ceil((table.table || _i >= FIRST_MIXTURE ? 0.3 : 2) / options.dt), NULL);
    potential_close(&table);
}

static void gather_at_far_end(world *w)
{
    for (particle *p = w->particles; p < w->particles + w->count; p++)
        p->position.x = w->box.side.x - 1e-5 * p->position.x;
    w->particles[0].velocity = vec_of(0, 300, 40);
}

/* Single precision is at its coarsest there, and one particle is far beyond the usual limits. */
START_TEST(the_prefilter_holds_at_the_end_of_the_longest_box)
{
    shsd_options options = {.density = 150 / 9e6, .chi = 1, .box = vec_of(1e6, 3, 3)};
    assert_prefilter_changes_nothing(options, 10, gather_at_far_end);
}

/* No relative speed passes what the whole energy would give the lightest two, with the force's
 * work for this time. */
static double fastest_pair(const world *w, double time)
{
    double least = species_least_mass(&w->species);
    double gain = vec_norm(w->flow.force) * time * sqrt((double)w->count / (2 * least));
    return 2 * (sqrt(world_kinetic_energy(w, w->boost)) + gain) / sqrt(least);
}

static void plain_bond_trial(world *w, const bond *b, double level, random_stream *stream)
{
    particle *one = &w->particles[b->ends[0]], *other = &w->particles[b->ends[1]];
    vec separation = vec_sub(box_unwrapped(&w->box, one), box_unwrapped(&w->box, other));
    if (level < bond_rate(w->bonds.types, separation, vec_sub(one->velocity, other->velocity)))
        collide(RULE_HARD_SPHERE, &law_between(w, one, other)->masses, one, other, separation,
                stream);
}

/* Thinning over all pairs and bonds, of particles in the order of their ids. In these tests no bond
 * is stretched by 6. */
static void plain_trials(world *w, double time, random_stream *stream)
{
    uint32_t count = (uint32_t)w->count, bonds = (uint32_t)w->bonds.count;
    double fastest = fastest_pair(w, time), pulling = 6 * w->bonds.types->stiffness * fastest;
    double ceiling = ceiling_at_speed(law_ceiling(&w->law), fastest);
    double rate = ceiling * count * (count - 1) / 2 + pulling * bonds;
    for (;;) {
        double wait = random_exponential(stream) / rate;
        for (particle *p = w->particles; p < w->particles + count; p++)
            *p = flown_in(w, *p, fmin(wait, time));
        if ((time -= wait) < 0)
            return;
        if (bonds && rate * random_uniform(stream) < pulling * bonds) {
            const bond *b = &w->bonds.each[random_below(stream, bonds)];
            plain_bond_trial(w, b, pulling * random_uniform(stream), stream);
            continue;
        }
        uint32_t i = random_below(stream, count),
                 j = (i + 1 + random_below(stream, count - 1)) % count;
        particle *a = &w->particles[i], *b = &w->particles[j];
        collision event;
        try_collision(law_between(w, a, b), a, b, box_separation(&w->box, a->position, b->position),
                      ceiling * random_uniform(stream), stream, &event);
    }
}

/* From one start, many times over: the mean of each particle's velocity, which depends on when and
 * in what order it collides. */
START_TEST(trials_follow_the_plain_process_in_time)
{
    enum { COUNT = 8 };
    const int runs = _i < 4 ? 6000 : 2000;
    potential table;
    shsd_options options = fluid_numbered((int[]){2, 3, 5, 7}[_i % 4], &table);
    if (_i >= 4)
        options = mixture_numbered((int[]){3, 5, 7}[_i - 4]);
    if (_i == 4 || _i == 6)
        options.force = vec_of(0.6, 0, 0);
    options.phi = 0;
    options.density = COUNT / 27.0;
    options.box = vec_of(3, 3, 3);
    options.dt = 0.5;
    shsd_simulation *s = started_by(&exact_by_trials, options);
    world *w = &s->world;
    particle start[COUNT];
    for (int k = 0; k < COUNT; k++) {
        start[k] = w->particles[k];
        start[k].position = vec_scale(0.5, start[k].position);
        memset(start[k].image, 0, sizeof start[k].image);
        start[k].image[0] = k == 3; /* so that a bond is longer than the box */
    }
    random_stream stream = random_open(2, RANDOM_TEST, 0, 0);
    double sums[2][COUNT][3] = {0}, squares[COUNT][3] = {0}, changed = 0;
    for (int run = 0; run < 2 * runs; run++) {
        memcpy(w->particles, start, sizeof start);
        if (run % 2)
            plain_trials(w, options.dt, &stream);
        else
            assert_ok(shsd_warm_up(s, 1, &error));
        for (const particle *p = w->particles; p < w->particles + COUNT; p++)
            for (int axis = 0; axis < 3; axis++) {
                double change = p->velocity.at[axis] - start[p->id].velocity.at[axis];
                sums[run % 2][p->id][axis] += change;
                squares[p->id][axis] += change * change;
            }
    }
    for (int k = 0; k < COUNT; k++)
        for (int axis = 0; axis < 3; axis++) {
            double one = sums[0][k][axis], other = sums[1][k][axis];
            double scatter = sqrt(squares[k][axis] - (one * one + other * other) / runs);
            ck_assert_double_le(fabs(one - other), 5 * scatter);
            changed = fmax(changed, fabs(other) / scatter);
        }
    ck_assert_double_gt(changed, 20);
    shsd_free(s);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_pair_has_a_true_ceiling_at_all_times, 0, 72);
    tcase_add_loop_test(tests, every_pair_has_a_true_ceiling_at_all_times, FIRST_MIXTURE,
                        FIRST_MIXTURE + 16);
    tcase_add_loop_test(tests, every_prefilter_gives_the_bits_of_none, FIRST_MIXTURE,
                        FIRST_MIXTURE + 16);
    tcase_add_loop_test(tests, a_search_finds_all_within_any_distance_once, 0, 27);
    tcase_add_loop_test(tests, every_prefilter_gives_the_bits_of_none, 0, 54);
    tcase_add_test(tests, the_prefilter_holds_at_the_end_of_the_longest_box);
    tcase_add_loop_test(tests, trials_follow_the_plain_process_in_time, 0, 7);
}
