/* The fast engine's parts, each against a plain twin. */
#include <stdlib.h>
#include <string.h>

#include "engine/fast/fast.h"
#include "engine/fast/plan.h"
#include "engine/fast/trials.h"
#include "tests/engine/complex_fluids.h"

/* The first round of a step, with its particles located and sorted but not moved. */
typedef struct {
    block_grid grid;
    ceiling_table ceilings;
    round_plan plan;
    flight flight;
    site_sort sort;
    pair_search search;
    block_lists lists; /* of the block that was searched last */
} fixture;

static const block_kernels *kernels_of(simd_kind simd)
{
    const block_kernels *kernels = NULL;
    return kernels_choose(simd, &kernels, NULL) == SHSD_OK ? kernels : &portable_kernels;
}

static void fixture_open(fixture *f, const world *w, double dt, double particles_per_block)
{
    *f = (fixture){.search.grid = &f->grid};
    assert_ok(grid_lay_out(&f->grid, w, particles_per_block, &error));
    ceilings_open(&f->ceilings, w, FILTER_BLUR * w->law.range);
    velocity_range range = {vec_of(INFINITY, INFINITY, INFINITY),
                            vec_of(-INFINITY, -INFINITY, -INFINITY)};
    for (size_t i = 0; i < w->count; i++) {
        particle own = {.velocity = path_velocity(&(path_code){.shear_rate = w->box.shear_rate},
                                                  &w->particles[i])};
        portable_kernels.survey(&own, 1, &range);
    }
    f->plan = plan_round(w, &f->grid, &f->ceilings, range, (step_left){dt, fast_frozen_flights(w)});
    plan_cuts(w, &f->plan, 0, 0, f->grid.shift, (uint32_t[COLOURS]){0});
    plan_tilts(&w->box, &f->plan, &f->grid);
    grid_set_reach(&f->grid, f->plan.reach);
    ceilings_set_skin(&f->ceilings, &f->grid, f->plan.skin);

    assert_ok(sort_open(&f->sort, &f->grid, 1, &error));
    assert_ok(sort_resize(&f->sort, w->count, &error));
    f->flight = (flight){w, 0, &f->plan.code, &f->grid, f->plan.site_lead};
    portable_kernels.stream(&f->flight, w->particles, w->count, f->sort.paths, f->sort.unsorted,
                            &(ledger){0});
    tally_sites(&f->sort, 0);
    assign_places(&f->sort);
    place_sites(&f->sort, 0);
}

static void fixture_close(fixture *f)
{
    search_close(&f->search);
    sort_close(&f->sort);
}

/* Blocks are numbered colour by colour. Returns the colour. */
static uint32_t search(fixture *f, uint32_t number, simd_kind simd)
{
    uint32_t colour = 0;
    while (number >= grid_blocks_of_colour(&f->grid, colour))
        number -= grid_blocks_of_colour(&f->grid, colour++);
    assert_ok(search_block(&f->search, grid_block_of_colour(&f->grid, colour, number), &f->sort,
                           &f->ceilings, kernels_of(simd), &f->lists, &error));
    return colour;
}

static double listed_distance(const fixture *f, size_t i, size_t j)
{
    const world *w = f->flight.world;
    const flight upright = {
        .world = w, .grid = &(block_grid){.tilt = 0}, .site_lead = f->plan.site_lead};
    const box then = box_after(&w->box, upright.site_lead);
    return vec_norm(box_separation(&then, site_position(&upright, &w->particles[i]),
                                   site_position(&upright, &w->particles[j])));
}

enum { LAWS = 8, PURE_STATES = 32, MIXED_STATES = 24, SHEARED_STATES = 16 };

static shsd_simulation *started_with_law(shsd_options options, int law)
{
    options.kernel = law == 5 ? KERNEL_MAXWELL : law == 6 ? KERNEL_TRADITIONAL : KERNEL_SHSD;
    options.rule = law == 7 ? RULE_ISOTROPIC : 0;
    options.maxwell_chi = law == 3 || law == 4 ? 0.3 : 0;
    if (law == 1 || law == 4)
        strcpy(options.potential, "quadratic"); // NOLINT(clang-analyzer-security.insecureAPI.*)
    shsd_simulation *s = started(options);
    if (law == 2)
        s->world.law = law_of(KERNEL_SHSD, 0, table_with_a_well(), 0, 0);
    return s;
}

START_TEST(every_pair_within_reach_is_listed_once)
{
    shsd_options options = random_state(_i, _i % 3 || _i >= 28 ? 600 : 2500);
    options.walls = _i % 4 == 3 && _i < 28 ? SURFACE_SPECULAR : SURFACE_NONE;
    shsd_simulation *s = started_with_law(options, _i % 5 == 0);
    world *w = &s->world;
    for (int i = 0; i < 40; i++) /* more at one place than a cell or a window usually has */
        w->particles[i] = (particle){.id = w->particles[i].id};
    w->particles[40].position = vec_scale(1 - 0x1p-53, w->box.side);
    if (_i >= 28)
        give_shear(w, 0.5);

    fixture f;
    fixture_open(&f, w, _i % 2 ? 0.01 : 10, _i % 7 ? 30 : 1000);
    unsigned char *listed = calloc(w->count, w->count);
    for (uint32_t number = 0; number < grid_owned_count(&f.grid); number++) {
        search(&f, number, _i / 2 % 2 ? SIMD_NONE : SIMD_AUTO);
        for (size_t k = 0; k < f.lists.pair_count; k++) {
            size_t i = f.lists.members[f.lists.pairs[k] >> 16];
            size_t j = f.lists.members[f.lists.pairs[k] & 0xffff];
            listed[i < j ? i * w->count + j : j * w->count + i]++;
        }
    }
    /* The search drops the low 16 bits of each of three squares. */
    double furthest = f.grid.unit * sqrt(pow(f.grid.reach, 2) + 3 * 65536) + f.grid.blur;
    size_t wrong = 0, within = 0;
    for (size_t i = 0; i < w->count; i++)
        for (size_t j = i; j < w->count; j++) {
            double distance = listed_distance(&f, i, j);
            int times = listed[i * w->count + j], least = i != j && distance < f.plan.reach,
                most = i != j && distance < furthest;
            wrong += times < least || times > most;
            within += least;
        }
    ck_assert_uint_gt(within, 800);
    ck_assert_uint_eq(wrong, 0);
    free(listed);
    fixture_close(&f);
    shsd_free(s);
}
END_TEST

START_TEST(blocks_of_a_colour_share_no_particle)
{
    shsd_simulation *s = started(random_state(_i, 30000));
    if (_i >= 4)
        give_shear(&s->world, 0.1);
    fixture f;
    fixture_open(&f, &s->world, 10, 50);
    uint32_t *holder = calloc(s->world.count * COLOURS, sizeof *holder), shared = 0;
    for (uint32_t number = 0; number < grid_owned_count(&f.grid); number++) {
        uint32_t *of_colour = holder + search(&f, number, SIMD_AUTO) * s->world.count;
        for (uint32_t m = 0; m < f.lists.member_count; m++) {
            uint32_t *known = &of_colour[f.lists.members[m]];
            shared += *known && *known != number + 1;
            *known = number + 1;
        }
    }
    ck_assert_uint_gt(grid_owned_count(&f.grid), COLOURS);
    ck_assert_uint_eq(shared, 0);
    free(holder);
    fixture_close(&f);
    shsd_free(s);
}
END_TEST

/* Wherever a pair strays within the skin, its shell allows for the force at half the bound on the
 * speeds; and at the whole of it, close to where the pair was listed. */
START_TEST(a_shell_has_a_ceiling_for_all_its_pairs)
{
    shsd_simulation *s = started_with_law(random_state(_i, 2000), 1 + _i % 2);
    if (_i >= 6)
        give_species(&s->world, 1, 2);
    if (_i >= 9)
        give_shear(&s->world, 0.5);
    fixture f;
    fixture_open(&f, &s->world, _i % 3 * 0.05 + 1e-4, 1000);
    search(&f, 0, SIMD_AUTO);
    const shell_set *set = &f.lists.shells;
    size_t wrong = 0;
    for (uint32_t shell = 0; shell < set->count; shell++)
        for (uint32_t k = set->first[shell]; k < set->first[shell + 1]; k++) {
            size_t i = f.lists.members[f.lists.pairs[k] >> 16];
            size_t j = f.lists.members[f.lists.pairs[k] & 0xffff];
            const collision_law *law =
                law_between(&s->world, s->world.particles + i, s->world.particles + j);
            double r = listed_distance(&f, i, j);
            for (int fifth = -5; fifth <= 5; fifth++) {
                double there = fmax(0, r + fifth * f.plan.skin / 5);
                double force = fabs(potential_force(&law->potential, there));
                wrong += set->slope[shell] < force * (abs(fifth) <= 1 ? 1 : 0.5);
            }
        }
    ck_assert_uint_eq(set->count, SHELLS);
    ck_assert_uint_eq(set->first[SHELLS], f.lists.pair_count);
    ck_assert_uint_eq(wrong, 0);
    fixture_close(&f);
    shsd_free(s);
}
END_TEST

/* For shells of any sizes, with slopes that differ by up to 10^12. */
START_TEST(every_pair_gets_trials_at_its_ceiling)
{
    random_stream stream = random_open((uint64_t)_i, RANDOM_TEST, 0, 0);
    collision_law law = law_of(KERNEL_SHSD, 0, potential_core(POTENTIAL_QUADRATIC, 1), 1, 0);
    shell_set set = {.count = 2 + random_below(&stream, SHELLS - 1)};
    for (uint32_t s = 0; s < set.count; s++) {
        set.first[s + 1] = set.first[s] + (uint32_t)pow(1e4, random_uniform(&stream));
        set.slope[s] = s == 1 && _i % 2 ? 0 : pow(_i % 3 ? 10 : 1e12, random_uniform(&stream));
    }
    trial_odds odds = odds_for(&(ceiling_table){.highest = law_ceiling(&law)}, &set, 7);
    for (uint32_t s = 0; s < set.count; s++) {
        double end = s + 1 < set.count ? odds.start[s + 1] : 0x1p32;
        double needed = ceil((set.first[s + 1] - set.first[s]) * 0x1p32 / odds.spread[s]);
        ck_assert(s + 1 < set.count ? end - odds.start[s] == needed
                                    : end - odds.start[s] >= needed);
        ck_assert_double_ge(needed / (set.first[s + 1] - set.first[s]), 255);
        ck_assert_double_ge(odds.ceiling[s], 7 * set.slope[s] * (1 - 1e-15));
        ck_assert_double_eq_tol(odds.ceiling[s] * odds.spread[s] / odds.rate, 1, 1e-15);
    }
}
END_TEST

START_TEST(every_instruction_set_streams_and_locates_alike)
{
    shsd_options options = random_state(_i, 3000);
    options.walls = _i % 3 == 2 ? SURFACE_THERMAL : SURFACE_NONE;
    shsd_simulation *s = started(options);
    if (_i >= 12)
        give_shear(&s->world, 0.5);
    const world *w = &s->world;
    fixture f;
    fixture_open(&f, w, 0.1, 30);
    f.flight.time = _i % 2 ? 0.05 : 3;
    random_stream stream = random_open(w->seed, RANDOM_TEST, 3, 0);
    for (int axis = 0; axis < 3; axis++) { /* through any window */
        f.grid.corner[axis] = random_below(&stream, f.grid.across[axis]);
        f.grid.seen[axis] = 1 + random_below(&stream, f.grid.across[axis]);
    }
    w->particles[7].flown = 1;
    w->particles[8].velocity = vec_of(100, -100, 0);
    size_t wrong = 0;
    for (size_t i = 0; i < w->count; i++) {
        particle plain = w->particles[i], fast = plain;
        stream_particle(w, &plain, f.flight.time, &(ledger){0});
        site expected = grid_locate(&f.grid, site_position(&f.flight, &plain), plain.id), found;
        path bits = 0;
        kernels_of(SIMD_AUTO)->stream(&f.flight, &fast, 1, &bits, &found, &(ledger){0});
        found.bucket = found.bucket < UNSEEN ? found.bucket : UNSEEN;
        // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison,cert-*): the bits must be equal
        wrong += memcmp(&plain, &fast, sizeof fast) != 0;
        wrong +=
            memcmp(&expected, &found, sizeof found) != 0 || bits != path_of(&f.plan.code, &plain);
    }
    ck_assert_uint_eq(wrong, 0);
    fixture_close(&f);
    shsd_free(s);
}
END_TEST

START_TEST(the_default_kernels_are_avx2_or_else_portable)
{
    ck_assert_ptr_eq(kernels_of(SIMD_AUTO), kernels_of(SIMD_AVX2));
}
END_TEST

static void hash_events(void *hash, const collision *events, size_t count)
{
    for (const collision *e = events; e < events + count; e++)
        for (size_t k = 0; k < offsetof(collision, species) + sizeof e->species; k++)
            *(uint64_t *)hash = *(uint64_t *)hash * 1099511628211U + ((const unsigned char *)e)[k];
}

/* Of the particles and of the collisions, after a few long sweeps over the same lists. */
static uint64_t hash_after_colliding(int which, simd_kind simd, bool prefiltered)
{
    shsd_options options = random_state(which, which < PURE_STATES ? 2500 : 300);
    options.temperature = which % 3 ? pow(10, which % 5 * 2 - 4) : 1;
    options.boost = vec_of(which % 3 ? 0 : 500, 0, 0);
    const bool sheared = which >= PURE_STATES + MIXED_STATES;
    options.force = vec_of(0, which % 7 == 3 && !sheared ? fmin(1, options.temperature) : 0, 0);
    options.dt = 0.15 / sqrt(options.temperature);
    shsd_simulation *s = started_with_law(options, which % LAWS);
    if (which >= PURE_STATES && !(sheared && which % 4))
        give_species(&s->world, pow(20, which / 3 % 3), which % 3);
    if (sheared)
        give_shear(&s->world, (which % 2 ? 0.3 : -2) * sqrt(options.temperature));
    fixture f;
    fixture_open(&f, &s->world, options.dt, which % 2 ? 100 : 1000);
    if (which % 5 == 4) { /* too fast for its path */
        s->world.particles->velocity.x += 20 * sqrt(options.temperature);
        f.sort.paths[0] = path_of(&f.plan.code, s->world.particles);
    }
    uint64_t hash = 0;
    collision_log log = {.sink = &(collision_sink){.receive = hash_events, .context = &hash}};
    const sweep each = {&s->world,
                        &f.ceilings,
                        &f.plan.code,
                        f.sort.paths,
                        &s->world.latest,
                        f.plan.duration,
                        .frozen = which % 11 == 5,
                        .prefiltered = prefiltered};
    path *room = calloc(1 << 16, sizeof *room);
    for (uint32_t turn = 0; turn < 3 * grid_owned_count(&f.grid); turn++) {
        random_stream stream = random_open(1, RANDOM_TEST, 2, turn);
        search(&f, turn % grid_owned_count(&f.grid), simd);
        kernels_of(simd)->collide(&each, &f.lists, &f.lists, room, &stream, &log);
    }
    ck_assert_uint_ne(hash, 0);
    hash ^= shsd_state_hash(s);
    free(room);
    fixture_close(&f);
    shsd_free(s);
    return hash;
}

START_TEST(neither_the_prefilter_nor_the_instruction_set_changes_a_collision)
{
    uint64_t plain = hash_after_colliding(_i, SIMD_NONE, false);
    ck_assert_uint_eq(hash_after_colliding(_i, SIMD_NONE, true), plain);
    ck_assert_uint_eq(hash_after_colliding(_i, SIMD_AUTO, true), plain);
}
END_TEST

START_TEST(a_permutation_in_place_is_that_of_a_copy)
{
    enum { COUNT = 200 };
    particle particles[COUNT];
    uint32_t order[COUNT], kept[COUNT];
    random_stream stream = random_open((uint64_t)_i, RANDOM_TEST, 0, 0);
    random_permutation(&stream, order, COUNT);
    for (uint32_t k = 0; k < COUNT; k++) {
        particles[k] = (particle){.id = k};
        kept[k] = order[k];
    }
    permute_particles(particles, order, COUNT);
    for (uint32_t k = 0; k < COUNT; k++)
        ck_assert_uint_eq(particles[k].id, kept[k]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_pair_within_reach_is_listed_once, 0, 28 + SHEARED_STATES);
    tcase_add_loop_test(tests, blocks_of_a_colour_share_no_particle, 0, 6);
    tcase_add_loop_test(tests, a_shell_has_a_ceiling_for_all_its_pairs, 0, 12);
    tcase_add_loop_test(tests, every_pair_gets_trials_at_its_ceiling, 0, 30);
    tcase_add_loop_test(tests, every_instruction_set_streams_and_locates_alike, 0, 14);
    tcase_add_test(tests, the_default_kernels_are_avx2_or_else_portable);
    tcase_add_loop_test(tests, neither_the_prefilter_nor_the_instruction_set_changes_a_collision, 0,
                        PURE_STATES + MIXED_STATES + SHEARED_STATES);
    tcase_add_loop_test(tests, a_permutation_in_place_is_that_of_a_copy, 0, 3);
}
