/* The energies of a mixture: pairs by their species, and bonds. */
#include "mc_mixture.h"

bool mc_allows(const shsd_mc *mc, mc_place place)
{
    const mc_mixture *m = mc->mixture;
    if (m->upper_wall && (place.at[1] < 0 || place.at[1] >= m->upper_wall))
        return false;
    mc_point point = mc_point_at(place);
    return !m->solids.count || !mc_solids_contain(&m->solids, mc_cell_of(&mc->cells, point), point);
}

typedef struct {
    float reach;
    int32_t count;
    int32_t *partners;
    float *distances;
} partner_list;

/* Every lane is written, so that no branch depends on whether it is in reach. */
static inline void add_partners(mc_floats r, mc_ints others, mc_ints particles, void *sums)
{
    partner_list *list = sums;
    mc_ints near = others & (r < list->reach);
#pragma GCC unroll 4
    for (int lane = 0; lane < MC_LANES; lane++) {
        list->partners[list->count] = particles[lane];
        list->distances[list->count] = r[lane];
        list->count -= near[lane];
    }
}

int32_t mc_find_partners(const shsd_mc *mc, mc_point point, int32_t self, float reach)
{
    const mc_mixture *m = mc->mixture;
    partner_list list = {reach, 0, m->partners, m->distances};
    mc_cells_visit(&mc->cells, point, self, add_partners, &list);
    uint32_t cell = mc_cell_of(&mc->cells, point);
    if (mc_solids_may_screen(&m->solids, cell))
        for (int32_t k = list.count; k-- > 0;)
            if (mc_solids_screen(&m->solids, cell, point, mc->cells.points[m->partners[k]])) {
                m->partners[k] = m->partners[--list.count];
                m->distances[k] = m->distances[list.count];
            }
    return list.count;
}

/* Of a particle of this species with partner k of the list. */
static inline mc_totals pair_with(const shsd_mc *mc, unsigned species, int32_t k)
{
    const mc_mixture *m = mc->mixture;
    const shsd_pair *pair = mc_pair_of(m, species, m->species_of[m->partners[k]]);
    double r = m->distances[k] * mc->pair.range, slope, u = core_energy(pair, r, &slope);
    return (mc_totals){u < MC_HIGHEST_ENERGY ? u : MC_HIGHEST_ENERGY, -r * slope};
}

double mc_pair_energy(const shsd_mc *mc, int32_t particle, mc_point point)
{
    double energy = 0;
    for (int32_t k = mc_find_partners(mc, point, particle, 1); k-- > 0;)
        energy += pair_with(mc, mc->mixture->species_of[particle], k).energy;
    return energy;
}

double mc_cost_of_change(const shsd_mc *mc, int32_t particle, unsigned species, int32_t ignored)
{
    const mc_mixture *m = mc->mixture;
    double rise = 0;
    for (int32_t k = mc_find_partners(mc, mc->cells.points[particle], particle, 1); k-- > 0;)
        if (m->partners[k] != ignored)
            rise +=
                pair_with(mc, species, k).energy - pair_with(mc, m->species_of[particle], k).energy;
    return rise;
}

double mc_bond_span(const mc_mixture *m, const mc_bond *bond, int32_t end, mc_place place)
{
    mc_place first = bond->ends[0] == end ? place : m->places[bond->ends[0]];
    mc_place second = bond->ends[1] == end ? place : m->places[bond->ends[1]];
    for (int axis = 0; axis < 3; axis++)
        second.at[axis] += bond->wraps[axis] * MC_SIDE;
    return vec_norm(mc_from_to(m, first, second));
}

static double energy_with_unmarked(const shsd_mc *mc, int32_t particle)
{
    const mc_mixture *m = mc->mixture;
    double energy = 0;
    for (int32_t k = mc_find_partners(mc, mc->cells.points[particle], particle, 1); k-- > 0;)
        if (!m->marks[m->partners[k]])
            energy += pair_with(mc, m->species_of[particle], k).energy;
    for (int32_t k = m->bonds.first[particle]; k < m->bonds.first[particle + 1]; k++) {
        const mc_bond *bond = &m->bonds.each[m->bonds.at[k]];
        if (!m->marks[mc_other_end(bond, particle)])
            energy += mc_bond_energy(bond, mc_bond_span(m, bond, particle, m->places[particle]));
    }
    return energy;
}

/* A pair within the group is counted from its later member. */
double mc_group_energy(const shsd_mc *mc, int32_t count)
{
    const mc_mixture *m = mc->mixture;
    double energy = 0;
    for (int32_t k = 0; k < count; k++)
        m->marks[m->group[k].particle] = 1;
    for (int32_t k = 0; k < count; k++) {
        energy += energy_with_unmarked(mc, m->group[k].particle);
        m->marks[m->group[k].particle] = 0;
    }
    return energy;
}

/* The virial of a steep core is left to mc_contact_virial(). */
static void add_pairs_of(const shsd_mc *mc, int32_t particle, mc_totals *all)
{
    const mc_mixture *m = mc->mixture;
    unsigned own = m->species_of[particle];
    for (int32_t k = mc_find_partners(mc, mc->cells.points[particle], particle, 1); k-- > 0;) {
        mc_totals pair = pair_with(mc, own, k);
        all->energy += pair.energy / 2;
        if (mc->shell == 0 || !mc_is_steep(mc_pair_of(m, own, m->species_of[m->partners[k]])))
            all->virial += pair.virial / 2;
    }
}

mc_totals mc_mixture_totals(const shsd_mc *mc)
{
    const mc_mixture *m = mc->mixture;
    mc_totals all = {0, 0};
    for (int32_t i = 0; i < mc->particles; i++)
        add_pairs_of(mc, i, &all);
    for (const mc_bond *bond = m->bonds.each; bond < m->bonds.each + m->bonds.count; bond++) {
        double r = mc_bond_span(m, bond, bond->ends[0], m->places[bond->ends[0]]);
        all.energy += mc_bond_energy(bond, r);
        all.virial -= r * bond->stiffness * (r - bond->length);
    }
    return (mc_totals){all.energy / mc->particles, all.virial / mc->particles};
}
