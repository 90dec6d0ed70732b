/* A state that a program gives, and that is used as it is. See docs/library.md. */
#ifndef CONFIG_START_GIVEN_H
#define CONFIG_START_GIVEN_H

#include "model/world.h"

/* Gives each of `count` particles the position and velocity at its own index in the arrays. An
 * array that is NULL changes nothing. `kind` is what a refusal calls one of them. */
shsd_status take_given(const box *b, particle *each, size_t count, const char *kind,
                       const double *positions, const double *velocities, shsd_error *error);

/* Refuses hard cores that overlap, and a particle or a bead inside a bead. */
shsd_status check_given_positions(const world *w, shsd_error *error);

/* After take_given(), of a world whose particles were `before`, in any order. Monomers that have
 * not moved keep their crossings. */
void keep_molecules_whole(world *w, const particle *before);

#endif
