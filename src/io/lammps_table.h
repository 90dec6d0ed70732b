/* The files of LAMMPS's pair_style table. */
#ifndef IO_LAMMPS_TABLE_H
#define IO_LAMMPS_TABLE_H

#include "io/potential_rows.h"

/* From the first section's heading, with `last` the line before it. `wanted` is a keyword, or is
 * empty if the file must have just one section. */
shsd_status read_lammps_table(line_reader *in, table_title last, const char *wanted,
                              potential_rows *rows, shsd_error *error);

#endif
