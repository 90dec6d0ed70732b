/* The gnuplot script of a plot. */
#ifndef REPORT_SCRIPT_H
#define REPORT_SCRIPT_H

#include <stdio.h>

#include "validate/verify/report/record.h"

/* It draws NAME.svg from NAME.dat, in which each dataset is one block of x, y and error. */
void print_script(const plot_record *plot, FILE *out);

#endif
