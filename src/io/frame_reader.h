/* The frames of a file in turn, each whole and with its particles in the order of their ids. */
#ifndef IO_FRAME_READER_H
#define IO_FRAME_READER_H

#include "io/frame_arrays.h"
#include "io/frame_file.h"

typedef struct shsd_reader {
    char *path;
    frame_file file;
    struct numbered_row *rows; /* the present frame's particles */
    size_t row_count, room;
    atom_types types; /* by their keys alone, sorted once the first frame is read */
    uint64_t frames;  /* read or passed over so far */
    enum { READER_OPEN, READER_ENDED, READER_FAILED } state;
    bool described; /* the notes on what a frame holds have been made */
    note_list notes;
} shsd_reader;

/* Close it only if this succeeds. */
shsd_status reader_open(shsd_reader *r, const char *path, shsd_error *error);
void reader_close(shsd_reader *r);

/* As shsd_reader_next(). */
shsd_status reader_next(shsd_reader *r, shsd_frame *f, bool *found, shsd_error *error);

#endif
