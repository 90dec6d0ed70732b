/* The sections of a LAMMPS data file that describe types and bonds. */
#ifndef IO_DATA_TOPOLOGY_H
#define IO_DATA_TOPOLOGY_H

#include "io/columns.h"

enum { MOST_DATA_TYPES = 1000, MOST_DATA_BONDS = 1000000000 };

/* Of atoms or of bonds, in the file's units. */
typedef struct {
    char label[LONGEST_NAME]; /* or empty */
    double mass;              /* zero if it is not given */
    bool harmonic;            /* Bond Coeffs gives it the energy k (r - r0)^2, with no half */
    double k, r0;
} data_type;

/* Type n, from 1, is each[n - 1]. */
typedef struct {
    data_type *each; /* NULL until a section describes one */
} data_types;

typedef struct {
    int64_t atoms[2]; /* ids */
    size_t line;
    uint32_t type;
} data_bond;

/* All zeros is none. */
typedef struct {
    data_types atom_types, bond_types;
    char other_style[LONGEST_NAME]; /* of Bond Coeffs, if some row is not harmonic */
    data_bond *bonds;
    size_t bond_count, bond_room;
} data_topology;

/* Takes one row of a section. `style` is the comment after the section's title. */
typedef shsd_status topology_reader(const line_reader *in, const char *style, data_topology *t,
                                    shsd_error *error);

/* That of the section whose title is the present line; or NULL. */
topology_reader *topology_reader_at(const line_reader *in);

/* By its number or its label; NULL if no section describes it. */
const data_type *data_type_named(const data_types *types, const char *name);

void data_topology_free(data_topology *t);

#endif
