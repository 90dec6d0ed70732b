/* Crystals to start from: cubic lattices that fill the box, or a slab of it. See
 * docs/potentials.md. */
#ifndef MODEL_LATTICE_H
#define MODEL_LATTICE_H

#include "model/world.h"

typedef struct {
    const char *name;
    uint32_t basis; /* sites in a cubic cell: half of them in each of its two planes */
    double nearest; /* the distance between neighbours, in cell widths */
    vec sites[4];   /* in half cell widths; the first half of them have z = 0 */
} lattice_type;

/* A lattice in a box. Its planes are stacked along the longest axis. */
typedef struct {
    const lattice_type *type;
    uint32_t per_site, cells[3];
    int axis;
    uint32_t crystal_planes; /* of 2 cells[axis]; the rest of the box is fluid */
} lattice;

/* The lattices in turn, and NULL after the last. */
const lattice_type *lattice_type_at(size_t index);

/* The particles in all, and those of them that start on sites. */
double lattice_count(const lattice *l);
size_t lattice_crystal_count(const lattice *l);

/* Of them all, those that the world's solids leave a place for. */
size_t lattice_count_in_fluid(const lattice *l, const world *w);

/* Places the particles, those of the crystal first. Places inside a solid are passed over. */
void place_on_lattice(const lattice *l, world *w);

#endif
