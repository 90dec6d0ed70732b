/* From options to a lattice that fits the box. */
#ifndef CONFIG_START_LATTICE_H
#define CONFIG_START_LATTICE_H

#include "config/options.h"
#include "model/lattice.h"

/* NULL unless --start names a lattice. */
const lattice_type *lattice_type_of(const shsd_options *options);

/* The smallest N, from `least` on, with which the options' start fills a cube. */
uint64_t fitting_count(const shsd_options *options, uint64_t least);

/* Fits the options' lattice to a box at a density, or refuses with the nearest sizes that fit. */
shsd_status lattice_fit(const shsd_options *options, vec side, double density, lattice *l,
                        shsd_error *error);

/* Refuses a lattice on which hard cores would touch. */
shsd_status lattice_check_hard(const lattice *l, const world *w, shsd_error *error);

#endif
