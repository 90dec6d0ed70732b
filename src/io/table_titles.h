/* The lines above a table's rows: titles, a header that names the columns, and units. */
#ifndef IO_TABLE_TITLES_H
#define IO_TABLE_TITLES_H

#include "io/potential_rows.h"

enum { LONGEST_KEYWORD = 128 };

/* Comments that look like rows, and the line of the first. */
typedef struct {
    size_t count, first;
} commented_rows;

typedef struct {
    char keyword[LONGEST_KEYWORD]; /* the last line's first word, which names a section */
    char header[LONGEST_LINE + 1]; /* the line that is most likely to name the columns */
    char below[LONGEST_LINE + 1];  /* the line after it, which may give their units */
    int weight;                    /* of the evidence that it is a header */
    bool commented;                /* it stands in a comment */
    size_t doubtful;               /* the number of the last title that may be a row; or 0 */
    commented_rows commented_rows; /* between the header and the first row */
    declared_units units;
} table_titles;

/* Whether the present line is meant as numbers; whether it is a LAMMPS section's "N ..." line. */
bool at_table_row(const line_reader *in);
bool at_section_heading(const line_reader *in);

/* Moves on to a row, a section's heading or the end. */
shsd_status skip_titles(line_reader *in, table_titles *t, shsd_error *error);

/* The columns of the present line, with the header's names if it has as many: then it returns true.
 * Otherwise they have no names. Those of r, u and the force are found, but not yet marked used. */
bool name_columns(const line_reader *in, const table_titles *t, table_columns *c);

/* Whether its name goes on with something that is not known as a unit: r^2, u_err. */
bool name_is_qualified(const file_column *column);

/* Counts the present line if its comment has the numbers of a row. */
void count_commented_row(const line_reader *in, const char *comment, char separator,
                         commented_rows *rows);

/* Whether the header names r and a force but no energy, whatever the rows are. */
bool header_lacks_energy(const table_titles *t);

/* Adds the units that the header gives to the columns of r and u. */
void units_from_header(const table_titles *t, const table_columns *c, declared_units *units);

#endif
