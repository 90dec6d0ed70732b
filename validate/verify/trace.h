/* A measured quantity that keeps its history: its mean in each of BATCHES stretches of a run.
 *
 * Arithmetic works batch by batch, so the error bar of a result allows for every correlation
 * between its ingredients, whether they come from one run or several. See docs/verdicts.md. */
#ifndef VERIFY_TRACE_H
#define VERIFY_TRACE_H

#include "shsd_base.h"

enum { BATCHES = 256 };

typedef struct {
    double batch[BATCHES];
    double outside_error; /* the standard error that published values have brought in */
    int outside_dof;      /* its degrees of freedom if they are few, and otherwise zero */
    bool outside_unreliable;
} trace;

trace exactly(double value);
trace published(double value, double error);
trace estimated(shsd_estimate estimate); /* keeps its degrees of freedom, and if it is reliable */

/* The mean of values from independent runs, for what is no average over time. */
trace replicated(const double *values, size_t count);

double trace_mean(trace t);
shsd_estimate trace_estimate(trace t);

trace trace_mix(double a, trace x, double b, trace y); /* a x + b y */
trace trace_add(trace x, trace y);
trace trace_sub(trace x, trace y);
trace trace_scale(double a, trace x);
trace trace_shift(trace x, double by);

/* These are taken of the means, and carry the fluctuations to first order. */
trace trace_product(trace x, trace y);
trace trace_ratio(trace x, trace y);
trace trace_log(trace x);
trace trace_abs(trace x);

/* x / y - 1, in percent. */
trace percent_off(trace x, trace y);

/* x - y, in units of its standard error. */
trace standard_errors_off(trace x, trace y);

/* Any smooth function of the means of `count` traces, such as a fit, by the jackknife. It writes
 * `result_count` numbers. Outside errors are not carried. */
typedef void trace_function(const double *means, double *results, const void *context);
void trace_apply(trace_function *f, const void *context, const trace *inputs, size_t count,
                 trace *results, size_t result_count);

#endif
