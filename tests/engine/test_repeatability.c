/* One seed gives one result, however the work is done. */
#include <stdio.h>

#include "tests/simulations.h"

static const shsd_options laws[] = {{.kernel = KERNEL_SHSD},
                                    {.kernel = KERNEL_SHSD, .maxwell_chi = 0.3},
                                    {.kernel = KERNEL_SHSD, .potential = "quadratic"},
                                    {.kernel = KERNEL_MAXWELL},
                                    {.kernel = KERNEL_TRADITIONAL}};

static shsd_options state(int which, double particles)
{
    shsd_options options = random_state(which, particles), law = laws[which % LENGTH(laws)];
    options.kernel = law.kernel;
    options.maxwell_chi = law.maxwell_chi;
    memcpy(options.potential, law.potential, OPTION_TEXT);
    snprintf(options.measure, OPTION_TEXT,
             "pressure-tensor,potential-energy,pair-correlation,structure-factor");
    options.max_distance = 1.5;
    options.max_wavenumber = 2;
    options.sample_every = 3 * options.dt;
    return options;
}

static uint64_t hash_in(uint64_t hash, const void *bytes, size_t size)
{
    for (size_t k = 0; k < size; k++)
        hash = hash * 1099511628211U + ((const unsigned char *)bytes)[k];
    return hash;
}

/* Of the particles and of all that the observers hold. It frees the simulation. */
static uint64_t fingerprint(shsd_simulation *s)
{
    uint64_t hash = shsd_state_hash(s);
    for (const observer *o = s->observers; o < s->observers + s->observer_count; o++) {
        hash = hash_in(hash, &o->waited, sizeof o->waited);
        hash = hash_in(hash, o->tallies, o->tally_count * sizeof *o->tallies);
        for (size_t f = 0; f < o->field_count; f++)
            hash = hash_in(hash, o->fields[f].data, o->fields[f].bytes);
        hash = hash_in(hash, o->series, series_bytes(o->series));
    }
    shsd_free(s);
    return hash;
}

static uint64_t fingerprint_after(shsd_options options, uint64_t steps)
{
    shsd_simulation *s = started(options);
    assert_ok(shsd_run(s, steps, &error));
    return fingerprint(s);
}

START_TEST(threads_and_instruction_sets_give_the_same_bits)
{
    shsd_options options = state(_i, 18000);
    options.simd = SIMD_NONE;
    uint64_t plain = fingerprint_after(options, 4);
    for (simd_kind simd = SIMD_NONE; simd <= SIMD_AVX512; simd++) {
        options.simd = simd;
        options.threads = 1 + simd;
        shsd_simulation *s = NULL;
        if (shsd_create(&options, &s, NULL) != SHSD_OK) { /* this processor lacks it */
            ck_assert(simd != SIMD_NONE);
            continue;
        }
        assert_ok(shsd_run(s, 4, &error));
        ck_assert_uint_eq(fingerprint(s), plain);
    }
}
END_TEST

/* What a restart has to carry: the particles in any order, the step, and the observers' state. */
static void carry_over(const shsd_simulation *from, shsd_simulation *to)
{
    memcpy(to->world.particles, from->world.particles, from->world.count * sizeof(particle));
    shuffle_particles(&to->world);
    to->world.step = from->world.step;
    for (size_t k = 0; k < from->observer_count; k++)
        copy_observer(&to->observers[k], &from->observers[k]);
}

START_TEST(a_run_in_two_parts_is_the_same_run)
{
    shsd_options options = state(_i, 200);
    options.engine = _i % 2 ? ENGINE_REFERENCE : ENGINE_FAST;
    shsd_simulation *first = started(options), *second = started(options);
    assert_ok(shsd_run(first, 73, &error));
    carry_over(first, second);
    shsd_free(first);
    assert_ok(shsd_run(second, 127, &error));
    ck_assert_uint_eq(fingerprint(second), fingerprint_after(options, 200));
}
END_TEST

START_TEST(other_seeds_give_other_runs)
{
    shsd_options options = state(0, 200);
    uint64_t seeds[] = {42, 43, 42 + (1ULL << 32)}, prints[3];
    for (int k = 0; k < 3; k++) {
        options.seed = seeds[k];
        prints[k] = fingerprint_after(options, 3);
    }
    ck_assert(prints[0] != prints[1] && prints[0] != prints[2] && prints[1] != prints[2]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, threads_and_instruction_sets_give_the_same_bits, 0, LENGTH(laws));
    tcase_add_loop_test(tests, a_run_in_two_parts_is_the_same_run, 0, 2 * LENGTH(laws));
    tcase_add_test(tests, other_seeds_give_other_runs);
}
