/* The kinds of atom in a frame: those that differ in type or in mass. */
#ifndef IO_ATOM_TYPES_H
#define IO_ATOM_TYPES_H

#include "io/columns.h"
#include "model/species.h"

typedef struct {
    char key[LONGEST_NAME];   /* the file's type, or if it has none, its name */
    char label[LONGEST_NAME]; /* its name, if it has both */
    double mass;              /* zero if the file has none */
} atom_type;

/* It starts zeroed. */
typedef struct {
    size_t count;
    bool overflowed; /* there were more than a mixture can have */
    atom_type each[MOST_SPECIES];
} atom_types;

/* The index of that kind, which is added if it is new; or 0 if there is no room for it. */
uint8_t atom_types_find(atom_types *t, const char *key, const char *label, double mass);

/* Puts them in an order that does not depend on that of the rows, numbers by their values, and
 * changes `count` indices to match. */
void atom_types_sort(atom_types *t, uint8_t *indices, size_t count);

#endif
