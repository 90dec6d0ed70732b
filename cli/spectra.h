/* Where shsd run joins measured spectra to the theory, which the simulator does not know. */
#ifndef CLI_SPECTRA_H
#define CLI_SPECTRA_H

#include "cli/command.h"
#include "cli/curve.h"
#include "simulation.h"

/* If a spectrum was measured, adds its fits to the results and leaves the lines in r->spectra.
 * What cannot be done costs the user a note, and not the run. */
void spectra_analyse(request *r, shsd_simulation *simulation, shsd_results *results);

/* The lines that belong to a curve of the results; none, unless it is a spectrum. */
curve_lines spectra_lines(const request *r, const result_curve *curve);

#endif
