/* The library has the spectra in closed form, for scaled fields. Here the linearised equations for
 * the density, velocity and temperature are stepped in time as they stand, and the correlations are
 * transformed by quadrature. */
#include <complex.h>

#include "data/theory_values.h"
#include "validate/cases/common/plain_potentials.h"

enum { STEPS = 20000, STEPS_A_LAG = 25, LAGS = 40 };

static const double DT = 0.004, WAVENUMBER = 0.9;
static const plain_state FLUID = {"", PLAIN_LINEAR, 0.7, 1.3};

static const struct {
    const char *name, *symbol;
    int row, column;
} elements[] = {{"density", "ρ", SHSD_DENSITY, SHSD_DENSITY},
                {"velocity", "v", SHSD_VELOCITY, SHSD_VELOCITY},
                {"temperature", "T", SHSD_TEMPERATURE, SHSD_TEMPERATURE},
                {"transverse", "transverse", SHSD_TRANSVERSE, SHSD_TRANSVERSE},
                {"density_velocity", "ρ with v", SHSD_DENSITY, SHSD_VELOCITY},
                {"density_temperature", "ρ with T", SHSD_DENSITY, SHSD_TEMPERATURE},
                {"velocity_temperature", "v with T", SHSD_VELOCITY, SHSD_TEMPERATURE}};

FIGURE(SPECTRA, "spectra",
       "What `shsd theory` prints (points), and the transform of the correlations (lines), at kD = "
       "0.9.",
       "ω", "S(k, ω)", "difference", trace_sub);
FIGURE(CORRELATIONS, "correlations",
       "The library's correlations (points), and the equations stepped in time (lines).", "t",
       "C(k, t)", "difference", trace_sub);

typedef struct {
    double complex at[SHSD_FIELDS];
} fields;

/* `start` plus dt times the rates of change at `a`. The pressure is n T p(n), and c_v = 3/2. */
static fields advanced(const shsd_hydrodynamics *f, fields start, fields a, double dt)
{
    double complex gradient = I * WAVENUMBER, laplacian = gradient * gradient,
                   v = a.at[SHSD_VELOCITY];
    double n = f->density, pressure = n * f->compressibility_factor;
    double complex excess = a.at[SHSD_DENSITY] / f->s0 + pressure * a.at[SHSD_TEMPERATURE];
    start.at[SHSD_DENSITY] -= dt * n * gradient * v;
    start.at[SHSD_VELOCITY] +=
        dt * (f->longitudinal_viscosity * laplacian * v - gradient * excess) / n;
    start.at[SHSD_TEMPERATURE] +=
        dt *
        (f->thermal_conductivity * laplacian * a.at[SHSD_TEMPERATURE] - pressure * gradient * v) /
        (1.5 * n);
    start.at[SHSD_TRANSVERSE] += dt * f->shear_viscosity * laplacian * a.at[SHSD_TRANSVERSE] / n;
    return start;
}

/* <row(t) column*(0)> at each step, with each field over its spread in an ideal gas. */
static const double complex *correlation(vcase *c, const shsd_hydrodynamics *f, int row, int column)
{
    double n = f->density, ideal[SHSD_FIELDS] = {n, 1 / n, 1 / (1.5 * n), 1 / n};
    double complex *values = scratch(c, STEPS, sizeof *values);
    fields a = {0};
    a.at[column] = ideal[column] * (column == SHSD_DENSITY ? f->s0 : 1);
    for (int step = 0; step < STEPS && !c->rehearsal; step++) {
        values[step] = a.at[row] / sqrt(ideal[row] * ideal[column]);
        fields next = a;
        for (int order = 4; order > 0; order--) /* Runge and Kutta's rule, for linear equations */
            next = advanced(f, a, next, DT / order);
        a = next;
    }
    return values;
}

/* The matrix is symmetric, so the negative lags give the conjugate of the positive ones. */
static double spectrum_at(double frequency, const void *correlations)
{
    const double complex *values = correlations;
    double complex sum = values[0], turn = cexp(I * frequency * DT), phase = 1;
    for (int step = 1; step < STEPS; step++)
        sum += (step % 2 ? 4 : 2) * values[step] * (phase *= turn);
    return 2 * creal(sum) * DT / 3;
}

static void check_spectra(vcase *c, const char *label, const shsd_hydrodynamics *f,
                          const char *given, bool drawn)
{
    static const double frequencies[] = {-2.5, 0, 0.8, 3.1};
    for (int e = 0; e < COUNT(elements); e++) {
        const char *key = text(c, "%s_spectrum", elements[e].name);
        const double complex *plain = correlation(c, f, elements[e].row, elements[e].column);
        pen p = POINTS(elements[e].symbol, e + 1);
        curve values = {.variable = "ω"}, expected = values;
        for (const double *w = frequencies; w < frequencies + COUNT(frequencies); w++) {
            printout said = run_theory(
                c, &FLUID, text(c, "--wavenumber %g --frequency %g%s", WAVENUMBER, *w, given));
            curve_append(c, &values, *w, printed(c, &said, key));
            curve_append(c, &expected, *w, exactly(spectrum_at(*w, plain)));
        }
        expect_curve(c, key_check(c, "theory", key, label), values, expected,
                     AGREE_TO(1e-5, .floor = 0.01));
        if (drawn) {
            draw_curve_against(c, &SPECTRA, p, values, expected);
            draw_function(c, &SPECTRA, LINE(NULL, e + 1), spectrum_at, plain, -4, 4);
        }
    }
}

/* An element is real or imaginary, so one number holds it: its real part less its imaginary one. */
static void add_correlation(vcase *c, const shsd_hydrodynamics *f, int row, int column, curve *all,
                            curve *all_expected)
{
    const double complex *plain = correlation(c, f, row, column);
    for (int k = -LAGS / 4; k < LAGS; k++) {
        shsd_field_matrix real = {0}, imaginary = {0};
        double lag = k * STEPS_A_LAG * DT;
        double complex z = k < 0 ? conj(plain[-k * STEPS_A_LAG]) : plain[k * STEPS_A_LAG];
        require(c, shsd_llns_correlation(f, WAVENUMBER, lag, real, imaginary, &c->error));
        curve_append(c, all, lag, exactly(real[row][column] - imaginary[row][column]));
        curve_append(c, all_expected, lag, exactly(creal(z) - cimag(z)));
    }
}

static void check_correlations(vcase *c, const shsd_hydrodynamics *f)
{
    for (int e = 0; e < COUNT(elements); e++) {
        int row = elements[e].row, column = elements[e].column;
        curve values = {.variable = "t"}, expected = values;
        add_correlation(c, f, row, column, &values, &expected);
        draw_curve_and_line(c, &CORRELATIONS, POINTS(elements[e].symbol, e + 1), values, expected);
        if (row != column)
            add_correlation(c, f, elements[e].column, elements[e].row, &values, &expected);
        expect_curve(c, text(c, "the correlation in time: %s", elements[e].name), values, expected,
                     AGREE_TO(1e-6, .floor = 1));
    }
}

static void check_against_table(vcase *c)
{
    curve values = {.variable = "ω"};
    for (int w = 0; w < COUNT(DENSITY_SPECTRUM_VALUES); w++) {
        printout said = run_theory(c, &(plain_state){"", PLAIN_LINEAR, 1, 1},
                                   text(c, "--wavenumber 0.5 --frequency %d", w));
        curve_append(c, &values, w, printed(c, &said, "density_spectrum"));
    }
    expect_curve(c, key_check(c, "theory", "density_spectrum", "against tabulated values"), values,
                 curve_like(c, values, DENSITY_SPECTRUM_VALUES), AGREE_TO(1e-4));
}

CASE(reference_predicted_spectra, "reference/predicted-spectra",
     "The spectra that `shsd theory` prints, and the library's correlations in time, solve the "
     "linearised Navier–Stokes equations.")
{
    shsd_hydrodynamics f = printed_medium(c, &FLUID);
    check_spectra(c, "with Enskog's coefficients", &f, "", true);
    f.shear_viscosity = 0.7;
    f.longitudinal_viscosity = 1.9;
    f.thermal_conductivity = 4.2;
    check_spectra(c, "with given coefficients", &f,
                  " --shear-viscosity 0.7 --longitudinal-viscosity 1.9 --thermal-conductivity 4.2",
                  false);
    check_correlations(c, &(shsd_hydrodynamics){1.3, 3.2, 0.2, 0.7, 1.9, 4.2});
    check_against_table(c);
}
