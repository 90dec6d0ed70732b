/* Making molecules whole: image counts with which every bond has its true length. */
#ifndef MODEL_MOLECULES_H
#define MODEL_MOLECULES_H

#include "model/bonds.h"

/* Both take the particles in the order of their ids, at least up to the last that has a bond. */

/* The images are kept if they are `stated`, and stretch no bond beyond what is plausible.
 * Otherwise each bond goes to the nearest image, the first member of each molecule stays where it
 * is, and a bond that closes a loop round the box gets wraps. */
void molecules_make_whole(bond_set *bonds, const box *b, particle *by_id, bool stated);

/* The index of the bond that has the most energy, and that energy. */
size_t most_strained_bond(const bond_set *bonds, const box *b, const particle *by_id,
                          double *energy);

#endif
