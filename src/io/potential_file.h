/* Files of a pair potential: two columns, or a LAMMPS pair table. See docs/potentials.md. */
#ifndef IO_POTENTIAL_FILE_H
#define IO_POTENTIAL_FILE_H

#include "io/potential_rows.h"

/* `name` is FILE or FILE:KEYWORD. Call potential_rows_free() whether or not it succeeds. */
shsd_status potential_rows_read(const char *name, potential_rows *rows, shsd_error *error);

#endif
