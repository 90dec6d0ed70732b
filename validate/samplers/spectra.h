/* Measuring spectra in a case, and reading them. See docs/fluctuations.md. */
#ifndef SAMPLERS_SPECTRA_H
#define SAMPLERS_SPECTRA_H

#include "config/options.h"
#include "validate/samplers/spectrum_fit.h"
#include "validate/verify/check.h"

typedef struct {
    spectrometer spectrometer;
    double k;
    const double *rows; /* BATCHES of them, which begin with this wave's spectra */
    size_t width;
} wave_spectra;

typedef struct {
    vec side;
    size_t particles;
    double density, dt, time;
    size_t count;
    wave_spectra *waves;
    wave_spectra in_cells;
} spectra;

typedef struct {
    shsd_options options;  /* with the waves, the segment and the time between samples */
    uint64_t segments;     /* in each batch; they overlap by half */
    const char *cell_wave; /* if set, this wave is also measured in so many cells: */
    uint64_t cells;
} spectra_run;

spectra sample_spectra(vcase *c, spectra_run run);

/* The first `points` of an element: measured; and by the theory, through the same window. */
curve spectrum_of(vcase *c, const wave_spectra *w, spectral_element e, size_t points);
curve llns_spectrum(vcase *c, const wave_spectra *w, const shsd_hydrodynamics *theory,
                    spectral_element e, size_t points);

/* The integral of an element over all frequencies, over 2 pi: a covariance at one time. */
trace static_element(const wave_spectra *w, spectral_element e);

/* By a fit that starts from `guess`. It is not a number, and so fails its check, if none fits. */
trace fitted(vcase *c, const wave_spectra *w, const shsd_hydrodynamics *guess, line_property which);

trace log_ratio(trace x, trace y);

/* The logarithm of measured / expected must be zero. Unlike the ratio it is near to normal far out
 * in both tails, and its error does not depend on its value. */
void expect_line_shape(vcase *c, const char *name, curve measured, curve expected, criterion rule);

/* "585 particles in a box of ...", for a note. */
const char *describe_spectra(vcase *c, const spectra *s);

/* The check `measured` = `wrong`, with that relative tolerance, must fail. */
void expect_rejected(vcase *c, const char *name, trace measured, double wrong, double tolerance);

#endif
