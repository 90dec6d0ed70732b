/* Traces at a list of points. */
#ifndef VERIFY_CURVE_H
#define VERIFY_CURVE_H

#include "validate/verify/case.h"
#include "validate/verify/trace.h"

typedef struct {
    const char *variable; /* what x is called: "r" */
    size_t count;
    double *x;
    trace *y;
} curve;

/* Begin with (curve){.variable = "r"}. A curve that is a part of another cannot be extended. */
void curve_append(vcase *c, curve *k, double x, trace y);

/* The same points, with other values: constants, or zeros if `values` is NULL. */
curve curve_like(vcase *c, curve points, const double *values);

/* The same points, all with one constant value. */
curve curve_level(vcase *c, curve points, double value);

/* The points with from <= x <= to. x must rise. */
curve curve_between(curve k, double from, double to);

/* The points whose entry in `chosen` is set. */
curve curve_where(vcase *c, curve k, const bool *chosen);

/* Point by point, with an operation such as trace_sub or percent_off. */
curve curve_combine(vcase *c, curve a, trace (*operation)(trace, trace), curve b);

curve curve_scale(vcase *c, double factor, curve k);

/* By the trapezoid rule. The curve must reach both ends. */
trace curve_integral(curve k, double from, double to);

/* Least squares of y = sum of coefficients[j] x^powers[j]. The weights are the caller's, and not
 * the measured errors, whose noise would leak into the result; NULL makes them equal. */
void fit_powers(vcase *c, curve k, const double *weights, const double *powers, size_t terms,
                trace *coefficients);

#endif
