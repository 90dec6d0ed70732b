#include "mc_bonds.h"

#include <stdlib.h>

#include "base/status.h"

enum { MOST_BONDS = 1000000000 };

static bool wraps(const mc_bond *bond)
{
    return bond->wraps[0] || bond->wraps[1] || bond->wraps[2];
}

static shsd_status check_bond(const mc_bond *bond, int32_t particles, shsd_error *error)
{
    int32_t a = bond->ends[0], b = bond->ends[1];
    if (a < 0 || b < 0 || a >= particles || b >= particles || a == b)
        return FAIL(error, SHSD_BAD_INPUT,
                    "a bond must join two of the %d particles, not %d and %d", particles, a, b);
    if (!(bond->stiffness > 0 && bond->length >= 0 && isfinite(bond->stiffness + bond->length)))
        return FAIL(error, SHSD_BAD_INPUT,
                    "Monte Carlo needs bonds with a stiffness above 0 and a length of at least 0, "
                    "not %g and %g",
                    bond->stiffness, bond->length);
    return SHSD_OK;
}

/* A counting sort of the bonds' ends. */
static void index_ends(mc_bonds *b, int32_t particles)
{
    for (int32_t k = 0; k < 2 * b->count; k++)
        b->first[b->each[k / 2].ends[k % 2]]++;
    for (int32_t i = 0; i < particles; i++)
        b->first[i + 1] += b->first[i];
    for (int32_t k = 2 * b->count; k-- > 0;)
        b->at[--b->first[b->each[k / 2].ends[k % 2]]] = k / 2;
    for (int32_t i = 0; i < particles; i++)
        if (mc_bonds_at(b, i) == 0)
            b->unbonded[b->unbonded_count++] = i;
}

/* Lists all that are joined to members[0], breadth first. Returns their number. */
static int32_t add_molecule(mc_bonds *b, int32_t *members, bool *seen)
{
    mc_molecule found = {.members = members, .size = 1};
    int32_t free_ends = 0;
    bool branched = false, closes = false;
    seen[members[0]] = true;
    for (int32_t next = 0; next < found.size; next++) {
        int32_t i = members[next];
        branched |= mc_bonds_at(b, i) > 2;
        if (mc_bonds_at(b, i) == 1)
            found.ends[free_ends++ % 2] = i;
        for (int32_t k = b->first[i]; k < b->first[i + 1]; k++) {
            int32_t other = mc_other_end(&b->each[b->at[k]], i);
            closes |= wraps(&b->each[b->at[k]]);
            if (!seen[other])
                members[found.size++] = other;
            seen[other] = true;
        }
    }
    if (branched || free_ends == 0)
        found.ends[0] = found.ends[1] = -1;
    if (!closes)
        b->molecules[b->molecule_count++] = found;
    return found.size;
}

static shsd_status find_molecules(mc_bonds *b, int32_t particles, shsd_error *error)
{
    bool *seen = calloc((size_t)particles, sizeof *seen);
    if (!seen)
        return OUT_OF_MEMORY(error);
    int32_t *members = b->members;
    for (int32_t i = 0; i < particles; i++)
        if (!seen[i] && mc_bonds_at(b, i) > 0) {
            *members = i;
            members += add_molecule(b, members, seen);
        }
    free(seen);
    return SHSD_OK;
}

static bool is_interior(const mc_bonds *b, int32_t i)
{
    const int32_t *at = b->at + b->first[i];
    return mc_bonds_at(b, i) == 2 && !wraps(&b->each[at[0]]) && !wraps(&b->each[at[1]]);
}

static bool is_uniform(const mc_bonds *b, const mc_strand *s, const uint8_t *species_of)
{
    const mc_bond *first = &b->each[s->bonds[0]];
    bool uniform = mc_bonds_at(b, s->monomers[0]) + mc_bonds_at(b, s->monomers[s->length]) == 2;
    for (int32_t k = 0; k < s->length; k++) {
        const mc_bond *bond = &b->each[s->bonds[k]];
        uniform &= bond->stiffness == first->stiffness && bond->length == first->length;
        uniform &= !species_of || species_of[s->monomers[k + 1]] == species_of[s->monomers[0]];
    }
    return uniform;
}

/* Follows the bonds from monomer i, beginning with `bond`. `used` bonds are in strands so far. */
static int32_t add_strand(mc_bonds *b, int32_t i, int32_t bond, int32_t used,
                          const uint8_t *species_of)
{
    int32_t *monomers = b->strand_monomers + used + b->strand_count, length = 0;
    int32_t *bonds = b->strand_bonds + used;
    monomers[0] = i;
    while (b->strand_of[bond] < 0) {
        b->strand_of[bond] = b->strand_count;
        bonds[length] = bond;
        monomers[++length] = i = mc_other_end(&b->each[bond], i);
        if (is_interior(b, i))
            bond = b->at[b->first[i] + (b->at[b->first[i]] == bond)];
    }
    mc_strand *s = &b->strands[b->strand_count++];
    *s = (mc_strand){.monomers = monomers, .bonds = bonds, .length = length};
    s->uniform = is_uniform(b, s, species_of);
    b->longest_strand = length > b->longest_strand ? length : b->longest_strand;
    return length;
}

/* First those that have ends. What is left then is rings. */
static void find_strands(mc_bonds *b, int32_t particles, const uint8_t *species_of)
{
    int32_t used = 0;
    for (int32_t k = 0; k < b->count; k++)
        b->strand_of[k] = -1;
    for (int rings = 0; rings < 2; rings++)
        for (int32_t i = 0; i < particles; i++)
            for (int32_t k = b->first[i]; k < b->first[i + 1]; k++)
                if ((rings || !is_interior(b, i)) && b->strand_of[b->at[k]] < 0 &&
                    !wraps(&b->each[b->at[k]]))
                    used += add_strand(b, i, b->at[k], used, species_of);
}

static bool allocate(mc_bonds *b, size_t particles)
{
    size_t room = (size_t)b->count + 1;
    b->each = calloc(room, sizeof *b->each);
    b->first = calloc(particles + 1, sizeof *b->first);
    b->at = calloc(2 * room, sizeof *b->at);
    b->unbonded = calloc(particles, sizeof *b->unbonded);
    b->molecules = calloc(room, sizeof *b->molecules);
    b->strands = calloc(room, sizeof *b->strands);
    b->strand_of = calloc(room, sizeof *b->strand_of);
    b->members = calloc(2 * room, sizeof *b->members);
    b->strand_monomers = calloc(2 * room, sizeof *b->strand_monomers);
    b->strand_bonds = calloc(room, sizeof *b->strand_bonds);
    return b->each && b->first && b->at && b->unbonded && b->molecules && b->strands &&
           b->strand_of && b->members && b->strand_monomers && b->strand_bonds;
}

shsd_status mc_bonds_open(mc_bonds *bonds, const mc_system *system, double range, shsd_error *error)
{
    if (system->bond_count > MOST_BONDS)
        return FAIL(error, SHSD_BAD_INPUT, "Monte Carlo takes up to %d bonds, not %zu", MOST_BONDS,
                    system->bond_count);
    int32_t particles = (int32_t)system->particles;
    *bonds = (mc_bonds){.count = (int32_t)system->bond_count};
    if (!allocate(bonds, system->particles))
        return OUT_OF_MEMORY(error);
    for (int32_t k = 0; k < bonds->count; k++) {
        TRY(check_bond(&system->bonds[k], particles, error));
        bonds->each[k] = system->bonds[k];
        bonds->each[k].stiffness *= range * range;
        bonds->each[k].length /= range;
    }
    index_ends(bonds, particles);
    find_strands(bonds, particles, system->species_of);
    return find_molecules(bonds, particles, error);
}

void mc_bonds_close(mc_bonds *bonds)
{
    free(bonds->strand_bonds);
    free(bonds->strand_monomers);
    free(bonds->members);
    free(bonds->strand_of);
    free(bonds->strands);
    free(bonds->molecules);
    free(bonds->unbonded);
    free(bonds->at);
    free(bonds->first);
    free(bonds->each);
}
