/* From histories to spectra and fits, on waves whose answer is known. */
#include <stdlib.h>

#include "base/series.h"
#include "tests/spectrum/synthetic.h"
#include "tests/test.h"
#include "validate/samplers/spectrum_fit.h"

enum { SAMPLES = 64, POINTS = SAMPLES / 2, WIDTH = S_ELEMENTS * POINTS };

static const shsd_hydrodynamics truth = {1.9, 3.7, 0.15, 1.9, 4.1, 7.7};
static const segment usual = {SAMPLES, 0.4};
static arena memory;

static void tear_down(void)
{
    arena_release(&memory);
}

static series *measure(double k, int segments, uint64_t replica)
{
    synthetic_wave w = {truth, k, .stream = random_open(1, RANDOM_TEST, 0, replica)};
    wave_amplitudes ring[SAMPLES];
    periodogram *p = periodogram_create(usual);
    series *s = series_create(WIDTH);
    for (size_t half = 0; (int)s->rows < segments; half++) {
        for (size_t n = 0; n < POINTS; n++)
            synthetic_advance(&w, usual.spacing, ring[half % 2 * POINTS + n]);
        if (half < 8)
            continue;
        double row[WIDTH];
        periodogram_take(p, ring, 1, (half + 1) % 2 * POINTS, row);
        series_add(s, row);
    }
    periodogram_free(p);
    return s;
}

/* The longest wave's lines are narrower than the window, and the shortest's are aliased. */
START_TEST(periodograms_average_to_the_windowed_theory)
{
    double k = (const double[]){0.15, 0.5, 1.2}[_i], theory[WIDTH], squares = 0;
    series *s = measure(k, 1024, 0);
    spectrometer m = spectrometer_of(&memory, usual, k, 1);
    assert_ok(expected_spectra(&m, &truth, POINTS, theory, &error));
    for (size_t column = 0; column < WIDTH; column++) {
        shsd_estimate y = series_estimate(s, column);
        squares += pow((y.value - theory[column]) / y.error, 2);
        ck_assert_double_eq_tol(y.value, theory[column], 6.5 * y.error);
    }
    ck_assert_double_eq_tol(squares / WIDTH, 1.05, 0.6);
    free(s);
}
END_TEST

START_TEST(a_long_window_shows_the_spectrum_itself)
{
    segment fine = {4096, 0.05};
    spectrometer m = spectrometer_of(&memory, fine, 0.5, 4); /* at kT = 4 all is twice as fast */
    double *windowed = arena_allocate(&memory, S_ELEMENTS * segment_points(fine), sizeof(double));
    assert_ok(expected_spectra(&m, &truth, 200, windowed, &error));
    for (size_t point = 0; point < 200; point++) {
        shsd_field_matrix s;
        assert_ok(shsd_llns_spectrum(&truth, 0.5, segment_frequency(fine, point) / 2, s, &error));
        for (size_t e = 0; e < S_IMAGINARY; e++)
            ck_assert_double_eq_tol(windowed[e * segment_points(fine) + point],
                                    s[spectral_elements[e].row][spectral_elements[e].column] / 2,
                                    0.01);
    }
}
END_TEST

typedef struct {
    line_fit fit;
    line_property which;
} question;

static double answer(const double *means, const void *context)
{
    const question *q = context;
    return fitted_property(&q->fit, means, q->which);
}

static shsd_estimate fit_property(const series *s, line_property which)
{
    const shsd_hydrodynamics poor_guess = {truth.density, 3, 0.2, 3, 2.5, 12};
    spectrometer m = spectrometer_of(&memory, usual, 0.5, 1);
    double means[WIDTH];
    for (size_t column = 0; column < WIDTH; column++)
        means[column] = series_mean(s, column);
    question q = {.which = which};
    shsd_estimate value;
    assert_ok(fit_lines(&memory, &m, means, lines_that_give(which), poor_guess, &q.fit, &error));
    assert_ok(series_derive(s, answer, &q, &value, &error));
    return value;
}

START_TEST(fits_find_the_truth_within_honest_errors)
{
    enum { REPLICAS = 40 };
    double sum[LINE_PROPERTIES] = {0}, squares[LINE_PROPERTIES] = {0};
    for (uint64_t replica = 0; replica < REPLICAS; replica++) {
        series *s = measure(0.5, 128, replica);
        for (line_property which = 0; which < LINE_PROPERTIES; which++) {
            shsd_estimate y = fit_property(s, which);
            double z = (y.value - line_property_of(&truth, which)) / y.error;
            sum[which] += z;
            squares[which] += z * z;
        }
        free(s);
    }
    for (line_property which = 0; which < LINE_PROPERTIES; which++) {
        ck_assert_double_eq_tol(sum[which] / sqrt(REPLICAS), 0, 5);
        ck_assert_double_eq_tol(sqrt(squares[which] / REPLICAS), 1.05, 0.5);
    }
}
END_TEST

START_TEST(spectra_without_lines_are_not_fitted)
{
    spectrometer m = spectrometer_of(&memory, usual, 0.5, 1);
    double flat[WIDTH] = {0};
    line_fit fit;
    assert_fails(fit_lines(&memory, &m, flat, SHEAR_LINE, truth, &fit, &error), SHSD_NO_CONVERGENCE,
                 "do not fix a shear viscosity");
    for (size_t column = 0; column < WIDTH; column++)
        flat[column] = usual.spacing; /* white noise */
    assert_fails(fit_lines(&memory, &m, flat, SHEAR_LINE, truth, &fit, &error), SHSD_NO_CONVERGENCE,
                 "do not fix");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, tear_down);
    tcase_add_loop_test(tests, periodograms_average_to_the_windowed_theory, 0, 3);
    tcase_add_test(tests, a_long_window_shows_the_spectrum_itself);
    tcase_add_test(tests, fits_find_the_truth_within_honest_errors);
    tcase_add_test(tests, spectra_without_lines_are_not_fitted);
}
