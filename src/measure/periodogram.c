#include "measure/periodogram.h"

#include "base/planner.h"

#include <complex.h> /* before fftw3.h, which then uses its type */
#include <stdlib.h>

#include <fftw3.h>

const element_info spectral_elements[S_ELEMENTS] = {
    {"density", MODE_DENSITY, MODE_DENSITY},
    {"velocity", MODE_VELOCITY, MODE_VELOCITY},
    {"temperature", MODE_TEMPERATURE, MODE_TEMPERATURE},
    {"transverse", MODE_ACROSS, MODE_ACROSS},
    {"density_velocity", MODE_DENSITY, MODE_VELOCITY},
    {"density_temperature", MODE_DENSITY, MODE_TEMPERATURE},
    {"velocity_temperature", MODE_VELOCITY, MODE_TEMPERATURE},
    {"imag_density_velocity", MODE_DENSITY, MODE_VELOCITY},
    {"imag_density_temperature", MODE_DENSITY, MODE_TEMPERATURE},
    {"imag_velocity_temperature", MODE_VELOCITY, MODE_TEMPERATURE}};

struct periodogram {
    segment segment;
    fftw_plan plan;
    wave_amplitudes *buffer;
    double complex taper[]; /* the window, and the shift by half a frequency step */
};

double segment_window(segment s, size_t sample)
{
    double sine = sin(M_PI * ((double)sample + 0.5) / (double)s.samples);
    return sine * sine / sqrt(0.375 * (double)s.samples);
}

periodogram *periodogram_create(segment s)
{
    periodogram *p = calloc(1, sizeof *p + s.samples * sizeof *p->taper);
    if (!p)
        return NULL;
    p->segment = s;
    for (size_t n = 0; n < s.samples; n++)
        p->taper[n] =
            sqrt(s.spacing) * segment_window(s, n) * cexp(I * M_PI * (double)n / (double)s.samples);
    p->buffer = fftw_malloc(s.samples * sizeof *p->buffer);
    planner_lock();
    if (p->buffer)
        p->plan = fftw_plan_many_dft(1, &(int){(int)s.samples}, MODE_FIELDS, *p->buffer, NULL,
                                     MODE_FIELDS, 1, *p->buffer, NULL, MODE_FIELDS, 1,
                                     FFTW_BACKWARD, FFTW_ESTIMATE);
    planner_unlock();
    if (p->plan)
        return p;
    periodogram_free(p);
    return NULL;
}

void periodogram_free(periodogram *p)
{
    if (!p)
        return;
    planner_lock();
    if (p->plan)
        fftw_destroy_plan(p->plan);
    planner_unlock();
    fftw_free(p->buffer);
    free(p);
}

/* A mirror turns S(w) into the conjugate of S(-w), and the velocity along k into its opposite. The
 * two frequencies are independent samples, so they are averaged. */
static double complex folded(const periodogram *p, size_t point, int a, int b)
{
    const double complex *up = p->buffer[point], *down = p->buffer[p->segment.samples - 1 - point];
    double parity = (a == MODE_VELOCITY) == (b == MODE_VELOCITY) ? 1 : -1;
    return (up[a] * conj(up[b]) + parity * conj(down[a]) * down[b]) / 2;
}

void periodogram_take(periodogram *p, wave_amplitudes *history, size_t stride, size_t oldest,
                      double *spectra)
{
    size_t samples = p->segment.samples;
    for (size_t n = 0; n < samples; n++)
        for (int f = 0; f < MODE_FIELDS; f++)
            p->buffer[n][f] = p->taper[n] * history[(oldest + n) % samples * stride][f];
    fftw_execute(p->plan);
    for (int e = 0; e < S_ELEMENTS; e++)
        for (size_t point = 0; point < segment_points(p->segment); point++) {
            double complex s =
                folded(p, point, spectral_elements[e].row, spectral_elements[e].column);
            if (e == S_TRANSVERSE)
                s = (s + folded(p, point, MODE_ACROSS + 1, MODE_ACROSS + 1)) / 2;
            *spectra++ = e < S_IMAGINARY ? creal(s) : cimag(s);
        }
}
