/* The coefficients that fit an observer's spectra, as named results. The program prints these, and
 * the cases judge them. They are not the observer's own, since the simulator knows no theory. */
#ifndef SAMPLERS_SPECTRUM_COEFFICIENTS_H
#define SAMPLERS_SPECTRUM_COEFFICIENTS_H

#include "measure/spectrum.h"
#include "validate/samplers/spectrum_fit.h"

/* The ends of their names, for spectrum_name(). */
extern const char *const line_property_names[LINE_PROPERTIES];

/* Whether the equations of one component hold. If not, composition has a line of its own under
 * those of density and temperature, and only the velocities are fitted. */
static inline bool is_simple_fluid(const world *w)
{
    return w->species.count <= 1 && w->bonds.count == 0;
}

typedef struct {
    spectrometer spectrometer;
    const shsd_hydrodynamics *fitted[LINE_KINDS]; /* NULL where nothing fits */
} fitted_wave;

/* Adds those of every wave of a spectrum observer, and returns the waves. A fit that fails, or is
 * in doubt, adds a note. */
const fitted_wave *report_spectrum_coefficients(arena *a, const observer *o, const world *w,
                                                shsd_results *results);

#endif
