#include "measure/potential_sums.h"

#include "base/status.h"
#include "measure/molecules.h"
#include "measure/pairs.h"
#include "model/force_moments.h"

typedef struct {
    const world *w;
    exact_sum *sums;
} pair_sums;

static void add_term(exact_sum *sums, const collision_law *law, double r, double energy,
                     double force)
{
    exact_add(&sums[SUM_OF_ENERGY], energy);
    exact_add(&sums[SUM_OF_VIRIAL], r * force);
    exact_add(&sums[SUM_OF_FORCE], fabs(force) / sqrt(2 * law->masses.reduced_mass));
}

static void add_pairs(void *context, const pair_list *pairs)
{
    const pair_sums *p = context;
    unsigned own = pairs->species[pairs->particle];
    for (size_t k = 0; k < pairs->count; k++) {
        const collision_law *law = species_law(p->w, own, pairs->species[pairs->partners[k]]);
        double r = sqrt((double)pairs->squares[k]);
        add_term(p->sums, law, r, potential_energy(&law->potential, r),
                 potential_force(&law->potential, r));
    }
}

static shsd_status add_bonds(const world *w, exact_sum *sums, shsd_error *error)
{
    monomers m;
    shsd_status status = monomers_fetch(&m, w, error);
    for (size_t k = 0; k < w->bonds.count && status == SHSD_OK && team_leads(w->team); k++) {
        const bond *b = &w->bonds.each[k];
        const bond_type *type = &w->bonds.types[b->type];
        double r = vec_norm(monomers_bond(&m, w, b));
        add_term(sums, law_between(w, &m.each[m.place[b->ends[0]]], &m.each[m.place[b->ends[1]]]),
                 r, bond_energy(type, r), bond_force(type, r));
    }
    monomers_close(&m);
    return status;
}

shsd_status add_potential_sums(const world *w, exact_sum sums[POTENTIAL_SUMS], shsd_error *error)
{
    double reach = w->species.count ? w->law.range : w->law.potential.range;
    TRY(visit_pairs(w, reach, add_pairs, &(pair_sums){w, sums}, error));
    return w->bonds.count ? add_bonds(w, sums, error) : SHSD_OK;
}

bool has_potential(const world *w)
{
    return w->law.potential.largest_force > 0 || w->bonds.count > 0;
}

double samples_for_all_virials(const world *w)
{
    const species_set *s = &w->species;
    if (s->count == 0)
        return samples_for_virial(&w->law.potential, (double)w->count, world_density(w));
    double most = 0, volume = (double)w->count / world_density(w);
    for (unsigned a = 0; a < s->count; a++)
        for (unsigned b = a; b < s->count; b++) {
            double density = (a == b ? 1 : 2) * (double)s->members[b] / volume;
            if (s->members[a] && s->members[b])
                most = fmax(most, samples_for_virial(&species_law(w, a, b)->potential,
                                                     (double)s->members[a], density));
        }
    return most;
}
