/* The frames of an XYZ file, plain or extended, of a LAMMPS dump or of a LAMMPS data file: the
 * contents tell which. A trajectory is read in one pass, in memory that does not grow with it:
 *
 *     while (frame_file_next(&f, &found, error) == SHSD_OK && found)
 *         for (size_t k = 0; k < f.heading.count; k++)
 *             frame_file_row(&f, &row, error);
 *
 * See docs/formats.md. */
#ifndef IO_FRAME_FILE_H
#define IO_FRAME_FILE_H

#include "io/lammps_data.h"

typedef struct {
    line_reader in;
    enum { FRAMES_UNREAD, FRAMES_XYZ, FRAMES_DUMP, FRAMES_DATA } format;
    frame_heading heading; /* of the present frame, or at the end of the last */
    note_list notes;       /* on that heading */
    line_place rows;       /* where its rows begin */
    size_t rows_left;
    data_sections data;
} frame_file;

/* A row in the file's units, with its position counted from the box's corner. */
typedef struct {
    vec position;
    vec velocity; /* zero if the file has none */
    int32_t image[3];
    int64_t id;          /* -1 if the file has none */
    const char *species; /* as written, until the next row; empty if the file has none */
    const char *label;   /* likewise its name, if `species` is a type that has one */
    double mass, radius; /* zero if the file has none */
    double molecule;     /* likewise, or if it is no number */
    bool bead;
} frame_row;

/* Close it only if this succeeds. */
shsd_status frame_file_open(frame_file *f, const char *path, shsd_error *error);
void frame_file_close(frame_file *f);

/* Passes quickly over any rows that are left, and reads the next heading, if there is one. */
shsd_status frame_file_next(frame_file *f, bool *found, shsd_error *error);

/* Only the first of those. */
shsd_status frame_file_skip_rows(frame_file *f, shsd_error *error);

/* Reads one of the frame's rows: all of it, or only `id` and `bead`, which is quicker. */
shsd_status frame_file_row(frame_file *f, frame_row *row, shsd_error *error);
shsd_status frame_file_row_label(frame_file *f, frame_row *row, shsd_error *error);

/* Goes back to the frame's first row. */
shsd_status frame_file_reread(frame_file *f, shsd_error *error);

/* Adds what was left out or guessed in reading the present frame. */
void frame_file_notes(const frame_file *f, note_list *notes);

#endif
