/* What the commands that take a STATE share: its warnings, and the printing of its results. */
#ifndef CLI_FLUID_H
#define CLI_FLUID_H

#include "cli/summary.h"
#include "predict/predict.h"

/* add_note() for each. */
void add_notes(request *r, const note_list *notes);

/* A world at its start, with warnings of what was done to a file. Close it in any case. */
shsd_status populate_aloud(request *r, const shsd_options *options, world *w, shsd_error *error);

/* The results of src/predict, in their order. `add` takes all but the state and the counts. The
 * results must outlive the summary. */
void summary_of_fluid(summary *s, const shsd_results *results,
                      void (*add)(summary *, const char *, shsd_estimate));

/* Prints their notes, and their numbers too if they were made with a good `status`. Closes them. */
shsd_status print_predictions(request *r, shsd_status status, shsd_results *predicted,
                              shsd_error *error);

/* The species with their numbers and masses, and the counts of bonds and molecules, if any. */
void summary_composition(summary *s, const world *w);

#endif
