/* Grows the end of a chain again through a dense solvent, without making room for it: each monomer
 * in turn trades places with a particle of the solvent, or with a monomer that is still to grow.
 *
 * Such a site is chosen by the Boltzmann factor of its bond alone. No site moves, so the pairs'
 * energy changes only as far as monomers differ from the solvent, and long pieces are accepted. */
#include "base/portable.h"
#include "mc_mixture.h"

/* How far beyond its length a bond is followed, in its standard deviations. A piece with a longer
 * bond could not be grown back, and is left to the other moves. */
static const double LONGEST_STRETCH = 4;

enum { TO_GROW = 1, IN_GROUP = 2 }; /* marks */

typedef struct {
    shsd_mc *mc;
    unsigned solvent; /* the species */
    int32_t sites;    /* in the mixture's partners and weights */
    int32_t moved;    /* in its group */
} exchange;

static double longest_bond(const shsd_mc *mc, const mc_bond *bond)
{
    return fmin(bond->length + LONGEST_STRETCH / sqrt(bond->stiffness),
                0.499 * mc_shortest_side(mc));
}

static double add_sites(exchange *e, uint32_t b, mc_point anchor, const mc_bond *bond, float reach)
{
    const mc_mixture *m = e->mc->mixture;
    const mc_block *block = &e->mc->cells.blocks[b];
    mc_floats r = mc_distances(&e->mc->cells, block, anchor);
    mc_ints bits = (r < reach) & (block->particle >= 0) & (mc_ints){1, 2, 4, 8};
    double sum = 0;
    for (unsigned near = (unsigned)(bits[0] | bits[1] | bits[2] | bits[3]); near;
         near &= near - 1) {
        int lane = __builtin_ctz(near);
        int32_t i = block->particle[lane];
        if (m->marks[i] & TO_GROW ||
            (m->species_of[i] == e->solvent && mc_bonds_at(&m->bonds, i) == 0)) {
            m->partners[e->sites] = i;
            sum += m->weights[e->sites++] = portable_exp(-mc_bond_energy(bond, r[lane]));
        }
    }
    return sum;
}

/* Lists the sites that a bond from the anchor can reach, and returns their weight. */
static double list_sites(exchange *e, mc_place anchor, const mc_bond *bond)
{
    const mc_cells *cells = &e->mc->cells;
    const uint32_t *across = cells->across;
    mc_point point = mc_point_at(anchor);
    double reach = longest_bond(e->mc, bond), sum = 0;
    uint32_t first[3], layers[3];
    for (int axis = 0; axis < 3; axis++) {
        layers[axis] = mc_layers_within(e->mc, reach, axis);
        first[axis] = mc_first_layer(cells, point, layers[axis], axis);
    }
    e->sites = 0;
    for (uint32_t i = 0, x = first[0]; i < layers[0]; i++, x = mc_next_layer(x, across[0]))
        for (uint32_t j = 0, y = first[1]; j < layers[1]; j++, y = mc_next_layer(y, across[1]))
            for (uint32_t k = 0, z = first[2]; k < layers[2];
                 k++, z = mc_next_layer(z, across[2])) {
                uint32_t b = mc_cell(cells, x, y, z);
                do
                    sum += add_sites(e, b, point, bond, (float)reach);
                while ((b = cells->next[b]));
            }
    return sum;
}

static void mark_from(const mc_mixture *m, mc_path path, int32_t first, uint8_t mark)
{
    for (int32_t k = first; k <= path.strand->length; k++)
        m->marks[mc_path_monomer(path, k)] = mark;
}

/* The logarithm of the probability of growing the piece as it is now. */
static double log_chance(exchange *e, mc_path path, int32_t first)
{
    const mc_mixture *m = e->mc->mixture;
    double sum = 0;
    mark_from(m, path, first, TO_GROW);
    for (int32_t k = first; k <= path.strand->length && sum > -INFINITY; k++) {
        const mc_bond *bond = mc_path_bond(&m->bonds, path, k - 1);
        int32_t monomer = mc_path_monomer(path, k);
        mc_place anchor = m->places[mc_path_monomer(path, k - 1)];
        double r = vec_norm(mc_from_to(m, anchor, m->places[monomer]));
        double weight = r < longest_bond(e->mc, bond) ? list_sites(e, anchor, bond) : 0;
        sum -= weight > 0 ? mc_bond_energy(bond, r) + portable_log(weight) : INFINITY;
        m->marks[monomer] = 0;
    }
    mark_from(m, path, first, 0);
    return sum;
}

static void join_group(exchange *e, int32_t particle)
{
    const mc_mixture *m = e->mc->mixture;
    if (!(m->marks[particle] & IN_GROUP))
        m->group[e->moved++] = (mc_member){particle, m->places[particle]};
    m->marks[particle] |= IN_GROUP;
}

/* The monomer goes to the image of the site that is nearest to the anchor. */
static void trade(exchange *e, int32_t monomer, int32_t site, mc_place anchor)
{
    const mc_mixture *m = e->mc->mixture;
    mc_place left = m->places[monomer];
    for (int axis = 0; axis < 3; axis++)
        anchor.at[axis] += (int32_t)(uint32_t)(m->places[site].at[axis] - anchor.at[axis]);
    join_group(e, monomer);
    join_group(e, site);
    mc_put(e->mc, site, left);
    mc_put(e->mc, monomer, anchor);
    m->marks[monomer] = IN_GROUP;
}

/* Returns the logarithm of the probability of what it grew, or -INFINITY at a dead end. */
static double grow(exchange *e, mc_path path, int32_t first)
{
    const mc_mixture *m = e->mc->mixture;
    double sum = 0;
    for (int32_t k = first; k <= path.strand->length; k++) {
        mc_place anchor = m->places[mc_path_monomer(path, k - 1)];
        double weight = list_sites(e, anchor, mc_path_bond(&m->bonds, path, k - 1));
        if (!(weight > 0))
            return -INFINITY;
        int32_t site = 0;
        for (double left = weight * random_uniform(&e->mc->random); site < e->sites - 1; site++)
            if ((left -= m->weights[site]) < 0)
                break;
        sum += portable_log(m->weights[site] / weight);
        trade(e, mc_path_monomer(path, k), m->partners[site], anchor);
    }
    return sum;
}

bool mc_try_exchange(shsd_mc *mc, mc_path path, int32_t count)
{
    const mc_mixture *m = mc->mixture;
    int32_t any = m->bonds.unbonded[random_below(&mc->random, (uint32_t)m->bonds.unbonded_count)];
    exchange e = {.mc = mc, .solvent = m->species_of[any]};
    int32_t first = path.strand->length + 1 - count;
    double back = log_chance(&e, path, first);
    if (back == -INFINITY)
        return false;
    mark_from(m, path, first, TO_GROW);
    double forth = grow(&e, path, first);
    mark_from(m, path, first, 0);
    for (int32_t k = 0; k < e.moved; k++)
        m->marks[m->group[k].particle] = 0;
    mc_move_group(mc, e.moved);
    return forth > -INFINITY && mc_try_group(mc, e.moved, back - forth);
}
