/* The first positions and velocities. */
#ifndef MODEL_START_H
#define MODEL_START_H

#include "model/world.h"

vec random_position(const box *b, random_stream *stream);

/* Places the particles that are held uniformly at random. */
void place_at_random(world *w);

/* Slabs along y, one for each species and as thick as its share. A chain counts with the species of
 * its first monomer. */
typedef struct {
    size_t count; /* of those that are not empty */
    double edge[MOST_SPECIES + 1];
} slab_stack;

slab_stack slabs_of_species(const world *w);
void place_in_slabs(world *w, const slab_stack *slabs);

/* From the equilibrium of a bond alone. */
vec random_bond(const bond_type *type, random_stream *stream);

/* Collective, for equal linear chains that have the first ids, while the world holds its first
 * share. Lays each as a random walk that keeps out of walls and beads, and in any slab. */
shsd_status place_chains(world *w, const slab_stack *slabs, shsd_error *error);

/* Draws the fluid's Maxwellian velocities, then makes their mean exactly the boost and their
 * temperature exactly the world's: both are conserved, so the first draw would otherwise fix them
 * for good. */
void thermalise(world *w);

/* Puts the first bead in the middle of the box if there is room, and the others anywhere, with
 * thermal velocities. Returns how many found room. */
size_t place_beads(world *w);

/* Whether it keeps clear of the earlier beads, the walls and the obstacles. */
bool bead_has_room(const world *w, size_t number);

/* Collective: moves the particles that are inside a bead to random places outside. */
shsd_status clear_beads(world *w, shsd_error *error);

/* Collective: gives the fluid and the beads together the world's boost and temperature. */
void share_heat(world *w);

#endif
