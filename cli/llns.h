/* The part of shsd theory that --wavenumber and --frequency ask for. */
#ifndef CLI_LLNS_H
#define CLI_LLNS_H

#include "cli/summary.h"
#include "shsd_theory.h"

/* Those of its options that were given, as words for a shell. */
const char *llns_options(request *r);

/* Enskog's, but for those that were given. */
shsd_hydrodynamics chosen_coefficients(const request *r, const shsd_hnc *hnc);

/* Adds the spectrum, if it was asked for. */
shsd_status summary_llns(summary *s, const shsd_hnc *hnc, shsd_error *error);

#endif
