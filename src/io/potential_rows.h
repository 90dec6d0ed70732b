/* The rows of a potential's table: what its formats share. */
#ifndef IO_POTENTIAL_ROWS_H
#define IO_POTENTIAL_ROWS_H

#include "io/columns.h"
#include "io/units.h"

enum { MOST_ROWS = 1000000 };

typedef struct {
    double *r;     /* rises, from zero or above */
    double *u;     /* finite, but for a hard core in the first rows */
    double *force; /* NaN where the file gives none */
    size_t count, room;
    declared_units units;
} potential_rows;

/* Which columns hold what. There may be none of force. */
typedef struct {
    column_list list;
    int r, u, force;
} table_columns;

/* Adds the present line. The caller gives r, since a LAMMPS table may override its column. */
shsd_status potential_rows_add(const line_reader *in, const table_columns *c, double r,
                               potential_rows *rows, note_list *notes, shsd_error *error);
void potential_rows_free(potential_rows *rows);

#endif
