/* The Monte Carlo's bonds, and what follows from their topology: molecules, which are measured, and
 * strands, which are moved. */
#ifndef THEORY_MC_BONDS_H
#define THEORY_MC_BONDS_H

#include "mc_system.h"

/* Monomers in a row, of which all but the first and the last have just these two bonds, and none
 * that wraps. It ends at free ends or junctions; a ring's ends where it began. */
typedef struct {
    const int32_t *monomers; /* one more than the bonds */
    const int32_t *bonds;
    int32_t length; /* in bonds */
    bool uniform;   /* a whole linear chain, of one species and one kind of bond */
} mc_strand;

typedef struct {
    const int32_t *members;
    int32_t size;
    int32_t ends[2]; /* of a linear chain; otherwise -1 */
} mc_molecule;

typedef struct {
    int32_t count;
    mc_bond *each;
    int32_t *first, *at; /* particle i has the bonds at[first[i]] ... at[first[i + 1] - 1] */

    int32_t unbonded_count;
    int32_t *unbonded;

    int32_t molecule_count; /* without those that close round the box */
    mc_molecule *molecules;

    int32_t strand_count, longest_strand;
    mc_strand *strands;
    int32_t *strand_of; /* each bond; -1 if it is in none */

    int32_t *members, *strand_monomers, *strand_bonds; /* what molecules and strands point into */
} mc_bonds;

/* Lengths are divided by `range`. Close them even after a failure. */
shsd_status mc_bonds_open(mc_bonds *bonds, const mc_system *system, double range,
                          shsd_error *error);
void mc_bonds_close(mc_bonds *bonds);

static inline int32_t mc_bonds_at(const mc_bonds *bonds, int32_t particle)
{
    return bonds->first[particle + 1] - bonds->first[particle];
}

static inline int32_t mc_other_end(const mc_bond *bond, int32_t end)
{
    return bond->ends[bond->ends[0] == end];
}

static inline double mc_bond_energy(const mc_bond *bond, double r)
{
    return bond->stiffness / 2 * (r - bond->length) * (r - bond->length);
}

/* A strand, counted from either end. Bond k joins the monomers k and k + 1. */
typedef struct {
    const mc_strand *strand;
    bool reversed;
} mc_path;

static inline int32_t mc_path_monomer(mc_path path, int32_t k)
{
    return path.strand->monomers[path.reversed ? path.strand->length - k : k];
}

static inline const mc_bond *mc_path_bond(const mc_bonds *bonds, mc_path path, int32_t k)
{
    return &bonds->each[path.strand->bonds[path.reversed ? path.strand->length - 1 - k : k]];
}

#endif
