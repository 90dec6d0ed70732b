#ifndef REPORT_SVG_H
#define REPORT_SVG_H

#include <stdio.h>

/* Copies gnuplot's SVG less what draws nothing, which is a third of it. */
void copy_svg(FILE *from, FILE *to);

#endif
