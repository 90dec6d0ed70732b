/* Probes of what g(r) does not fix. They try every pair, and so suit a few hundred particles. */
#ifndef CASES_BEYOND_PAIRS_H
#define CASES_BEYOND_PAIRS_H

#include "validate/cases/case.h"

enum { BINS = 8 };

/* BINS bins of one width. The first and the last also take all that lies beyond them. */
typedef struct {
    double from, width;
} binning;

static const binning COSINES = {-1, 0.25}, SPEEDS = {0, 0.3}, CLOSING_SPEEDS = {-2.8, 0.7};

/* They cover the total energy in the two states of structure/gibbs. */
binning energies_for(size_t particles);

/* Counts in a configuration: of its total potential energy, which is in one bin; and of the
 * angles at which a particle sees two others that overlap it. */
extern const observer_type configuration_probe;
enum { COLUMN_ENERGIES = 0, COLUMN_COSINES = BINS };

/* Counts of the particles' speeds, and of the closing speeds of overlapping pairs. */
extern const observer_type velocity_probe;
enum { COLUMN_SPEEDS = 0, COLUMN_CLOSING_SPEEDS = BINS };

/* The counts from column `first` on, as shares of their sum, at the middles of the bins. */
curve shares_of(vcase *c, const fluid *f, const observer_type *probe, size_t first,
                const char *variable, binning bins);

/* That sum. */
trace total_of(vcase *c, const fluid *f, const observer_type *probe, size_t first);

#endif
