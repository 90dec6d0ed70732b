/* What the theory, design and Monte Carlo share: the state, and the making of results. */
#ifndef PREDICT_FLUID_H
#define PREDICT_FLUID_H

#include "predict/predict.h"

/* Adds the notes on the options and the potential. Close it in any case. */
shsd_status pair_fluid_open(const shsd_options *options, pair_fluid *f, note_list *notes,
                            shsd_error *error);
void pair_fluid_close(pair_fluid *f);

/* Whether any option of mixtures or chains is given. */
bool names_mixture(const shsd_options *options);

/* For a world that mixture_plan() has given species, or for options that have chains. */
shsd_status predict_mixture(shsd_results *r, const shsd_options *o, const world *w,
                            shsd_error *error);

/* --phi as it was given, or else that of the density. */
double phi_of(const shsd_options *options, double density);

void note_decimal_comma(const shsd_options *options, note_list *notes);
void note_if_routes_differ(double inconsistency, note_list *notes);
void note_if_hnc_is_poor(const shsd_hnc *hnc, note_list *notes);

void add_exact(shsd_results *r, const char *name, double value);

/* phi, number_density, and chi unless it is NaN. */
void add_state(shsd_results *r, double phi, double chi);

/* Moves `r` to the heap if `status` is good and the caller wants it, and otherwise closes it. */
shsd_status hand_over(shsd_status status, shsd_results *r, shsd_results **results,
                      shsd_error *error);

#endif
