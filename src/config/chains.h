/* From options to linear chains. Their monomers have the first ids, chain after chain. */
#ifndef CONFIG_CHAINS_H
#define CONFIG_CHAINS_H

#include "config/options.h"

static const double MOST_MONOMERS = 1e8;

/* Refuses options of chains that make no sense together. A sequence's names must be those of `s`,
 * or if it has none, become its species. */
shsd_status chains_name_species(const shsd_options *options, species_set *s, shsd_error *error);

/* Gives a world that has its count the bonds, and the monomers' species if it has a table of them.
 * If they are `labelled` already, a sequence must agree. */
shsd_status chains_plan(const shsd_options *options, bool labelled, world *w, shsd_error *error);

/* Whether so long a warm-up leaves chains as the random walks that they started as. */
bool explain_unrelaxed_chains(const shsd_options *options, const world *w, double warm_up,
                              shsd_error *note);

/* Whether collisions leave some molecule its own energy or angular momentum, so that it does not
 * sample the equilibrium. */
bool has_isolated_molecule(const world *w);

/* Warns if a species with no share is left empty, as if the chains were meant to be of it. */
void note_species_of_chains(const shsd_options *options, const world *w, note_list *notes);

/* Warns of a bond so far from its length that the topology or the units may be wrong. */
void note_strained_bond(const world *w, const particle *by_id, note_list *notes);

/* That of --bond-stiffness and --bond-length. */
bond_type bond_type_of(const shsd_options *options);

#endif
