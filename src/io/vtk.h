/* Fields as the XML files of VTK: an image, .vti, for each mean, and a collection, .pvd, that gives
 * the images their times. The caller finds any failure to write. See docs/flows.md. */
#ifndef IO_VTK_H
#define IO_VTK_H

#include <stdio.h>

#include "measure/fields.h"

enum { FIELDS_FORMAT = 1 };

/* The present values of the fields' observer. `run` is a number that tells runs apart. */
shsd_status vtk_write_image(FILE *out, const observer *fields, uint64_t run, shsd_error *error);

/* Whether the file begins as an image of that run does. */
bool vtk_is_image_of(const char *path, uint64_t run);

/* The names must need no quoting in XML. */
void vtk_begin_collection(FILE *out);
void vtk_add_to_collection(FILE *out, const char *name, double time);
void vtk_end_collection(FILE *out);

#endif
