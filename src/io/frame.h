/* The last frame of an XYZ file, plain or extended, or of a LAMMPS dump: the contents tell which.
 * Rows are handed over one at a time, and never kept. See docs/formats.md. */
#ifndef IO_FRAME_H
#define IO_FRAME_H

#include "io/frame_heading.h"

typedef struct {
    line_reader in;
    frame_heading heading;
    line_place rows;
    size_t particles, beads; /* which make up its rows */
} frame;

/* A row as it was written, but with its position counted from the box's corner. */
typedef struct {
    vec position;
    vec velocity; /* zero if the file has none */
    int32_t image[3];
    uint32_t id; /* among the particles, or among the beads: from 0, with none left out */
    bool bead;
} frame_row;

/* It may refuse the row, with BAD_LINE(&f->in, ...). */
typedef shsd_status row_taker(void *context, const frame *f, const frame_row *row,
                              shsd_error *error);

/* Finds the frame, and counts its beads. Close it only if this succeeds. */
shsd_status frame_open(frame *f, const char *path, shsd_error *error);
void frame_close(frame *f);

/* Particles are numbered in the order of their ids if these run without a gap, and otherwise in
 * the order of the rows. Finding an id that is used twice takes a bit of memory for each. */
shsd_status frame_read(frame *f, row_taker *take, void *context, shsd_error *error);

#endif
