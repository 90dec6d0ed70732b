/* The part of shsd theory that --wavenumber and --frequency ask for. */
#ifndef CLI_LLNS_H
#define CLI_LLNS_H

#include "cli/summary.h"
#include "shsd_theory.h"

/* Those of its options that were given, as words for a shell. */
const char *llns_options(request *r);

/* Adds the spectrum, if it was asked for. */
shsd_status summary_llns(summary *s, const shsd_hnc *hnc, shsd_error *error);

#endif
