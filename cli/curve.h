/* A measured curve, as a table and as files. */
#ifndef CLI_CURVE_H
#define CLI_CURVE_H

#include <stdio.h>

#include "measure/results.h"

void curve_print(const result_curve *curve, FILE *out);

/* NAME.csv; and NAME.svg with its data and script. */
shsd_status curve_write(const result_curve *curve, const char *folder, shsd_error *error);
shsd_status curve_plot(const result_curve *curve, const char *caption, const char *folder,
                       shsd_error *error);

#endif
