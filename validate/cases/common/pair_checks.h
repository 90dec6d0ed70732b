/* Judging g(r), whose bins hold very different numbers of pairs. */
#ifndef CASES_PAIR_CHECKS_H
#define CASES_PAIR_CHECKS_H

#include "validate/cases/case.h"

/* Marks the bins in which `g` puts from `least` up to `most` pairs per particle. */
const bool *bins_holding(vcase *c, const fluid *f, curve g, double least, double most);

/* expect_curve() on the marked bins. */
void expect_bins(vcase *c, const char *name, const bool *bins, curve measured, curve expected,
                 criterion rule);

#endif
