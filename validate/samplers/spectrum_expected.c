#include "validate/samplers/spectrum_expected.h"

#include <complex.h>
#include <string.h>

#include "base/status.h"

static const int theory_field[] = {[MODE_DENSITY] = SHSD_DENSITY,
                                   [MODE_VELOCITY] = SHSD_VELOCITY,
                                   [MODE_TEMPERATURE] = SHSD_TEMPERATURE,
                                   [MODE_ACROSS] = SHSD_TRANSVERSE};

spectrometer spectrometer_of(arena *a, segment s, double wavenumber, double temperature)
{
    double *overlap = arena_allocate(a, 2 * s.samples, sizeof *overlap);
    double *window = overlap + s.samples;
    for (size_t n = 0; n < s.samples; n++)
        window[n] = segment_window(s, n);
    for (size_t lag = 0; lag < s.samples; lag++)
        for (size_t n = lag; n < s.samples; n++)
            overlap[lag] += window[n] * window[n - lag];
    return (spectrometer){s, wavenumber, sqrt(temperature), overlap};
}

spectrometer spectrometer_refined(arena *a, spectrometer m, size_t factor)
{
    double *padded = arena_allocate(a, factor * m.segment.samples, sizeof *padded);
    m.overlap = memcpy(padded, m.overlap, m.segment.samples * sizeof *padded);
    m.segment.samples *= factor;
    return m;
}

/* The mean periodogram is the sum over lags of overlap(t) C(t) exp(iwt) spacing. C(-t) is the
 * conjugate of C(t), so that is real, and a lag stands for its opposite too. */
shsd_status expected_spectra(const spectrometer *m, const shsd_hydrodynamics *fluid, size_t points,
                             double *spectra, shsd_error *error)
{
    segment s = m->segment;
    for (size_t e = 0; e < S_ELEMENTS; e++)
        memset(spectra + e * segment_points(s), 0, points * sizeof *spectra);
    for (size_t lag = 0; lag < s.samples; lag++) {
        double t = (double)lag * s.spacing;
        shsd_field_matrix real, imaginary;
        TRY(shsd_llns_correlation(fluid, m->wavenumber, t * m->thermal_speed, real, imaginary,
                                  error));
        double complex half_turn = cexp(I * segment_frequency(s, 0) * t);
        double complex turn = half_turn * half_turn;
        double complex z = (lag ? 2 : 1) * s.spacing * m->overlap[lag] * half_turn;
        for (size_t point = 0; point < points; point++, z *= turn)
            for (size_t e = 0; e < S_IMAGINARY; e++) {
                int a = theory_field[spectral_elements[e].row];
                int b = theory_field[spectral_elements[e].column];
                spectra[e * segment_points(s) + point] +=
                    real[a][b] * creal(z) - imaginary[a][b] * cimag(z);
            }
    }
    return SHSD_OK;
}

size_t points_up_to(const spectrometer *m, double frequency, size_t fewest)
{
    double points = round(frequency * m->thermal_speed / (2 * segment_frequency(m->segment, 0)));
    return (size_t)fmin(fmax(points, (double)fewest), (double)segment_points(m->segment));
}

double line_property_of(const shsd_hydrodynamics *fluid, line_property which)
{
    double p = fluid->compressibility_factor, gamma = 1 + 2 * p * p * fluid->s0 / 3;
    double diffusivity = fluid->thermal_conductivity / (1.5 * gamma * fluid->density);
    const double properties[LINE_PROPERTIES] = {
        [SOUND_SPEED] = sqrt(gamma / fluid->s0),
        [SOUND_DAMPING] =
            (fluid->longitudinal_viscosity / fluid->density + (gamma - 1) * diffusivity) / 2,
        [THERMAL_DIFFUSIVITY] = diffusivity,
        [LINE_SHEAR_VISCOSITY] = fluid->shear_viscosity,
        [LINE_LONGITUDINAL_VISCOSITY] = fluid->longitudinal_viscosity,
        [LINE_CONDUCTIVITY] = fluid->thermal_conductivity};
    return properties[which];
}
