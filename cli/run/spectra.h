/* Where shsd run joins measured spectra to the theory, which the simulator does not know. */
#ifndef CLI_RUN_SPECTRA_H
#define CLI_RUN_SPECTRA_H

#include "api/simulation.h"
#include "cli/run/curve.h"
#include "validate/verify/memory.h"

/* What the theory and the fits say of each spectrum. */
typedef struct {
    struct spectrum_lines *each;
    size_t count;
} spectra;

/* If a spectrum was measured, adds its fits to the results. A fit or a prediction that fails
 * adds a note. */
spectra spectra_analyse(arena *a, shsd_simulation *simulation, shsd_results *results);

/* The lines that belong to a curve of the results; none, unless it is a spectrum. */
curve_lines spectra_lines(spectra s, const result_curve *curve);

#endif
