/* The last frame of a file, with its particles numbered from 0. Rows are handed over one at a
 * time, and never kept. */
#ifndef IO_FRAME_H
#define IO_FRAME_H

#include "io/frame_file.h"

typedef struct {
    frame_file file;
    size_t particles, beads;   /* which make up its rows */
    int64_t least_id, id_span; /* of the particles; the span is zero if they have no ids */
    int64_t *ids;              /* in order, if those of a data file have gaps; or NULL */
} frame;

/* `number` is among the particles, or among the beads: from 0, with none left out. It may refuse
 * the row, with BAD_LINE(&f->file.in, ...). */
typedef shsd_status row_taker(void *context, const frame *f, const frame_row *row, uint32_t number,
                              shsd_error *error);

/* Finds the frame, and counts its beads. Close it only if this succeeds. */
shsd_status frame_open(frame *f, const char *path, shsd_error *error);
void frame_close(frame *f);

/* Particles are numbered in the order of their ids if these run without a gap or are a data
 * file's, and otherwise in the order of the rows. Finding an id that is used twice takes a bit of
 * memory for each. */
shsd_status frame_read(frame *f, row_taker *take, void *context, shsd_error *error);

/* The number of the atom of a data file that has this id; false if there is none. */
bool frame_number_of(const frame *f, int64_t id, uint32_t *number);

/* The line of the particle that got this number, and its id in the file or -1. */
shsd_status frame_locate(frame *f, uint32_t number, size_t *line, int64_t *id, shsd_error *error);

#endif
