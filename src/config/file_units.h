/* What --table-kt, --table-length and --table-units-of say about each of the user's files. */
#ifndef CONFIG_FILE_UNITS_H
#define CONFIG_FILE_UNITS_H

#include "config/options.h"

typedef struct {
    double kt, length;       /* kT and D in the file's units */
    bool has_kt, has_length; /* the user has said so; otherwise they are 1 */
} file_units;

file_units table_units(const shsd_options *options);
file_units start_units(const shsd_options *options);

/* Refuses those options, and --table-columns, if there is no file for them. */
shsd_status check_file_options(const shsd_options *options, shsd_error *error);

/* For options whose table is replaced by one that is in kT and D, with columns r and u. */
void forget_table_options(shsd_options *options);

#endif
