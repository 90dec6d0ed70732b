/* The method of Abate and Whitt. The trapezoid rule on the line Re s = A / 2t, with a step of
 * pi / t, gives f(t) + exp(-A) f(3t) + ... as an alternating series, which Euler's binomial mean of
 * its partial sums sums. Rounding errors grow by exp(A / 2). */
#include "laplace.h"

#include <math.h>

enum { A = 25, PLAIN_TERMS = 30, AVERAGED_SUMS = 16, MOST_TERMS = 20000 };

double laplace_invert(laplace_transform *transform, const void *context, double t, double frequency)
{
    double wanted = PLAIN_TERMS + frequency * t / M_PI;
    if (!(wanted < MOST_TERMS))
        return NAN;
    int plain = (int)wanted;
    double sum = creal(transform(A / (2 * t), context)) / 2;
    double mean = 0, weight = ldexp(1, 1 - AVERAGED_SUMS);
    for (int k = 1; k < plain + AVERAGED_SUMS; k++) {
        sum += (k % 2 ? -1 : 1) * creal(transform((A / 2.0 + I * M_PI * k) / t, context));
        int averaged = k - plain + 1;
        if (averaged > 0) {
            mean += weight * sum;
            weight *= (double)(AVERAGED_SUMS - averaged) / averaged;
        }
    }
    return exp(A / 2.0) * mean / t;
}
