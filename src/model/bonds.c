#include "model/bonds.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

static void lists_close(index_lists *lists)
{
    free(lists->first);
    free(lists->items);
    *lists = (index_lists){0};
}

/* A counting sort of the bonds by each of their ends. */
static shsd_status list_bonds_at_ids(bond_set *b, shsd_error *error)
{
    index_lists *at = &b->at;
    for (size_t k = 0; k < 2 * b->count; k++) {
        size_t id = b->each[k / 2].ends[k % 2];
        at->count = id < at->count ? at->count : id + 1;
    }
    at->first = calloc(at->count + 2, sizeof *at->first);
    at->items = calloc(2 * b->count, sizeof *at->items);
    if (!at->first || !at->items)
        return OUT_OF_MEMORY(error);
    for (size_t k = 0; k < 2 * b->count; k++)
        at->first[b->each[k / 2].ends[k % 2] + 2]++;
    for (size_t id = 0; id < at->count; id++)
        at->first[id + 2] += at->first[id + 1];
    for (size_t k = 0; k < 2 * b->count; k++)
        at->items[at->first[b->each[k / 2].ends[k % 2] + 1]++] = (uint32_t)(k / 2);
    return SHSD_OK;
}

static void list_molecule(bond_set *b, uint32_t root, bool *listed)
{
    index_lists *m = &b->molecules;
    uint32_t next = m->first[m->count], end = next;
    m->items[end++] = root;
    listed[root] = true;
    for (; next < end; next++) {
        uint32_t id = m->items[next];
        for (uint32_t k = b->at.first[id]; k < b->at.first[id + 1]; k++) {
            uint32_t other = bond_other_end(&b->each[b->at.items[k]], id);
            if (!listed[other])
                m->items[end++] = other;
            listed[other] = true;
        }
    }
    m->first[++m->count] = end;
}

/* A molecule that has a free end is listed from one. */
static shsd_status list_molecules(bond_set *b, shsd_error *error)
{
    size_t ids = b->at.count;
    bool *listed = calloc(ids + 1, sizeof *listed);
    b->molecules.first = calloc(ids + 1, sizeof *b->molecules.first);
    b->molecules.items = calloc(ids + 1, sizeof *b->molecules.items);
    bool has_room = listed && b->molecules.first && b->molecules.items;
    for (int pass = 0; has_room && pass < 2; pass++)
        for (uint32_t id = 0; id < ids; id++) {
            uint32_t bonds = list_length(&b->at, id);
            if (!listed[id] && (pass == 0 ? bonds == 1 : bonds > 0))
                list_molecule(b, id, listed);
        }
    free(listed);
    return has_room ? SHSD_OK : OUT_OF_MEMORY(error);
}

shsd_status bonds_index(bond_set *b, shsd_error *error)
{
    lists_close(&b->at);
    lists_close(&b->molecules);
    if (b->count == 0)
        return SHSD_OK;
    TRY(list_bonds_at_ids(b, error));
    return list_molecules(b, error);
}

void bonds_close(bond_set *b)
{
    lists_close(&b->at);
    lists_close(&b->molecules);
    free(b->each);
    *b = (bond_set){0};
}

shsd_status bonds_copy(const bond_set *b, bond_set *copy, shsd_error *error)
{
    *copy = *b;
    copy->at = copy->molecules = (index_lists){0};
    if (b->count == 0)
        return SHSD_OK;
    if (!(copy->each = malloc(b->count * sizeof *b->each)))
        return OUT_OF_MEMORY(error);
    memcpy(copy->each, b->each, b->count * sizeof *b->each);
    return bonds_index(copy, error);
}

bool bond_type_is_sound(const bond_type *type)
{
    return type->stiffness >= 1e-3 && type->stiffness <= 1e6 && type->length >= 0 &&
           type->length <= 1e3;
}

double bond_likeliest_length(const bond_type *type)
{
    return (type->length + sqrt(type->length * type->length + 8 / type->stiffness)) / 2;
}
