/* What the mean of the periodograms would be if the LLNS equations held: the theory, sampled as
 * often as the data and seen through the same window. */
#ifndef SAMPLERS_SPECTRUM_EXPECTED_H
#define SAMPLERS_SPECTRUM_EXPECTED_H

#include "measure/periodogram.h"
#include "shsd_theory.h"
#include "validate/verify/memory.h"

/* How one wave was measured. */
typedef struct {
    segment segment;
    double wavenumber;
    double thermal_speed; /* sqrt(kT): the theory's clock, which is set for kT = 1, runs so fast */
    double *overlap;      /* of the window with itself, at each lag */
} spectrometer;

spectrometer spectrometer_of(arena *a, segment s, double wavenumber, double temperature);

/* The same window, at `factor` times as many frequencies: for drawing a smooth line. */
spectrometer spectrometer_refined(arena *a, spectrometer m, size_t factor);

/* Fills the first `points` of each element, laid out as periodogram_take() does. */
shsd_status expected_spectra(const spectrometer *m, const shsd_hydrodynamics *fluid, size_t points,
                             double *spectra, shsd_error *error);

/* The points up to a frequency of the theory's clock, but at least `fewest`. */
size_t points_up_to(const spectrometer *m, double frequency, size_t fewest);

typedef enum {
    SOUND_SPEED,
    SOUND_DAMPING,       /* amplitudes decay as exp(-this k^2 t) */
    THERMAL_DIFFUSIVITY, /* kappa / (n c_p) */
    LINE_SHEAR_VISCOSITY,
    LINE_LONGITUDINAL_VISCOSITY,
    LINE_CONDUCTIVITY,
    LINE_PROPERTIES
} line_property;

double line_property_of(const shsd_hydrodynamics *fluid, line_property which);

#endif
