#ifndef REPORT_SVG_H
#define REPORT_SVG_H

#include <stdio.h>

/* Copies what gnuplot has drawn, as the same picture in a third fewer bytes. */
void copy_svg(const char *svg, FILE *to);

#endif
