/* The bonded particles, gathered from all ranks, and the molecules that they make. */
#ifndef MEASURE_MOLECULES_H
#define MEASURE_MOLECULES_H

#include "model/world.h"

typedef struct {
    particle *each;  /* in the order of bonds.molecules.items */
    uint32_t *place; /* there, by id */
} monomers;

/* Collective. Call monomers_close() whether or not it succeeds. */
shsd_status monomers_fetch(monomers *m, const world *w, shsd_error *error);
void monomers_close(monomers *m);

/* From its second end to its first. */
static inline vec monomers_bond(const monomers *m, const world *w, const bond *b)
{
    return bond_separation(b, &w->box, &m->each[m->place[b->ends[0]]],
                           &m->each[m->place[b->ends[1]]]);
}

/* The positions of a molecule's members relative to the first, by way of the bonds. */
void unfold_molecule(const monomers *m, const world *w, size_t molecule, vec *offsets);

typedef enum {
    MOLECULE_LINEAR,
    MOLECULE_OTHER,  /* with a ring or a branch */
    MOLECULE_ENDLESS /* bonded to its own periodic image, so that it has no size */
} molecule_kind;

molecule_kind kind_of_molecule(const bond_set *b, size_t molecule);

/* Its number of members; zero if there are no bonds. */
size_t largest_molecule(const bond_set *b);

#endif
