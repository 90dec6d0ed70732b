/* A measured curve, as a table and as files. */
#ifndef CLI_RUN_CURVE_H
#define CLI_RUN_CURVE_H

#include <stdio.h>

#include "measure/results.h"

void curve_print(const result_curve *curve, FILE *out);

/* Values at a curve's points to compare it with. Either may be NULL. */
typedef struct {
    const double *theory, *fit;
} curve_lines;

/* NAME.csv; and NAME.svg with its data and script. */
shsd_status curve_write(const result_curve *curve, curve_lines lines, const char *folder,
                        shsd_error *error);
shsd_status curve_plot(const result_curve *curve, curve_lines lines, const char *caption,
                       const char *folder, shsd_error *error);

#endif
