/* What the theory, design and Monte Carlo share: the state, and the making of results. */
#ifndef PREDICT_FLUID_H
#define PREDICT_FLUID_H

#include "predict/predict.h"

/* Adds the notes on the options and the potential. Close it in any case. */
shsd_status pair_fluid_open(const shsd_options *options, pair_fluid *f, note_list *notes,
                            shsd_error *error);
void pair_fluid_close(pair_fluid *f);

void note_if_hnc_is_poor(const shsd_hnc *hnc, note_list *notes);

void add_exact(shsd_results *r, const char *name, double value);

/* phi, number_density, and chi unless it is NaN. */
void add_state(shsd_results *r, double phi, double chi);

/* Moves `r` to the heap if `status` is good and the caller wants it, and otherwise closes it. */
shsd_status hand_over(shsd_status status, shsd_results *r, shsd_results **results,
                      shsd_error *error);

#endif
