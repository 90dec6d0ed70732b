/* The species and bonds of an analysis: from its frames, its options, or a data file. */
#ifndef CONFIG_FRAME_SPECIES_H
#define CONFIG_FRAME_SPECIES_H

#include "config/options.h"
#include "io/frame_arrays.h"

/* How the species of frames are numbered. It starts zeroed. */
typedef struct {
    potential table;             /* of --potential or a function, which the laws borrow */
    size_t count;                /* zero if the frames' species are not the world's */
    double number[MOST_SPECIES]; /* in frames, of each of the world's */
} frame_species;

/* For a world that has its count, and the law of analysis_plan(). */
shsd_status frame_species_open(frame_species *s, const shsd_options *options,
                               const shsd_frame *first, world *w, note_list *notes,
                               shsd_error *error);
void frame_species_close(frame_species *s);

/* Rows with no ids may change their order, so the world's table follows the frame's. A frame with
 * another composition is refused. */
shsd_status frame_species_follow(const frame_species *s, const shsd_frame *f, world *w,
                                 shsd_error *error);

#endif
