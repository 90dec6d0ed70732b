/* The files of LAMMPS's pair_style table. */
#ifndef IO_LAMMPS_TABLE_H
#define IO_LAMMPS_TABLE_H

#include "io/potential_file.h"
#include "io/table_titles.h"

/* From the first section's heading, with the titles above it. `wanted` is a keyword, or is empty if
 * the file must have just one section. */
shsd_status read_lammps_table(line_reader *in, table_titles *titles, const char *wanted,
                              table_request *request, potential_rows *rows, shsd_error *error);

#endif
