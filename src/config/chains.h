/* From options to linear chains. Their monomers have the first ids, chain after chain. */
#ifndef CONFIG_CHAINS_H
#define CONFIG_CHAINS_H

#include "config/options.h"

static const double MOST_MONOMERS = 1e8;

/* Refuses options of chains that make no sense together. A sequence's names must be those of `s`,
 * or if it has none, become its species. */
shsd_status chains_name_species(const shsd_options *options, species_set *s, shsd_error *error);

/* Gives a world that has its count the bonds, and the monomers' species if it has a table of them.
 */
shsd_status chains_plan(const shsd_options *options, world *w, shsd_error *error);

/* That of --bond-stiffness and --bond-length. */
bond_type bond_type_of(const shsd_options *options);

#endif
