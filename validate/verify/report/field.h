/* A field in a plane: its data, and its layers in a plot. */
#ifndef REPORT_FIELD_H
#define REPORT_FIELD_H

#include <stdio.h>

#include "validate/verify/memory.h"
#include "validate/verify/report/layout.h"

/* Whether there are at least two cells a side, and ranges for them to tile. */
bool has_field(const plot_record *plot);

plot_point cell_centre(const plot_record *plot, size_t cell);

/* Of the colours. It includes the neutral value. */
axis_layout field_range(const plot_field *field);

/* Of those that are drawn. */
double longest_arrow(const plot_field *field);

/* The block that follows the datasets in NAME.dat. */
void print_field_data(arena *a, const plot_record *plot, FILE *out);

/* For gnuplot: a command; and the map, the arrows and the disc, as further items of `plot`. */
void print_field_palette(const plot_field *field, FILE *out);
void print_field_layers(const plot_record *plot, FILE *out);

#endif
