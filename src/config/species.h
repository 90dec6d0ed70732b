/* From options to the species of a world and its particles. See docs/mixtures.md. */
#ifndef CONFIG_SPECIES_H
#define CONFIG_SPECIES_H

#include "config/options.h"

/* The names of the options of each, with blanks between. */
#define MIXTURE_OPTIONS "species masses pair-chi pair-range pair-potential"
#define CHAIN_OPTIONS "chains chain-length chain-sequence bond-stiffness bond-length"

/* What needs no size: the species' names and masses, and all the laws; and from a start file, its
 * size, its particles' species and its bonds. One species of unit mass, with no pair named, is the
 * pure fluid. Call world_close() in either case. */
shsd_status mixture_plan(const shsd_options *options, world *w, shsd_error *error);

/* Its parts: all but the laws; and of that, what comes before a file is read, and after. */
shsd_status mixture_read(const shsd_options *options, world *w, shsd_error *error);
shsd_status mixture_name(const shsd_options *options, species_set *s, shsd_error *error);
shsd_status mixture_weigh(const shsd_options *options, species_set *s, shsd_error *error);

/* mixture_plan() and mixture_compose(), with the species, bonds and tables of a checkpoint. */
shsd_status mixture_restore(const shsd_options *options, const world *stored, world *w,
                            shsd_error *error);

/* Of the particles that are in no chain, in the order of the species. */
shsd_status mixture_shares(const shsd_options *options, double shares[MOST_SPECIES],
                           shsd_error *error);

/* For a world that has those and its count: the bonds, and each particle's species. The monomers
 * have the first ids, and the others follow species by species. On a lattice, or in a file that has
 * no species, they are shuffled. */
shsd_status mixture_compose(const shsd_options *options, world *w, shsd_error *error);

/* Cuts `total` into whole parts, by the largest remainders of the shares. */
void apportion(const double *shares, size_t count, size_t total, size_t *parts);

#endif
