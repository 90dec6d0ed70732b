/* The linearised Landau-Lifshitz Navier-Stokes equations. With each field scaled to unit variance,
 * the amplitudes a of (density, velocity, temperature) at a wavenumber k obey da/dt = -A a + noise:
 *
 *         |  0   ic   0 |       c = k / sqrt(S(0))     viscous = k^2 eta_L / n
 *     A = | ic viscous ib |     b = k p sqrt(2/3)      thermal = k^2 kappa / (3n/2)
 *         |  0   ib thermal |
 *
 * The noise keeps the variances at 1, so <a(t) a(0)*> = exp(-A t). */
#include <complex.h>
#include <math.h>
#include <string.h>

#include "base/status.h"
#include "hnc.h"

enum { COUPLED = 3, TAYLOR_TERMS = 14 };

typedef struct {
    double c, b, viscous, thermal, shear;
} rates;

typedef struct {
    double at[COUPLED][COUPLED];
} matrix;

shsd_hydrodynamics shsd_enskog_hydrodynamics(const shsd_hnc *hnc)
{
    if (!hnc)
        return (shsd_hydrodynamics){NAN, NAN, NAN, NAN, NAN, NAN};
    double eta = shsd_enskog_shear_viscosity(hnc);
    return (shsd_hydrodynamics){.density = hnc->density,
                                .compressibility_factor = shsd_hnc_compressibility_factor(hnc),
                                .s0 = hnc->s0,
                                .shear_viscosity = eta,
                                .longitudinal_viscosity =
                                    4 * eta / 3 + shsd_enskog_bulk_viscosity(hnc),
                                .thermal_conductivity = shsd_enskog_thermal_conductivity(hnc)};
}

/* Within these limits no product below overflows or vanishes. */
static shsd_status check_size(const char *name, double value, double least, shsd_error *error)
{
    if (value >= least && value <= 1e20)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT, "hydrodynamics needs %s from %g to 1e20, not %g", name,
                least, value);
}

shsd_status hydrodynamics_check(const shsd_hydrodynamics *f, shsd_error *error)
{
    TRY(check_size("a density", f->density, 1e-20, error));
    TRY(check_size("a compressibility factor", f->compressibility_factor, -1e20, error));
    TRY(check_size("an S(0)", f->s0, 1e-20, error));
    TRY(check_size("a shear viscosity", f->shear_viscosity, 1e-20, error));
    TRY(check_size("a longitudinal viscosity", f->longitudinal_viscosity, 1e-20, error));
    return check_size("a thermal conductivity", f->thermal_conductivity, 1e-20, error);
}

static shsd_status rates_at(const shsd_hydrodynamics *f, double k, rates *r, shsd_error *error)
{
    TRY(hydrodynamics_check(f, error));
    TRY(check_size("a wavenumber", k, 1e-20, error));
    double per_particle = k * k / f->density;
    *r = (rates){.c = k / sqrt(f->s0),
                 .b = k * f->compressibility_factor * sqrt(2.0 / 3),
                 .viscous = per_particle * f->longitudinal_viscosity,
                 .thermal = per_particle * f->thermal_conductivity / 1.5,
                 .shear = per_particle * f->shear_viscosity};
    return SHSD_OK;
}

/* From unit variance to the units of an ideal gas. */
static void scale_density(double s0, shsd_field_matrix m)
{
    for (int field = 0; field < SHSD_FIELDS; field++) {
        m[SHSD_DENSITY][field] *= sqrt(s0);
        m[field][SHSD_DENSITY] *= sqrt(s0);
    }
}

/* (A - iw)^-1 plus its adjoint is G (A + A*) G*, with G that inverse: the response to each of the
 * two noises, squared. In this form nothing cancels, however far out in the wings. */
shsd_status shsd_llns_spectrum(const shsd_hydrodynamics *fluid, double wavenumber, double frequency,
                               shsd_field_matrix spectrum, shsd_error *error)
{
    shsd_field_matrix unwanted;
    spectrum = spectrum ? spectrum : unwanted;
    NOT_NULL(fluid, error);
    rates r;
    TRY(rates_at(fluid, wavenumber, &r, error));
    TRY(check_size("a frequency", frequency, -1e20, error));
    double complex s = -I * frequency, viscous = s + r.viscous, thermal = s + r.thermal;
    double complex determinant = s * (viscous * thermal + r.b * r.b) + r.c * r.c * thermal;
    double complex to_stress[COUPLED] = {-I * r.c * thermal, s * thermal, -I * r.b * s};
    double complex to_heat[COUPLED] = {-r.c * r.b, -I * r.b * s, s * viscous + r.c * r.c};
    for (int a = 0; a < COUPLED; a++) {
        to_stress[a] /= determinant;
        to_heat[a] /= determinant;
    }
    memset(spectrum, 0, sizeof(shsd_field_matrix));
    for (int a = 0; a < COUPLED; a++)
        for (int b = 0; b < COUPLED; b++)
            spectrum[a][b] = 2 * r.viscous * creal(to_stress[a] * conj(to_stress[b])) +
                             2 * r.thermal * creal(to_heat[a] * conj(to_heat[b]));
    spectrum[SHSD_TRANSVERSE][SHSD_TRANSVERSE] =
        2 * r.shear / (r.shear * r.shear + frequency * frequency);
    scale_density(fluid->s0, spectrum);
    return SHSD_OK;
}

static matrix product(const matrix *x, const matrix *y, double factor)
{
    matrix p = {0};
    for (int a = 0; a < COUPLED; a++)
        for (int b = 0; b < COUPLED; b++)
            for (int m = 0; m < COUPLED; m++)
                p.at[a][b] += factor * x->at[a][m] * y->at[m][b];
    return p;
}

/* exp(-A t) with i v in the place of v, which makes it real. Scaling and squaring holds where
 * sound becomes overdamped and two eigenvalues meet; GSL's version could abort. */
static matrix propagator(rates r, double t)
{
    const matrix generator = {{{0, -r.c, 0}, {r.c, -r.viscous, r.b}, {0, -r.b, -r.thermal}}};
    double norm = t * (r.c + fabs(r.b) + fmax(r.viscous, r.thermal));
    int squarings = norm > 0.5 ? ilogb(norm) + 2 : 0;
    matrix e = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    for (int term = TAYLOR_TERMS; term > 0; term--) {
        e = product(&generator, &e, ldexp(t, -squarings) / term);
        for (int a = 0; a < COUPLED; a++)
            e.at[a][a] += 1;
    }
    for (; squarings > 0; squarings--)
        e = product(&e, &e, 1);
    return e;
}

shsd_status shsd_llns_correlation(const shsd_hydrodynamics *fluid, double wavenumber, double lag,
                                  shsd_field_matrix real, shsd_field_matrix imaginary,
                                  shsd_error *error)
{
    shsd_field_matrix unwanted;
    real = real ? real : unwanted;
    imaginary = imaginary ? imaginary : unwanted;
    NOT_NULL(fluid, error);
    rates r;
    TRY(rates_at(fluid, wavenumber, &r, error));
    TRY(check_size("a lag", lag, -1e20, error));
    matrix e = propagator(r, fabs(lag));
    memset(real, 0, sizeof(shsd_field_matrix));
    memset(imaginary, 0, sizeof(shsd_field_matrix));
    for (int a = 0; a < COUPLED; a++)
        for (int b = 0; b < COUPLED; b++)
            if ((a == SHSD_VELOCITY) == (b == SHSD_VELOCITY))
                real[a][b] = e.at[a][b];
            else
                imaginary[a][b] = (b == SHSD_VELOCITY) == (lag >= 0) ? e.at[a][b] : -e.at[a][b];
    real[SHSD_TRANSVERSE][SHSD_TRANSVERSE] = exp(-r.shear * fabs(lag));
    scale_density(fluid->s0, real);
    scale_density(fluid->s0, imaginary);
    return SHSD_OK;
}
