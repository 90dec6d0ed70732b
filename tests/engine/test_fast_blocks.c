/* The fast engine's parts, each against a plain twin. */
#include <stdlib.h>
#include <string.h>

#include "engine/fast/trials.h"
#include "tests/simulations.h"

typedef struct {
    block_grid grid;
    site_sort sort;
    block block;
    uint32_t blocks;
} fixture;

static void fixture_open(fixture *r, const world *w)
{
    *r = (fixture){0};
    random_stream stream = random_open(w->seed, RANDOM_TEST, 1, 0);
    assert_ok(grid_lay_out(&r->grid, w, &error));
    for (int axis = 0; axis < 3; axis++)
        r->grid.shift[axis] = (uint32_t)random_bits(&stream);
    assert_ok(sort_open(&r->sort, &r->grid, 1, &error));
    assert_ok(sort_resize(&r->sort, w->count, &error));
    stream_and_locate(&r->sort, 0, &r->grid, w, 0, &portable_kernels, &(ledger){0});
    tally_sites(&r->sort, 0);
    assign_places(&r->sort);
    place_sites(&r->sort, 0);
    r->blocks = COLOURS * grid_blocks_of_colour(&r->grid, 0);
}

static void fixture_close(fixture *r)
{
    block_close(&r->block);
    sort_close(&r->sort);
}

static bool load(fixture *r, const world *w, uint32_t number, simd_kind simd)
{
    const block_kernels *kernels = NULL;
    if (kernels_choose(simd, &kernels, NULL) != SHSD_OK)
        return false;
    block_place place = grid_block_of_colour(&r->grid, number % COLOURS, number / COLOURS);
    assert_ok(block_load(&r->block, place, &r->grid, &r->sort, w, kernels, &error));
    return true;
}

static void count_listings(fixture *r, const world *w, simd_kind simd, unsigned char *listed)
{
    for (uint32_t number = 0; number < r->blocks && load(r, w, number, simd); number++)
        for (size_t k = 0; k < r->block.pair_count; k++) {
            size_t i = r->block.members[r->block.pairs[k] >> 16].site.index;
            size_t j = r->block.members[r->block.pairs[k] & 0xffff].site.index;
            listed[i < j ? i * w->count + j : j * w->count + i]++;
        }
}

START_TEST(every_pair_in_range_is_listed_once)
{
    shsd_simulation *s = started(random_state(_i, _i % 3 ? 600 : 3000));
    world *w = &s->world;
    if (_i % 4 == 3) /* an axis that is not periodic */
        w->box.fold.at[_i / 4 % 3] = 0;
    w->particles[0].position = w->particles[1].position = vec_of(0, 0, 0);
    w->particles[2].position = vec_scale(1 - 0x1p-53, w->box.side);

    fixture r;
    fixture_open(&r, w);
    unsigned char *listed = calloc(w->count, w->count);
    count_listings(&r, w, SIMD_AUTO, listed);
    /* The search drops the low 16 bits of each of three squares. */
    double furthest = r.grid.unit * (sqrt(pow(r.grid.reach, 2) + 3 * 65536) + r.grid.blur);
    size_t wrong = 0, in_range = 0;
    for (size_t i = 0; i < w->count; i++)
        for (size_t j = i; j < w->count; j++) {
            double distance = vec_norm(
                box_separation(&w->box, w->particles[i].position, w->particles[j].position));
            int times = listed[i * w->count + j], least = i != j && distance < 1,
                most = i != j && distance < furthest;
            wrong += times < least || times > most;
            in_range += least;
        }
    ck_assert_uint_gt(in_range, 10);
    ck_assert_uint_eq(wrong, 0);
    free(listed);
    fixture_close(&r);
    shsd_free(s);
}
END_TEST

START_TEST(blocks_of_a_colour_share_no_particle)
{
    shsd_simulation *s = started(random_state(_i, 30000));
    fixture r;
    fixture_open(&r, &s->world);
    uint32_t *holders = calloc(s->world.count, sizeof *holders), shared = 0;
    bool *visited = calloc(r.blocks, sizeof *visited);
    for (uint32_t colour = 0; colour < COLOURS; colour++)
        for (uint32_t nth = 0; nth < r.blocks / COLOURS; nth++) {
            uint32_t name = grid_block_name(&r.grid, grid_block_of_colour(&r.grid, colour, nth));
            ck_assert(!visited[name] && load(&r, &s->world, nth * COLOURS + colour, SIMD_AUTO));
            visited[name] = true;
            for (uint32_t row = 0; row < r.block.rows; row++)
                for (uint32_t m = row_start(&r.block, row); m < row_end(&r.block, row); m++) {
                    shared += holders[r.block.members[m].site.index] >> colour & 1;
                    holders[r.block.members[m].site.index] |= 1U << colour;
                }
        }
    ck_assert_uint_eq(shared, 0);
    free(holders);
    free(visited);
    fixture_close(&r);
    shsd_free(s);
}
END_TEST

START_TEST(every_instruction_set_streams_and_locates_alike)
{
    enum { COUNT = 3000 };
    shsd_options options = random_state(_i, COUNT);
    options.dt = _i % 2 ? 0.05 : 3;
    shsd_simulation *s = started(options);
    const world *w = &s->world;
    block_grid grid;
    assert_ok(grid_lay_out(&grid, w, &error));
    random_stream stream = random_open(w->seed, RANDOM_TEST, 3, 0);
    for (int axis = 0; axis < 3; axis++) { /* through any window */
        grid.shift[axis] = (uint32_t)random_bits(&stream);
        grid.corner[axis] = random_below(&stream, grid.across[axis]);
        grid.seen[axis] = 1 + random_below(&stream, grid.across[axis]);
    }
    w->particles[7].flown = 1;
    for (simd_kind simd = SIMD_NONE; simd <= SIMD_AVX512; simd++) {
        const block_kernels *kernels = NULL;
        size_t wrong = 0;
        for (size_t i = 0; i < COUNT && kernels_choose(simd, &kernels, NULL) == SHSD_OK; i++) {
            particle plain = w->particles[i], fast = plain;
            stream_particle(w, &plain, options.dt, &(ledger){0});
            site expected = grid_locate(&grid, &plain), found;
            kernels->stream(w, options.dt, &grid, &fast, 1, &found, &(ledger){0});
            found.bucket = found.bucket < UNSEEN ? found.bucket : UNSEEN;
            // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison,cert-*): the bits must be equal
            wrong += memcmp(&plain, &fast, sizeof fast) != 0 ||
                     memcmp(&expected, &found, sizeof found) != 0;
        }
        ck_assert_uint_eq(wrong, 0);
    }
    shsd_free(s);
}
END_TEST

START_TEST(the_default_kernels_are_avx2_or_else_portable)
{
    const block_kernels *chosen = NULL, *expected = NULL;
    if (kernels_choose(SIMD_AVX2, &expected, NULL) != SHSD_OK)
        expected = &portable_kernels;
    assert_ok(kernels_choose(SIMD_AUTO, &chosen, &error));
    ck_assert_ptr_eq(chosen, expected);
}
END_TEST

static uint64_t hash_after_colliding(shsd_options options, bool prefiltered)
{
    const block_kernels *kernels = NULL;
    assert_ok(kernels_choose(options.simd, &kernels, &error));
    shsd_simulation *s = started(options);
    uint64_t before = shsd_state_hash(s);
    fixture r;
    fixture_open(&r, &s->world);
    collision_log log = {0};
    for (uint32_t number = 0; number < r.blocks; number++) {
        random_stream stream = random_open(1, RANDOM_TEST, 2, number);
        load(&r, &s->world, number, SIMD_AUTO);
        collide_block(&r.block, &s->world, shsd_time_step(s), kernels, prefiltered, &stream, &log);
    }
    uint64_t after = shsd_state_hash(s);
    ck_assert_uint_ne(after, before);
    fixture_close(&r);
    shsd_free(s);
    return after;
}

START_TEST(the_prefilter_changes_nothing)
{
    shsd_options options = random_state(_i, 4000);
    options.dt = 1;
    options.boost = vec_of(_i % 2 ? 500 : 0, 0, 0);
    options.temperature = pow(10, _i % 5 * 2 - 4) * (_i % 2 ? 0 : 1);
    options.dt /= options.temperature > 0 ? sqrt(options.temperature) : 1;
    uint64_t plain = hash_after_colliding(options, false);
    ck_assert_uint_eq(hash_after_colliding(options, true), plain);
    options.simd = SIMD_NONE;
    ck_assert_uint_eq(hash_after_colliding(options, true), plain);
}
END_TEST

START_TEST(storing_in_sorted_order_keeps_every_particle)
{
    shsd_simulation *s = started(random_state(_i, 3000));
    uint64_t before = shsd_state_hash(s);
    fixture r;
    fixture_open(&r, &s->world);
    store_in_sorted_order(&r.sort, &s->world);
    size_t misplaced = 0;
    for (size_t i = 0; i < s->world.count; i++)
        misplaced += s->world.particles[i].id != r.sort.sites[i].id;
    ck_assert_uint_eq(misplaced, 0);
    ck_assert_uint_eq(shsd_state_hash(s), before);
    fixture_close(&r);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_pair_in_range_is_listed_once, 0, 24);
    tcase_add_loop_test(tests, blocks_of_a_colour_share_no_particle, 0, 4);
    tcase_add_loop_test(tests, every_instruction_set_streams_and_locates_alike, 0, 12);
    tcase_add_test(tests, the_default_kernels_are_avx2_or_else_portable);
    tcase_add_loop_test(tests, the_prefilter_changes_nothing, 0, 10);
    tcase_add_loop_test(tests, storing_in_sorted_order_keeps_every_particle, 0, 3);
}
