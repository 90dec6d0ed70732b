/* Measuring spectra in a case, and reading them by the names under which the program prints them.
 * See docs/transport.md. */
#ifndef SAMPLERS_SPECTRA_H
#define SAMPLERS_SPECTRA_H

#include "validate/samplers/fluid.h"
#include "validate/samplers/spectrum_fit.h"
#include "validate/verify/check.h"

typedef struct {
    box_wave wave;
    double k;
    spectrometer spectrometer;
    uint64_t segments; /* that were averaged */
    const fluid *run;  /* has its results */
} wave_spectra;

typedef struct {
    vec side;
    size_t particles;
    double density, dt, time;
    size_t count;
    wave_spectra *waves;
    wave_spectra second; /* the wave of the second observer */
} spectra;

typedef struct {
    shsd_options options; /* with the waves, the segment and the time between samples */
    uint64_t segments;    /* in each batch; they overlap by half */

    /* If it has a wave, a second observer measures that on the same run: in so many cells, or in
     * segments of another length. */
    struct {
        const char *wave;
        uint64_t cells;
        double segment;
    } second;
} spectra_run;

spectra sample_spectra(vcase *c, spectra_run run);

/* The first `points` of an element: measured; and by the theory, through the same window. With
 * fewer segments than batches, the points have errors but no history. */
curve spectrum_of(vcase *c, const wave_spectra *w, spectral_element e, size_t points);
curve llns_spectrum(vcase *c, const wave_spectra *w, const shsd_hydrodynamics *theory,
                    spectral_element e, size_t points);

/* The integral of an element over all frequencies, over 2 pi: a covariance at one time. */
trace static_element(vcase *c, const wave_spectra *w, spectral_element e);

/* It is not a number, and so fails its check, if nothing fits. */
trace fitted(vcase *c, const wave_spectra *w, line_property which);

/* The means over bands of at least `width` neighbouring points, and less than twice that. */
curve in_bands(vcase *c, curve k, size_t width);

trace log_ratio(trace x, trace y);

/* The logarithm of measured / expected must be zero, in every such band. Unlike the ratio it is
 * near to normal far out in both tails, and its error does not depend on its value. */
void expect_line_shape(vcase *c, const char *name, curve measured, curve expected, size_t width,
                       criterion rule);

/* "585 particles in a box of ...", for a note. */
const char *describe_spectra(vcase *c, const spectra *s);

/* The check `measured` = `wrong`, with that relative tolerance, must fail. */
void expect_rejected(vcase *c, const char *name, trace measured, double wrong, double tolerance);

#endif
