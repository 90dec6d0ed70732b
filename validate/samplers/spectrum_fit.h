/* Fits the LLNS line shapes to one wave's spectra. See docs/transport.md. */
#ifndef SAMPLERS_SPECTRUM_FIT_H
#define SAMPLERS_SPECTRUM_FIT_H

#include "validate/samplers/spectrum_expected.h"

typedef enum {
    LONGITUDINAL_LINES, /* of density and temperature; p, S(0), eta_L and kappa are free */
    SHEAR_LINE,         /* of the transverse velocity; eta is free */
    SOUND_LINE,         /* of the velocity along k, likewise; kappa stands for all that diffuses */
    LINE_KINDS
} line_kind;

enum { MOST_PARAMETERS = 4 };

typedef struct {
    line_kind kind;
    shsd_hydrodynamics fluid; /* the best, in the theory's units */
    double thermal_speed;
    size_t parameters, count; /* the second, of the points that were used */
    size_t *columns;
    double *logarithms;                  /* of the data there */
    double (*response)[MOST_PARAMETERS]; /* of the parameters' logarithms to each of those */
} line_fit;

/* `spectra` is laid out as periodogram_take() does. The guess gives the start and what is not free,
 * and sets the frequencies that are used: up to 1.5 times that of sound, or 3 shear decay rates. */
shsd_status fit_lines(arena *a, const spectrometer *m, const double *spectra, line_kind kind,
                      shsd_hydrodynamics guess, line_fit *fit, shsd_error *error);

/* What the fit would give for spectra near those that it was given, as a jackknife asks. */
double fitted_property(const line_fit *fit, const double *spectra, line_property which);

static inline bool lines_give(line_kind kind, line_property which)
{
    if (kind == SOUND_LINE)
        return which == SOUND_SPEED || which == SOUND_DAMPING;
    return (kind == SHEAR_LINE) == (which == LINE_SHEAR_VISCOSITY);
}

static inline line_kind lines_that_give(line_property which)
{
    return lines_give(SHEAR_LINE, which) ? SHEAR_LINE : LONGITUDINAL_LINES;
}

#endif
