/* What repeated rounds say of a cost. There are at least two. */
#ifndef CLI_BENCH_ROUNDS_H
#define CLI_BENCH_ROUNDS_H

#include "shsd_base.h"

/* The plain mean, so that work that only some rounds meet counts for what it costs. */
shsd_estimate rounds_mean(const double *x, size_t rounds);

/* mean(x) / mean(y). What slows x and y alike in a round drops out of its error. */
shsd_estimate rounds_ratio(const double *x, const double *y, size_t rounds);

typedef enum { AT_MOST, AT_LEAST } bound_kind;

/* "met" or "missed" if the 95% interval lies on one side of the bound, and else "undecided". */
const char *against_bound(shsd_estimate measured, bound_kind kind, double bound);

#endif
