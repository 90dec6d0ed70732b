/* A real function of time from its Laplace transform. */
#ifndef THEORY_LAPLACE_H
#define THEORY_LAPLACE_H

#include <complex.h>

/* It is asked only for Re s > 0, so no branch cut or pole has to be known. */
typedef double complex laplace_transform(double complex s, const void *context);

/* f(t) for t > 0, to about 1e-10 of its largest value. `frequency` is the highest angular frequency
 * at which f still oscillates then, or 0 if it loses a factor e within each radian. The work grows
 * with frequency * t, and the result is NaN if that is too much. */
double laplace_invert(laplace_transform *transform, const void *context, double t,
                      double frequency);

#endif
