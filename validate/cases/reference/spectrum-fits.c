/* The LLNS spectra of docs/transport.md, by GSL's matrix exponential. Given to the fits as
 * data, they must return their own coefficients; and a run's files must show them as its theory. */
#include <complex.h>
#include <gsl/gsl_linalg.h>
#include <stdlib.h>

#include "base/estimate.h"
#include "base/status.h"
#include "config/observers.h"
#include "validate/cases/common/twins.h"
#include "validate/samplers/layout.h"
#include "validate/samplers/spectrum_coefficients.h"

enum { SEGMENTS = 16, SAMPLES = 64, FREQUENCIES = SAMPLES / 2 };
static const double SPACING = 0.6;

static const shsd_options STATE = {.density = 1.3,
                                   .chi = 0.8,
                                   .box = {{20, 3, 3.5}},
                                   .temperature = 1.7,
                                   .dt = 0.1,
                                   .measure = "spectrum",
                                   .waves = "1",
                                   .sample_every = 0.6,
                                   .segment = 0.6 * SAMPLES};

/* The elements that have a real part, in the observer's order. 3 is the velocity across k. */
enum { ACROSS = 3 };
static const struct {
    const char *ending;
    int one, other;
} ELEMENTS[] = {{"density", 0, 0},
                {"velocity", 1, 1},
                {"temperature", 2, 2},
                {"transverse", ACROSS, ACROSS},
                {"density_velocity", 0, 1},
                {"density_temperature", 0, 2},
                {"velocity_temperature", 1, 2}};

FIGURE(THEORY_IN_FILES, "theory", "The theory in the CSV files of a run.", "ω", "S(k, ω)",
       "difference", trace_sub, .logarithmic = LOG_Y, .points = "printed",
       .lines = "from the definition");

/* At kT = 1. */
typedef struct {
    double p, s0, shear, longitudinal, conductivity;
} coefficients;

/* With the velocity along k turned by a right angle in its phase, the matrix A is real. */
static double complex correlation(coefficients f, int one, int other, double time)
{
    double k = 2 * M_PI / STATE.box.x, per_n = k * k / STATE.density;
    double t = time * sqrt(STATE.temperature);
    if (one == ACROSS)
        return exp(-f.shear * per_n * t);
    double sound = t * k / sqrt(f.s0), heat = t * k * f.p * sqrt(2.0 / 3), decayed[3][3];
    double minus_at[3][3] = {{0, sound, 0},
                             {-sound, -t * f.longitudinal * per_n, -heat},
                             {0, heat, -t * 2 * f.conductivity * per_n / 3}};
    gsl_matrix_view in = gsl_matrix_view_array(*minus_at, 3, 3);
    gsl_matrix_view out = gsl_matrix_view_array(*decayed, 3, 3);
    gsl_linalg_exponential_ss(&in.matrix, &out.matrix, GSL_PREC_DOUBLE);
    const double complex units[3] = {sqrt(f.s0), I, 1};
    return units[one] * decayed[one][other] * conj(units[other]);
}

static double frequency_of(int point)
{
    return 2 * M_PI * (point + 0.5) / (SAMPLES * SPACING);
}

static double hann(int n)
{
    return 1 - cos(2 * M_PI * (n + 0.5) / SAMPLES);
}

/* The mean periodogram of one element. */
static void windowed(coefficients f, int element, double spectrum[FREQUENCIES])
{
    for (int lag = 0; lag < SAMPLES; lag++) {
        double overlap = 0, t = lag * SPACING;
        for (int n = lag; n < SAMPLES; n++)
            overlap += hann(n) * hann(n - lag) / (1.5 * SAMPLES);
        double complex term = correlation(f, ELEMENTS[element].one, ELEMENTS[element].other, t);
        for (int j = 0; j < FREQUENCIES; j++)
            spectrum[j] +=
                (lag ? 2 : 1) * SPACING * overlap * creal(term * cexp(I * frequency_of(j) * t));
    }
}

static double *row_of(vcase *c, const observer *o, coefficients f, double friction)
{
    f = (coefficients){f.p, f.s0, friction * f.shear, friction * f.longitudinal,
                       friction * f.conductivity};
    double *row = scratch(c, o->width, sizeof *row);
    for (int e = 0; e < COUNT(ELEMENTS); e++)
        windowed(f, e, row + (size_t)e * FREQUENCIES);
    return row;
}

static void release_observer(void *o)
{
    observer_close(o);
}

/* From segment to segment all three transport coefficients change by one share. So their relative
 * errors are that of the mean of the shares. */
static const shsd_results *fit_exact_spectra(vcase *c, coefficients f, shsd_estimate *share)
{
    observer *o = scratch(c, 1, sizeof *o);
    shsd_results *results = scratch(c, 1, sizeof *results);
    keep(c, o, release_observer);
    keep_results(c, results);
    const world *w = planned_world(c, &STATE);
    require(c, observer_configure(o, &spectrum_observer, &STATE, w, planned_engine(c, &STATE, w),
                                  &c->error));
    const double step = 1e-4, *at = row_of(c, o, f, 1), *beside = row_of(c, o, f, 1 + step);
    double shares[SEGMENTS];
    for (int n = 0; n < SEGMENTS; n++) {
        shares[n] = 0.02 * sin(n * n);
        for (size_t k = 0; k < o->width; k++)
            o->row[k] = at[k] + shares[n] * (beside[k] - at[k]) / step;
        series_add(o->series, o->row);
    }
    *share = estimate_mean(shares, SEGMENTS);
    report_spectrum_coefficients(c->memory, o, w, results);
    return results;
}

static void judge_fits(vcase *c)
{
    const coefficients f = {2.3, 0.24, 0.9, 2.1, 3.4};
    shsd_estimate share = {0};
    const shsd_results *results = c->rehearsal ? NULL : fit_exact_spectra(c, f, &share);
    double n = STATE.density, speed = sqrt(STATE.temperature), scale = speed * (1 + share.value);
    double gamma = 1 + 2 * f.p * f.p * f.s0 / 3, heat = f.conductivity / (n * 1.5 * gamma);
    const struct {
        const char *ending;
        double value;
    } exact[] = {{"sound_speed", speed * sqrt(gamma / f.s0)},
                 {"sound_damping", scale * (f.longitudinal / n + (gamma - 1) * heat) / 2},
                 {"thermal_diffusivity", scale * heat},
                 {"shear_viscosity", scale * f.shear},
                 {"longitudinal_viscosity", scale * f.longitudinal},
                 {"thermal_conductivity", scale * f.conductivity}};
    for (int k = 0; k < COUNT(exact); k++) {
        const char *key = text(c, "spectrum_1_0_0_%s", exact[k].ending);
        const result_number *found = results ? results_find_number(results, key) : NULL;
        shsd_estimate fit = found ? found->estimate : NO_ESTIMATE;
        expect_equal(c, key_check(c, "run", key, "fitted to exact spectra"), exactly(fit.value),
                     exactly(exact[k].value),
                     WITHIN(.model = 1e-3, .reason = "the fit ends at a tolerance"));
        if (k > 0)
            expect_equal(c, text(c, "relative error of %s", key), exactly(fit.error / fit.value),
                         exactly(share.error),
                         WITHIN(.model = 0.01, .reason = "the jackknife's fits are linear"));
    }
}

/* The columns are omega, S, error, reliable, theory and fit. */
static shsd_status read_lines(const void *plan, uint64_t seed, const char *folder, json_t *results,
                              shsd_error *error)
{
    (void)plan, (void)seed, (void)error;
    arena a = {0};
    const recording out = {.results = results};
    for (int e = 0; e < COUNT(ELEMENTS); e++) {
        const char *ending = ELEMENTS[e].ending;
        FILE *file = fopen(arena_format(&a, "%s/out/spectrum_1_0_0_%s.csv", folder, ending), "r");
        for (char line[256]; file && fgets(line, sizeof line, file);) {
            double cells[6];
            char *rest = line;
            for (int k = 0; k < COUNT(cells); k++, rest += *rest == ',')
                cells[k] = strtod(rest, &rest);
            if (rest == line)
                continue;
            put_point(&out, ending, cells[0], (shsd_estimate){.value = cells[4]});
            if (ELEMENTS[e].one == ACROSS)
                put_point(&out, "fit", cells[0], (shsd_estimate){.value = cells[5]});
        }
        if (file)
            fclose(file);
    }
    arena_release(&a);
    return SHSD_OK;
}

static void judge_line(vcase *c, const char *name, curve line, coefficients f, int element)
{
    double exact[FREQUENCIES] = {0}, height = 0, gap = line.count == FREQUENCIES ? 0 : NAN;
    if (!c->rehearsal && f.shear > 0)
        windowed(f, element, exact);
    for (size_t j = 0; j < line.count && j < FREQUENCIES; j++) {
        height += fabs(exact[j]);
        gap += fabs(trace_mean(line.y[j]) - exact[j]);
    }
    expect_negligible(c, name, gap / height, 1e-5, "rounding; the mean relative difference");
    if (element < ACROSS)
        draw_curve_and_line(c, &THEORY_IN_FILES, POINTS(ELEMENTS[element].ending, element + 1),
                            line, curve_like(c, curve_between(line, 0, M_PI / SPACING), exact));
}

static void judge_files(vcase *c)
{
    const char *words = text(c, "run %s --warmup 5 --time 200 --out out", describe(c, &STATE));
    printout p = run_program(c, "files", (invocation){words, 0.5, .plain = read_lines});
    double shear = theory_result(c, &STATE, "shear_viscosity");
    coefficients f = {theory_result(c, &STATE, "compressibility_factor"),
                      theory_result(c, &STATE, "s0"), shear,
                      4 * shear / 3 + theory_result(c, &STATE, "bulk_viscosity"),
                      theory_result(c, &STATE, "thermal_conductivity")};
    for (int e = 0; e < COUNT(ELEMENTS); e++)
        judge_line(c, text(c, "theory beside the spectrum of %s", ELEMENTS[e].ending),
                   plain_curve(c, &p, ELEMENTS[e].ending), f, e);
    f.shear =
        trace_mean(printed(c, &p, "spectrum_1_0_0_shear_viscosity")) / sqrt(STATE.temperature);
    judge_line(c, "fit beside the transverse spectrum", plain_curve(c, &p, "fit"), f, ACROSS);
}

CASE(reference_spectrum_fits, "reference/spectrum-fits",
     "The fits of a run return the coefficients of exact spectra, with the right errors, and its "
     "files show the right theory.")
{
    judge_fits(c);
    judge_files(c);
}
