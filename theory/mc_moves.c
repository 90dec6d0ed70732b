/* A sweep of a mixture: displacements, swaps or changes of species, and moves of chains. */
#include "mc_mixture.h"

/* A monomer's longest step, in standard deviations of its position between its bonds. */
static const double BONDED_STEP = 2;

enum { MOVES_PER_SWAP = 4 };

void mc_put(shsd_mc *mc, int32_t particle, mc_place place)
{
    mc_cells_remove(&mc->cells, particle);
    mc_cells_insert(&mc->cells, particle, mc_point_at(place));
    mc->mixture->places[particle] = place;
}

void mc_move_group(shsd_mc *mc, int32_t count)
{
    mc_mixture *m = mc->mixture;
    for (mc_member *member = m->group; member < m->group + count; member++) {
        mc_place left = m->places[member->particle];
        mc_put(mc, member->particle, member->place);
        member->place = left;
    }
}

bool mc_try_group(shsd_mc *mc, int32_t count, double bias)
{
    for (int32_t k = 0; k < count; k++)
        if (!mc_allows(mc, mc->mixture->group[k].place))
            return false;
    double before = mc_group_energy(mc, count);
    mc_move_group(mc, count);
    if (mc_group_energy(mc, count) - before - bias <= random_exponential(&mc->random))
        return true;
    mc_move_group(mc, count);
    return false;
}

static double energy_at(const shsd_mc *mc, int32_t particle, mc_place place)
{
    const mc_mixture *m = mc->mixture;
    double energy = mc_pair_energy(mc, particle, mc_point_at(place));
    for (int32_t k = m->bonds.first[particle]; k < m->bonds.first[particle + 1]; k++) {
        const mc_bond *bond = &m->bonds.each[m->bonds.at[k]];
        energy += mc_bond_energy(bond, mc_bond_span(m, bond, particle, place));
    }
    return energy;
}

static double longest_step(const shsd_mc *mc, int32_t particle)
{
    const mc_bonds *bonds = &mc->mixture->bonds;
    double stiffness = 0;
    for (int32_t k = bonds->first[particle]; k < bonds->first[particle + 1]; k++)
        stiffness += bonds->each[bonds->at[k]].stiffness;
    return stiffness > 0 ? fmin(mc->step, BONDED_STEP / sqrt(stiffness)) : mc->step;
}

bool mc_try_displacement(shsd_mc *mc)
{
    const mc_mixture *m = mc->mixture;
    int32_t particle = (int32_t)random_below(&mc->random, (uint32_t)mc->particles);
    mc_place from = m->places[particle], to = from;
    double step = longest_step(mc, particle);
    for (int axis = 0; axis < 3; axis++) {
        double steps = step / m->unit[axis] + 1;
        uint32_t longest = steps < INT32_MAX ? (uint32_t)steps : INT32_MAX;
        to.at[axis] += (int64_t)random_below(&mc->random, 2 * longest + 1) - longest;
    }
    if (mc_bonds_at(&m->bonds, particle) == 0) /* its crossings mean nothing, and could overflow */
        to = (mc_place){{(uint32_t)to.at[0], (uint32_t)to.at[1], (uint32_t)to.at[2]}};
    if (!mc_allows(mc, to) || energy_at(mc, particle, to) - energy_at(mc, particle, from) >
                                  random_exponential(&mc->random))
        return false;
    mc_put(mc, particle, to);
    return true;
}

static int32_t any_unbonded(shsd_mc *mc)
{
    const mc_bonds *bonds = &mc->mixture->bonds;
    return bonds->unbonded[random_below(&mc->random, (uint32_t)bonds->unbonded_count)];
}

/* Two particles trade places, so that each keeps its species. Their own pair does not change. */
void mc_try_swap(shsd_mc *mc)
{
    const mc_mixture *m = mc->mixture;
    int32_t i = any_unbonded(mc), j = any_unbonded(mc);
    unsigned a = m->species_of[i], b = m->species_of[j];
    if (a == b || mc_cost_of_change(mc, i, b, j) + mc_cost_of_change(mc, j, a, i) >
                      random_exponential(&mc->random))
        return;
    mc_place left = m->places[i];
    mc_put(mc, i, m->places[j]);
    mc_put(mc, j, left);
}

static void try_change_of_species(shsd_mc *mc)
{
    mc_mixture *m = mc->mixture;
    int32_t i = any_unbonded(mc);
    unsigned a = m->species_of[i];
    unsigned b = (a + 1 + random_below(&mc->random, m->species - 1)) % m->species;
    double gain = m->chemical_potentials[b] - m->chemical_potentials[a];
    if (mc_cost_of_change(mc, i, b, MC_VACANT) - gain > random_exponential(&mc->random))
        return;
    m->species_of[i] = (uint8_t)b;
    m->members[a]--;
    m->members[b]++;
}

uint64_t mc_mixture_sweep(shsd_mc *mc)
{
    const mc_mixture *m = mc->mixture;
    uint64_t accepted = 0;
    for (int32_t move = 0; move < mc->particles; move++)
        accepted += mc_try_displacement(mc);
    for (int32_t move = 0; m->species > 1 && move < m->bonds.unbonded_count; move += MOVES_PER_SWAP)
        (m->semi_grand ? try_change_of_species : mc_try_swap)(mc);
    if (m->bonds.strand_count)
        mc_move_chains(mc);
    return accepted;
}
