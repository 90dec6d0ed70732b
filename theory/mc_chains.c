/* Chooses the moves of many monomers at once, and makes the simplest of them. What is tried depends
 * on the topology alone, so each move's detailed balance is that of the whole. */
#include "base/portable.h"
#include "mc_mixture.h"

enum { MOVES_PER_TUNING = 32, WORK_PER_BOND = 10 };

/* Reptation renumbers the whole chain, which for a longer one would cost more than the sweep. */
enum { LONGEST_REPTATING = 2000 };

static const double WANTED_ACCEPTANCE = 0.2;

/* The monomers that each kind of move handles in the time of one displacement, times the share of
 * a sweep's work that it gets. */
static const double PACE[MC_CHAIN_MOVES] = {
    [MC_REFLECTION] = 0.25, [MC_REGROWTH] = 0.25, [MC_EXCHANGE] = 0.2};

/* Where pivots of a whole long chain are accepted, as in a thin solvent, nothing relaxes it as
 * fast. */
enum { LONG_CHAIN = 24 };
static const double PACE_OF_FREE_CHAINS[MC_CHAIN_MOVES] = {[MC_REFLECTION] = 3};

static bool has_free_end(const mc_bonds *bonds, mc_path path)
{
    return mc_bonds_at(bonds, mc_path_monomer(path, path.strand->length)) == 1;
}

/* Any direction across `axis`, which may be zero. */
static vec direction_across(random_stream *random, vec axis)
{
    vec any = random_direction(random), across = vec_cross(axis, any);
    return vec_square(across) > 0 ? vec_scale(1 / vec_norm(across), across) : any;
}

/* Reflects the monomers after `hinge` in a random plane through it and through the monomer that
 * follows them: a crankshaft move, or at a free end a pivot. No bond changes its length. */
static bool try_reflection(shsd_mc *mc, mc_path path, int32_t hinge, int32_t count)
{
    const mc_mixture *m = mc->mixture;
    mc_place origin = m->places[mc_path_monomer(path, hinge)];
    vec axis = {0};
    if (hinge + count < path.strand->length)
        axis = mc_from_to(m, origin, m->places[mc_path_monomer(path, hinge + count + 1)]);
    vec normal = direction_across(&mc->random, axis);
    for (int32_t k = 0; k < count; k++) {
        int32_t monomer = mc_path_monomer(path, hinge + 1 + k);
        double height = vec_dot(mc_from_to(m, origin, m->places[monomer]), normal);
        m->group[k] =
            (mc_member){monomer, mc_shifted(m, m->places[monomer], vec_scale(-2 * height, normal))};
    }
    return mc_try_group(mc, count, 0);
}

static int32_t up_to(shsd_mc *mc, int32_t most)
{
    return 1 + (int32_t)random_below(&mc->random, (uint32_t)most);
}

void mc_try_chain_move(shsd_mc *mc, int kind)
{
    const mc_bonds *bonds = &mc->mixture->bonds;
    mc_chain_move *move = &mc->mixture->chain_moves[kind];
    int32_t strand = bonds->strand_of[up_to(mc, bonds->count) - 1];
    if (strand < 0)
        return;
    mc_path path = {&bonds->strands[strand], up_to(mc, 2) == 1};
    bool dangles = has_free_end(bonds, path);
    int32_t movable = path.strand->length - !dangles;
    if (movable == 0 || (kind != MC_REFLECTION && !dangles))
        return;
    int32_t count = up_to(mc, (int32_t)fmin(move->reach, movable));
    move->tried++;
    if (kind == MC_REFLECTION) {
        bool pivots = dangles && up_to(mc, 2) == 1;
        int32_t hinge = pivots ? movable - count : up_to(mc, movable - count + 1) - 1;
        move->accepted += try_reflection(mc, path, hinge, count);
    } else if (kind == MC_REGROWTH) {
        bool reptates =
            path.strand->uniform && path.strand->length < LONGEST_REPTATING && up_to(mc, 4) > 1;
        move->accepted += mc_try_regrowth(mc, path, count, reptates);
    } else {
        move->accepted += mc_try_exchange(mc, path, count);
    }
}

void mc_move_chains(shsd_mc *mc)
{
    const mc_mixture *m = mc->mixture;
    double work = fmin(mc->particles, (double)WORK_PER_BOND * m->bonds.count);
    double solvent = (double)m->bonds.unbonded_count / mc->particles;
    double reach = m->chain_moves[MC_REFLECTION].reach;
    bool pivots_freely = reach > fmax(LONG_CHAIN, m->bonds.longest_strand / 2.0);
    const double *pace = pivots_freely ? PACE_OF_FREE_CHAINS : PACE;
    for (int kind = 0; kind < MC_CHAIN_MOVES; kind++) {
        double monomers = work * pace[kind] * (kind == MC_EXCHANGE ? solvent : 1);
        double moves = monomers / ((1 + m->chain_moves[kind].reach) / 2);
        for (int32_t left = (int32_t)(moves + random_uniform(&mc->random)); left > 0; left--)
            mc_try_chain_move(mc, kind);
    }
}

void mc_tune_chain_moves(mc_mixture *m)
{
    for (mc_chain_move *move = m->chain_moves; move < m->chain_moves + MC_CHAIN_MOVES; move++) {
        if (move->tried < MOVES_PER_TUNING)
            continue;
        double excess = (double)move->accepted / (double)move->tried - WANTED_ACCEPTANCE;
        double reach = move->reach * portable_exp(2 * excess);
        *move = (mc_chain_move){.reach = fmax(1, fmin(reach, m->bonds.longest_strand))};
    }
}
