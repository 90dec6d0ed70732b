/* The spectral matrix of one wave, from one segment of its history. See docs/transport.md. */
#ifndef MEASURE_PERIODOGRAM_H
#define MEASURE_PERIODOGRAM_H

#include "measure/modes.h"

typedef enum {
    S_DENSITY,
    S_VELOCITY,
    S_TEMPERATURE,
    S_TRANSVERSE,
    S_DENSITY_VELOCITY, /* the real parts of the cross spectra */
    S_DENSITY_TEMPERATURE,
    S_VELOCITY_TEMPERATURE,
    S_IMAGINARY, /* and from here their imaginary parts, in the same order */
    S_ELEMENTS = S_IMAGINARY + 3
} spectral_element;

typedef struct {
    const char *name;
    int row, column; /* fields */
} element_info;

extern const element_info spectral_elements[S_ELEMENTS];

typedef struct {
    size_t samples; /* even */
    double spacing;
} segment;

/* Half as many points as samples. They lie midway between the usual frequencies, so that none is
 * its own mirror image, and together they cover 0 to pi / spacing. */
static inline size_t segment_points(segment s)
{
    return s.samples / 2;
}

static inline double segment_frequency(segment s, size_t point)
{
    return 2 * M_PI * ((double)point + 0.5) / ((double)s.samples * s.spacing);
}

/* Hann's, with its squares summing to 1. */
double segment_window(segment s, size_t sample);

typedef struct periodogram periodogram;

/* NULL if there is no memory. */
periodogram *periodogram_create(segment s);
void periodogram_free(periodogram *p);

/* The history is a ring of `samples` entries, `stride` apart, which begins at entry `oldest`.
 * Fills S_ELEMENTS runs of segment_points() numbers. */
void periodogram_take(periodogram *p, wave_amplitudes *history, size_t stride, size_t oldest,
                      double *spectra);

#endif
