/* What stands above a frame's rows, in either format. */
#ifndef IO_FRAME_HEADING_H
#define IO_FRAME_HEADING_H

#include "base/vec.h"
#include "io/lines.h"

enum { MOST_FRAME_ROWS = 2000000000, NO_COLUMN = -1 };

/* Where each quantity is in a row, from 0; or NO_COLUMN. */
typedef struct {
    int position[3], velocity[3], image[3], id, bead;
    int mass;     /* kept only beside momenta */
    size_t count; /* in all; 0 in plain XYZ, where a row may have more than is read */
} frame_columns;

#define NO_COLUMNS ((frame_columns){{-1, -1, -1}, {-1, -1, -1}, {-1, -1, -1}, -1, -1, -1, 0})

typedef struct {
    size_t count;     /* of rows */
    vec corner, side; /* zero if there is no box */
    bool periodic[3];
    bool scaled[3]; /* positions are fractions of the side */
    bool momenta;   /* stand in the columns of velocity */
    frame_columns columns;
} frame_heading;

/* From the first line of a heading, which is the present one, to its last. */
shsd_status read_xyz_heading(line_reader *in, frame_heading *h, shsd_error *error);
shsd_status read_dump_heading(line_reader *in, frame_heading *h, shsd_error *error);

bool at_dump_item(const line_reader *in);

#define TILTED(in, error)                                                                          \
    BAD_LINE(in, error, "the box is triclinic (tilted), and must be rectangular")

#endif
