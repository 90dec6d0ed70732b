/* Files of a pair potential: columns, or a LAMMPS pair table. See docs/potentials.md. */
#ifndef IO_POTENTIAL_FILE_H
#define IO_POTENTIAL_FILE_H

#include "io/potential_rows.h"

/* What the caller could do about a refusal. */
typedef enum {
    TABLE_NO_REMEDY,
    TABLE_NOT_OPENED,
    TABLE_NEEDS_KEYWORD,
    TABLE_NEEDS_COLUMNS
} table_remedy;

typedef struct {
    const char *name;    /* FILE or FILE:KEYWORD */
    const char *columns; /* "R,U" or "R,U,F", each a name or a number from 1; or NULL or empty */
    double kt, length;   /* kT and D in the file's units; 0 for 1 */
    note_list *notes;    /* gets whatever is left out, guessed or changed */
    table_remedy remedy; /* set on a refusal */
} table_request;

/* The rows, in units of kT and D. Call potential_rows_free() whether or not it succeeds. */
shsd_status potential_rows_read(table_request *request, potential_rows *rows, shsd_error *error);

#endif
