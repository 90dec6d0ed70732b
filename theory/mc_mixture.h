/* What the Monte Carlo keeps for anything but a pure fluid in a periodic box. Lengths are in units
 * of the longest range, except within a pair potential. */
#ifndef THEORY_MC_MIXTURE_H
#define THEORY_MC_MIXTURE_H

#include "mc.h"
#include "mc_bonds.h"
#include "mc_solids.h"

/* An unwrapped position. The low 32 bits of a coordinate are its point's, and the rest count
 * crossings of the box. */
typedef struct {
    int64_t at[3];
} mc_place;

typedef struct {
    int32_t particle;
    mc_place place;
} mc_member;

enum { MC_REFLECTION, MC_REGROWTH, MC_EXCHANGE, MC_CHAIN_MOVES };

typedef struct {
    double reach;             /* the most monomers that it moves */
    uint64_t tried, accepted; /* since that was last tuned */
} mc_chain_move;

struct mc_mixture {
    unsigned species;
    shsd_pair *pairs; /* species by species */
    uint8_t *species_of;
    int32_t members[THEORY_MOST_SPECIES];
    bool semi_grand;
    double chemical_potentials[THEORY_MOST_SPECIES];

    mc_place *places;
    double unit[3]; /* the length of one step of a coordinate */
    int64_t
        upper_wall; /* in steps, or 0; beyond it the box is longer by a gap that no pair spans */

    mc_solids solids;
    mc_bonds bonds;
    mc_chain_move chain_moves[MC_CHAIN_MOVES];

    /* Room for the work of one move */
    int32_t *partners; /* see mc_find_partners() */
    float *distances;
    double *weights;
    mc_member *group; /* see mc_try_group() */
    uint8_t *marks;   /* of each particle; zero between moves */
};

/* Of a Monte Carlo whose sides, count and range are set. Close it even after a failure. */
shsd_status mc_mixture_open(shsd_mc *mc, const mc_system *system, shsd_error *error);
void mc_mixture_close(mc_mixture *mixture);

static inline const shsd_pair *mc_pair_of(const mc_mixture *m, unsigned a, unsigned b)
{
    return &m->pairs[a * m->species + b];
}

static inline bool mc_is_confined(const shsd_mc *mc)
{
    return mc->mixture && (mc->mixture->upper_wall || mc->mixture->solids.count);
}

static inline mc_point mc_point_at(mc_place place)
{
    return (mc_point){{(uint32_t)place.at[0], (uint32_t)place.at[1], (uint32_t)place.at[2]}};
}

static inline vec mc_from_to(const mc_mixture *m, mc_place from, mc_place to)
{
    return vec_of((double)(to.at[0] - from.at[0]) * m->unit[0],
                  (double)(to.at[1] - from.at[1]) * m->unit[1],
                  (double)(to.at[2] - from.at[2]) * m->unit[2]);
}

static inline mc_place mc_shifted(const mc_mixture *m, mc_place place, vec by)
{
    for (int axis = 0; axis < 3; axis++)
        place.at[axis] += llrint(by.at[axis] / m->unit[axis]);
    return place;
}

/* ---- Energies ---- */

/* Whether a place is in the fluid. */
bool mc_allows(const shsd_mc *mc, mc_place place);

/* Lists the other particles within `reach` of a point, which is at most the width of a cell, in
 * `partners` and `distances`, but for those that a solid screens. Returns their number. */
int32_t mc_find_partners(const shsd_mc *mc, mc_point point, int32_t self, float reach);

/* Of the pairs that a particle would be in at this point, without its bonds. */
double mc_pair_energy(const shsd_mc *mc, int32_t particle, mc_point point);

/* The rise in energy if it became of another species, leaving out its pair with `ignored`. */
double mc_cost_of_change(const shsd_mc *mc, int32_t particle, unsigned species, int32_t ignored);

/* Of all pairs and bonds with at least one end among the first `count` of the group. */
double mc_group_energy(const shsd_mc *mc, int32_t count);

mc_totals mc_mixture_totals(const shsd_mc *mc);

/* ---- Moves ---- */

void mc_put(shsd_mc *mc, int32_t particle, mc_place place);

/* Each of the first `count` of the group goes to the place beside it, which is replaced by the one
 * that it left. So a second call undoes the first. */
void mc_move_group(shsd_mc *mc, int32_t count);

/* That move, if Metropolis's rule accepts it. `bias` is taken off the rise in energy. */
bool mc_try_group(shsd_mc *mc, int32_t count, double bias);

/* Returns the number of displacements accepted. */
uint64_t mc_mixture_sweep(shsd_mc *mc);

/* Each of these chooses its own particles. */
bool mc_try_displacement(shsd_mc *mc);
void mc_try_swap(shsd_mc *mc);
void mc_try_chain_move(shsd_mc *mc, int kind);

void mc_move_chains(shsd_mc *mc);
void mc_tune_chain_moves(mc_mixture *mixture);

/* Each tries to move `count` monomers of a strand. */
bool mc_try_regrowth(shsd_mc *mc, mc_path path, int32_t count, bool reptate);
bool mc_try_exchange(shsd_mc *mc, mc_path path, int32_t count);

/* ---- Bonds ---- */

/* Of a bond, if one of its ends were at this place. */
double mc_bond_span(const mc_mixture *m, const mc_bond *bond, int32_t end, mc_place place);

/* Fills in the columns of the averages from MC_GYRATION to MC_MINORITY. */
void mc_measure_mixture(const shsd_mc *mc, double row[MC_COLUMNS]);

#endif
