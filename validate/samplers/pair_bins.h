/* Judging g(r), whose bins hold very different numbers of pairs. */
#ifndef SAMPLERS_PAIR_BINS_H
#define SAMPLERS_PAIR_BINS_H

#include "validate/samplers/fluid.h"
#include "validate/verify/check.h"
#include "validate/verify/figure.h"

/* Marks the bins in which `g` puts from `least` up to `most` pairs per particle. */
const bool *bins_holding(vcase *c, const fluid *f, curve g, double least, double most);

/* Those in which two runs put `least` or more, on average. So neither can hide a fault by emptying
 * a bin. */
const bool *bins_shared(vcase *c, const fluid *one, const fluid *other, double least);

/* expect_curve() on the marked bins. */
void expect_bins(vcase *c, const char *name, const bool *bins, curve measured, curve expected,
                 criterion rule);

/* draw_curve_against(), with residuals in the marked bins alone. */
void draw_bins(vcase *c, const figure *f, pen p, const bool *bins, curve measured, curve expected);

#endif
