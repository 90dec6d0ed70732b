/* All the curves of some results, in the folder of --out or on standard output. */
#ifndef CLI_RUN_CURVES_H
#define CLI_RUN_CURVES_H

#include "cli/run/spectra.h"
#include "cli/summary.h"

shsd_status curves_save(const summary *s, const shsd_results *results, spectra lines,
                        shsd_error *error);

/* summary_print(), and the curves too unless they are in the JSON or were `saved`. A failure to
 * save comes back before one to print. */
shsd_status curves_print(const summary *s, const shsd_results *results, shsd_status saved,
                         const char *remedy, shsd_error *error);

#endif
