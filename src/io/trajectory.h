/* Frames of a world, appended to a file as extended XYZ or as a LAMMPS dump, plain or compressed.
 * See docs/formats.md.
 *
 * Every function but the first two is collective: only the team's leader touches the file, and
 * every rank gets the same answer. A file that cannot be written is SHSD_IO_ERROR. */
#ifndef IO_TRAJECTORY_H
#define IO_TRAJECTORY_H

#include "io/journal.h"
#include "model/world.h"

typedef struct shsd_writer trajectory;

/* What a file held at some moment. A checkpoint keeps it, to cut the file back to. */
typedef journal_mark trajectory_mark;

/* Refuses a name that ends in no known format. It suits an option's `check`. */
shsd_status trajectory_check_name(const char *path, shsd_error *error);

/* How many whole frames of this world the file holds after the mark; 0 if it cannot be read. */
uint64_t trajectory_frames_after(const char *path, trajectory_mark mark, const world *w);

/* An empty trajectory, in place of any file of that name. */
shsd_status trajectory_create(const char *path, const team *ranks, trajectory **t,
                              shsd_error *error);

/* Goes on from the mark, and drops whatever was written after it. A file that does not begin with
 * the marked bytes is SHSD_BAD_INPUT, and is left as it is. */
shsd_status trajectory_resume(const char *path, trajectory_mark mark, const team *ranks,
                              trajectory **t, shsd_error *error);

/* Appends a frame, labelled with `time` and the world's step, and hands it to the system so that
 * other programs can read it. If that fails, the file is cut back to its whole frames. */
shsd_status trajectory_write(trajectory *t, const world *w, double time, shsd_error *error);

/* Returns once all the frames are on the disk. Call it before saving the mark anywhere. */
shsd_status trajectory_sync(trajectory *t, trajectory_mark *mark, shsd_error *error);

/* Frees it, whether or not closing the file fails. NULL is allowed. */
shsd_status trajectory_close(trajectory *t, shsd_error *error);

#endif
