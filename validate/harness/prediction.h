/* The theory's predictions, averaged over bins and shells as the data are. */
#ifndef HARNESS_PREDICTION_H
#define HARNESS_PREDICTION_H

#include "shsd_theory.h"
#include "validate/harness/fluid.h"

/* The theory's form of the potential that the options name. */
const shsd_pair *pair_of(vcase *c, const shsd_options *options);

/* Where there is no solution, the first gives up the run; the second returns NULL, and leaves
 * the reason in c->error. */
const shsd_hnc *hnc_of(vcase *c, const shsd_options *options);
const shsd_hnc *hnc_if_any(vcase *c, const shsd_options *options);

/* The low-density approximation, g = exp(-u). */
const shsd_hnc *dilute_of(vcase *c, const shsd_options *options);

const shsd_virial *virial_of(vcase *c, const shsd_options *options);

/* At the bins or shells of `f`. */
curve hnc_pair_correlation(vcase *c, const shsd_hnc *hnc, const fluid *f);
curve hnc_structure_factor(vcase *c, const shsd_hnc *hnc, const fluid *f);

/* For draw_function(), with the solution as their context. */
double hnc_g_at(double r, const void *hnc);
double hnc_s_at(double k, const void *hnc);

#endif
