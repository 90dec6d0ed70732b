/* The options that only `shsd theory` and shsd_predict() take. */
#ifndef CONFIG_THEORY_OPTIONS_H
#define CONFIG_THEORY_OPTIONS_H

#include "config/options.h"

/* Their lines, for a table of any struct that holds a theory_query. */
// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): `query` names a member
#define THEORY_OPTION_LINES(owner, query) \
    {"wavenumber", REAL(owner, query.wavenumber, 1e-12, 1e6), \
     HELP("K", "with --frequency, adds the spectrum of fluctuations there")}, \
    {"frequency", REAL(owner, query.frequency, -1e12, 1e12), HELP("W", "the angular frequency")}, \
    {"shear-viscosity", REAL(owner, query.shear_viscosity, 1e-12, 1e12), \
     HELP("X", "for the transverse spectrum and a bead (default: Enskog's)")}, \
    {"longitudinal-viscosity", REAL(owner, query.longitudinal_viscosity, 1e-12, 1e12), \
     HELP("X", "4/3 shear plus bulk, for the other spectra and a bead (likewise)")}, \
    {"thermal-conductivity", REAL(owner, query.thermal_conductivity, 1e-12, 1e12), \
     HELP("X", "for the other spectra (likewise)")}, \
    {"lag", REAL(owner, query.lag, 0, 1e9), \
     HELP("T", "with --bead-radius, adds the bead's velocity autocorrelation at this time")}
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

/* As fields of shsd_options. */
extern const option theory_options[];

/* For those who take none of them. */
shsd_status refuse_theory_options(const shsd_options *options, shsd_error *error);

#endif
