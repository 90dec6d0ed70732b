#ifndef REPORT_SVG_H
#define REPORT_SVG_H

#include <stdio.h>

/* Copies what gnuplot has drawn, as the same picture in a third fewer bytes. */
void copy_svg(FILE *from, FILE *to);

#endif
