/* What stands above a frame's rows, in any format. */
#ifndef IO_FRAME_HEADING_H
#define IO_FRAME_HEADING_H

#include "base/vec.h"
#include "io/columns.h"
#include "io/units.h"

enum { MOST_FRAME_ROWS = 2000000000 };
static const double LARGEST_ID = 1e15;

/* Where each quantity is in a row, from 0; or NO_COLUMN. Every format lists its columns under the
 * names that a LAMMPS dump gives them, with px, py and pz for momenta. */
typedef struct {
    column_list list;
    int position[3], velocity[3], image[3], id, bead, mass, radius, molecule;
    int species, label; /* the type, or else the name; and the name, if there are both */
    bool scaled[3];     /* positions are fractions of the side */
    bool unwrapped;     /* some are said to go on beyond the box */
    bool momenta;       /* stand in the columns of velocity */
} frame_columns;

/* Finds the quantities in c->list. */
shsd_status find_frame_columns(const line_reader *in, frame_columns *c, shsd_error *error);

typedef struct {
    size_t count;     /* of rows */
    vec corner, side; /* zero if there is no box */
    bool periodic[3];
    double step, time;      /* NaN if the file does not say */
    double obstacle_volume; /* likewise; if it does, there were obstacles */
    declared_units units;   /* of this frame or an earlier one */
    size_t row_width;       /* in plain XYZ, the fields of a row that was looked ahead at; or 0 */
    frame_columns columns;
} frame_heading;

/* Each reads from the first line of a heading, which is the present one, to its last. The heading
 * comes in with only what it keeps of earlier frames, and what is left out or guessed goes to
 * `notes`. */
shsd_status read_xyz_heading(line_reader *in, frame_heading *h, note_list *notes,
                             shsd_error *error);
shsd_status read_dump_heading(line_reader *in, frame_heading *h, shsd_error *error);

bool at_dump_item(const line_reader *in);

/* Takes the box from its three edges, one after the other, and refuses one that is tilted. */
shsd_status take_edges(const line_reader *in, const double edges[9], frame_heading *h,
                       shsd_error *error);

/* Takes the box's extent along an axis from the first two fields of the present line. */
shsd_status take_bounds(const line_reader *in, int axis, frame_heading *h, shsd_error *error);

#define TILTED(in, error)                                                                          \
    BAD_LINE(in, error, "the box is triclinic (tilted) or sheared, and must be rectangular")

#endif
