#include "measure/molecules.h"

#include <stdlib.h>

#include "base/status.h"

shsd_status monomers_fetch(monomers *m, const world *w, shsd_error *error)
{
    const index_lists *molecules = &w->bonds.molecules, *at = &w->bonds.at;
    uint32_t count = molecules->first[molecules->count];
    *m = (monomers){particles_create(count), calloc(at->count, sizeof *m->place)};
    bool allocated = m->each && m->place;
    shsd_status status = team_agree(w->team, allocated ? SHSD_OK : OUT_OF_MEMORY(error), error);
    if (status != SHSD_OK || !allocated)
        return status;
    for (uint32_t place = 0; place < count; place++)
        m->place[molecules->items[place]] = place;
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        if (list_length(at, p->id) > 0)
            m->each[m->place[p->id]] = *p;
    team_add_words(w->team, (uint64_t *)m->each, count * sizeof *m->each / sizeof(uint64_t));
    return SHSD_OK;
}

void monomers_close(monomers *m)
{
    free(m->each);
    free(m->place);
}

/* Members are listed breadth first, so all but the first have such a bond. */
static const bond *bond_to_earlier(const monomers *m, const bond_set *b, uint32_t id)
{
    const uint32_t *own = b->at.items + b->at.first[id];
    while (m->place[bond_other_end(&b->each[*own], id)] > m->place[id])
        own++;
    return &b->each[*own];
}

void unfold_molecule(const monomers *m, const world *w, size_t molecule, vec *offsets)
{
    const index_lists *molecules = &w->bonds.molecules;
    uint32_t first = molecules->first[molecule];
    offsets[0] = vec_of(0, 0, 0);
    for (uint32_t k = 1; k < list_length(molecules, molecule); k++) {
        uint32_t id = molecules->items[first + k];
        const bond *b = bond_to_earlier(m, &w->bonds, id);
        offsets[k] = vec_add(offsets[m->place[bond_other_end(b, id)] - first],
                             vec_scale(b->ends[0] == id ? 1 : -1, monomers_bond(m, w, b)));
    }
}

molecule_kind kind_of_molecule(const bond_set *b, size_t molecule)
{
    size_t free_ends = 0, branches = 0;
    for (uint32_t k = b->molecules.first[molecule]; k < b->molecules.first[molecule + 1]; k++) {
        uint32_t id = b->molecules.items[k];
        free_ends += list_length(&b->at, id) == 1;
        branches += list_length(&b->at, id) > 2;
        for (uint32_t j = b->at.first[id]; j < b->at.first[id + 1]; j++) {
            const int8_t *wraps = b->each[b->at.items[j]].wraps;
            if (wraps[0] || wraps[1] || wraps[2])
                return MOLECULE_ENDLESS;
        }
    }
    return free_ends == 2 && branches == 0 ? MOLECULE_LINEAR : MOLECULE_OTHER;
}

size_t largest_molecule(const bond_set *b)
{
    size_t largest = 0;
    for (size_t k = 0; k < b->molecules.count; k++)
        largest = list_length(&b->molecules, k) > largest ? list_length(&b->molecules, k) : largest;
    return largest;
}
