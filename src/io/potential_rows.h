/* The rows of a potential's table, and the titles between them: what its formats share. */
#ifndef IO_POTENTIAL_ROWS_H
#define IO_POTENTIAL_ROWS_H

#include "io/lines.h"

enum { MOST_ROWS = 1000000, LONGEST_KEYWORD = 128 };

typedef struct {
    double *r, *u; /* r rises, from zero or above */
    size_t count, room;
    bool opened; /* the file could be, even if it was then refused */
} potential_rows;

/* A line of words, taken as the names of columns. */
typedef struct {
    size_t count, r, u; /* of columns; and which two they are, if it names both */
    bool names_r, names_both, names_force_alone;
    bool certain; /* half of its words are such names, so it counts in a comment or above units */
} table_header;

/* What the lines before the rows say. */
typedef struct {
    char keyword[LONGEST_KEYWORD]; /* the last one's first word, which names a section */
    table_header header;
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
