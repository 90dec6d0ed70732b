#include "io/atom_types.h"

#include <stdlib.h>
#include <string.h>

uint8_t atom_types_find(atom_types *t, const char *key, const char *label, double mass)
{
    atom_type seen = {.mass = mass};
    copy_shortened(key, seen.key, sizeof seen.key);
    for (size_t k = 0; k < t->count; k++)
        if (t->each[k].mass == mass && strcmp(t->each[k].key, seen.key) == 0) {
            if (strcmp(t->each[k].label, label) != 0) /* then it is no name of the type */
                *t->each[k].label = 0;
            return (uint8_t)k;
        }
    if (t->count == MOST_SPECIES) {
        t->overflowed = true;
        return 0;
    }
    copy_shortened(label, seen.label, sizeof seen.label);
    t->each[t->count] = seen;
    return (uint8_t)t->count++;
}

static int by_key(const void *one, const void *other)
{
    const atom_type *a = one, *b = other;
    size_t digits_a = strspn(a->key, "0123456789"), digits_b = strspn(b->key, "0123456789");
    int order = digits_a != digits_b ? (digits_a < digits_b ? -1 : 1) : strcmp(a->key, b->key);
    return order ? order : (a->mass > b->mass) - (a->mass < b->mass);
}

void atom_types_sort(atom_types *t, uint8_t *indices, size_t count)
{
    atom_types before = *t;
    uint8_t place[MOST_SPECIES] = {0};
    qsort(t->each, t->count, sizeof *t->each, by_key);
    for (size_t k = 0; k < before.count; k++)
        place[k] =
            atom_types_find(t, before.each[k].key, before.each[k].label, before.each[k].mass);
    for (size_t i = 0; i < count; i++)
        indices[i] = place[indices[i]];
}
