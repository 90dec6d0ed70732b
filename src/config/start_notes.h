/* What a frame holds that a world, in units of kT and D, cannot keep. */
#ifndef CONFIG_START_NOTES_H
#define CONFIG_START_NOTES_H

#include "config/file_units.h"
#include "io/atom_types.h"
#include "io/frame.h"

typedef struct {
    double least, most;
} extent;

/* Of the rows so far, in the file's units. It starts zeroed. */
typedef struct {
    size_t particles, beads;
    atom_types types;
    extent radius, position[3];
    double unit_of_mass; /* zero if the file has no masses */
    extent bead_mass, bead_radius;
} frame_contents;

void contents_add(frame_contents *c, const frame_row *row);

/* Says what the world has lost or changed of the frame, apart from its velocities. */
void note_start(const shsd_options *options, const frame *f, const frame_contents *c,
                const world *w, note_list *notes);

#endif
