/* The rows of a potential's table, and the titles between them: what its formats share. */
#ifndef IO_POTENTIAL_ROWS_H
#define IO_POTENTIAL_ROWS_H

#include "io/lines.h"

enum { MOST_ROWS = 1000000, LONGEST_KEYWORD = 128 };

typedef struct {
    double *r, *u; /* r rises, from zero or above */
    size_t count, room;
} potential_rows;

/* What the last line before the rows says. */
typedef struct {
    char keyword[LONGEST_KEYWORD]; /* its first word, which names a section */
    size_t count, r, u;            /* of columns, and which two it names; or all zero */
    size_t force_columns;          /* of columns, if it names a force and no energy; or zero */
    bool names_r;
} table_title;

shsd_status potential_rows_add(const line_reader *in, potential_rows *rows, double r, double u,
                               shsd_error *error);
void potential_rows_free(potential_rows *rows);

/* Whether the present line is meant as numbers; whether it is a LAMMPS section's "N ..." line. */
bool at_table_row(const line_reader *in);
bool at_section_heading(const line_reader *in);

/* Moves on to a row, a section's heading or the end. */
shsd_status skip_titles(line_reader *in, table_title *last, shsd_error *error);

#endif
