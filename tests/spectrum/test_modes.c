/* The modes against plain sums and against the paper's method, and the observer that keeps them. */
#include <complex.h>

#include <fftw3.h>

#include "measure/spectrum.h"
#include "tests/simulations.h"

static shsd_simulation *simulate(shsd_options options)
{
    options.phi = 0.5;
    options.chi = 1;
    options.box = vec_of(4, 20, 4.5);
    shsd_simulation *s = started(options);
    assert_ok(shsd_warm_up(s, 20, &error));
    return s;
}

static void plain_sum(const world *w, vec drift, const box_wave *wave, double lead,
                      wave_amplitudes sum)
{
    double n = (double)w->count;
    memset(sum, 0, sizeof(wave_amplitudes));
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        vec v = vec_sub(p->velocity, w->boost), u = vec_scale(1 / sqrt(w->temperature), v);
        vec r = vec_sub(p->position, drift);
        r = vec_add(r, vec_scale(lead, v));
        double complex z = cexp(-I * wave->wavenumber * vec_dot(wave->directions[0], r)) / sqrt(n);
        sum[MODE_DENSITY] += z;
        sum[MODE_VELOCITY] += z * vec_dot(u, wave->directions[0]);
        sum[MODE_TEMPERATURE] += z * (vec_square(u) / 2 - 1.5 * (n - 1) / n) / sqrt(1.5);
        sum[MODE_ACROSS] += z * vec_dot(u, wave->directions[1]);
        sum[MODE_ACROSS + 1] += z * vec_dot(u, wave->directions[2]);
    }
}

START_TEST(modes_equal_plain_sums_in_any_order)
{
    enum { WAVES = 4 };
    shsd_simulation *s = simulate((shsd_options){.temperature = 2, .boost = vec_of(3, -40, 1)});
    world *w = &s->world;
    mode_set m;
    assert_ok(modes_open(&m, (double[15]){0, 3, 0, 1, 0, 0, -2, 5, 1, 0, 0, -17}, 0, 0.01,
                         w->box.side, &error));
    ck_assert_uint_eq(m.count, WAVES);
    vec drift = vec_scale((double)w->step * shsd_time_step(s), w->boost);
    wave_amplitudes fast[WAVES], shuffled[WAVES], plain;
    modes_sum(&m, w, drift, fast);
    for (int n = 0; n < WAVES; n++) {
        const vec *axes = m.waves[n].directions;
        ck_assert_double_eq_tol(vec_dot(axes[0], vec_cross(axes[1], axes[2])), 1, 1e-12);
        plain_sum(w, drift, &m.waves[n], m.lead, plain);
        for (int f = 0; f < MODE_FIELDS; f++)
            ck_assert_double_lt(cabs(fast[n][f] - plain[f]), 3e-6);
    }
    shuffle_particles(w);
    modes_sum(&m, w, drift, shuffled);
    ck_assert_mem_eq(fast, shuffled, sizeof fast);
    shsd_free(s);
}
END_TEST

START_TEST(cells_equal_the_transform_of_sixty_sums)
{
    enum { CELLS = 60, WAVE = 24 };
    shsd_simulation *s = simulate((shsd_options){0});
    const world *w = &s->world;
    double complex momentum[CELLS] = {0};
    fftw_plan plan = fftw_plan_dft_1d(CELLS, momentum, momentum, FFTW_FORWARD, FFTW_ESTIMATE);
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        momentum[(int)(p->position.y / w->box.side.y * CELLS)] += p->velocity.y;
    fftw_execute(plan);
    fftw_destroy_plan(plan);

    mode_set m;
    wave_amplitudes a;
    assert_ok(modes_open(&m, (double[6]){0, WAVE, 0}, CELLS, 0, w->box.side, &error));
    modes_sum(&m, w, vec_of(0, 0, 0), &a);
    double complex centred = momentum[WAVE] * cexp(-I * M_PI * WAVE / CELLS);
    ck_assert_double_lt(cabs(a[MODE_VELOCITY] - centred / sqrt((double)w->count)), 3e-6);
    shsd_free(s);
}
END_TEST

START_TEST(bad_lists_are_refused)
{
    const char *const lists[] = {"0",    "0:0:0", "1:2",    "1:2:3:4",
                                 "1.5",  "x",     "1:2:",   "1: 2:3",
                                 "1::2", ":1",    "100001", "99999999999999999999"};
    shsd_options options = {.phi = 1, .chi = 1, .particles = 100, .measure = "spectrum"};
    shsd_simulation *s = NULL;
    assert_ok(shsd_options_set(&options, "waves", lists[_i], &error));
    assert_fails(shsd_create(&options, &s, &error), SHSD_BAD_INPUT, "is no wave");
}
END_TEST

static const shsd_options watched = {
    .measure = "spectrum", .waves = "1,2", .dt = 0.025, .sample_every = 0.05, .segment = 0.8};
enum { SEGMENT_STEPS = 32 };

START_TEST(no_segment_spans_a_gap)
{
    shsd_simulation *s = simulate(watched);
    const series *rows = simulation_observer(s, &spectrum_observer)->series;
    for (uint64_t before = 0; before <= 2; before += 2) {
        assert_ok(shsd_run(s, SEGMENT_STEPS - 1, &error));
        ck_assert_uint_eq(rows->rows, before);
        assert_ok(shsd_run(s, 1, &error));
        ck_assert_uint_eq(rows->rows, before + 1);
        assert_ok(shsd_run(s, SEGMENT_STEPS - 1, &error));
        ck_assert_uint_eq(rows->rows, before + 2);
        assert_ok(shsd_warm_up(s, 1, &error));
    }
    shsd_free(s);
}
END_TEST

START_TEST(a_saved_observer_goes_on_alike)
{
    shsd_simulation *whole = simulate(watched), *resumed = simulate(watched);
    observer *one = simulation_observer(whole, &spectrum_observer);
    observer *other = simulation_observer(resumed, &spectrum_observer);
    assert_ok(shsd_run(whole, 73, &error));
    assert_ok(shsd_warm_up(resumed, 73, &error));
    copy_observer(other, one);

    assert_ok(shsd_run(whole, 127, &error));
    assert_ok(shsd_run(resumed, 127, &error));
    ck_assert_uint_eq(one->series->rows, 11);
    ck_assert_mem_eq(one->series, other->series, series_bytes(one->series));
    shsd_free(whole);
    shsd_free(resumed);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, modes_equal_plain_sums_in_any_order);
    tcase_add_test(tests, cells_equal_the_transform_of_sixty_sums);
    tcase_add_loop_test(tests, bad_lists_are_refused, 0, 12);
    tcase_add_test(tests, no_segment_spans_a_gap);
    tcase_add_test(tests, a_saved_observer_goes_on_alike);
}
