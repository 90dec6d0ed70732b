/* Elementary functions that give the same bits on every system, for all that reaches the state of a
 * simulation. The last bit of libm's depends on its version and on the processor. These use only
 * operations that IEEE 754 defines exactly, and are within 3 units in the last place. */
#ifndef BASE_PORTABLE_H
#define BASE_PORTABLE_H

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "base/ieee.h"

/* ln 2 in two parts. The first has 32 bits, so its product with an exponent is exact. */
#define LN2_HIGH 0x1.62e42feep-1
#define LN2_LOW 0x1.a39ef35793c76p-33

/* Of zero, subnormal, infinite or negative numbers, and NaN. */
double portable_log_of_extreme(double x);

/* With x = 2^e m and m within a factor sqrt(2) of 1, ln m = 2 artanh((m - 1) / (m + 1)). */
static inline double portable_log_of_normal(double x)
{
    const uint64_t root_half = 0x3fe6a09e667f3bcd, fraction = (1ULL << 52) - 1;
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    bits += (1023ULL << 52) - root_half;
    double e = (int)(bits >> 52) - 1023, m;
    bits = (bits & fraction) + root_half;
    memcpy(&m, &bits, sizeof m);

    double s = (m - 1) / (m + 1), z = s * s, z2 = z * z, z4 = z2 * z2;
    double terms =
        (2.0 / 3 + 2.0 / 5 * z) + z2 * (2.0 / 7 + 2.0 / 9 * z) +
        z4 * ((2.0 / 11 + 2.0 / 13 * z) + z2 * (2.0 / 15 + 2.0 / 17 * z) + 2.0 / 19 * z4);
    return e * LN2_HIGH + (2 * s + (s * z * terms + e * LN2_LOW));
}

static inline double portable_log(double x)
{
    return x >= DBL_MIN && x <= DBL_MAX ? portable_log_of_normal(x) : portable_log_of_extreme(x);
}

double portable_exp(double x);
double portable_cbrt(double x);

#endif
