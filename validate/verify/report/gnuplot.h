/* Running gnuplot, without a shell and without the user's start-up file. */
#ifndef REPORT_GNUPLOT_H
#define REPORT_GNUPLOT_H

#include <stdio.h>

#include "shsd_base.h"

/* Whether gnuplot is there, and can enter the folder and draw SVG. */
shsd_status gnuplot_probe(const char *folder, shsd_error *error);

/* Runs a script in its folder, with the variable `piped` set, and copies what it draws. */
shsd_status gnuplot_draw(const char *folder, const char *script, FILE *svg, shsd_error *error);

#endif
