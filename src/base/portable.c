#include "base/portable.h"

double portable_log_of_extreme(double x)
{
    if (x > 0 && x < DBL_MIN)
        return portable_log_of_normal(x * 0x1p54) - 54 * M_LN2;
    return x == 0 ? -INFINITY : x > 0 ? x : NAN;
}

/* 2^k exp(r) with |r| <= ln(2) / 2, where Taylor's series needs 14 terms. */
double portable_exp(double x)
{
    if (!(fabs(x) < 746))
        return x < 0 ? 0 : x * INFINITY;
    int k = (int)(x * M_LOG2E + copysign(0.5, x));
    double r = (x - k * LN2_HIGH) - k * LN2_LOW, r2 = r * r, r4 = r2 * r2;
    double low = (1.0 / 2 + 1.0 / 6 * r) + r2 * (1.0 / 24 + 1.0 / 120 * r);
    double middle = (1.0 / 720 + 1.0 / 5040 * r) + r2 * (1.0 / 40320 + 1.0 / 362880 * r);
    double high = (1.0 / 3628800 + 1.0 / 39916800 * r) + r2 * (1.0 / 479001600 + r / 6227020800);
    return ldexp(1 + (r + r2 * (low + r4 * (middle + r4 * high))), k);
}

/* One step of Newton's method makes the cube root of a cube exact. */
double portable_cbrt(double x)
{
    if (x == 0 || !isfinite(x))
        return x;
    double root = copysign(portable_exp(portable_log(fabs(x)) / 3), x);
    return root - (root - x / (root * root)) / 3;
}
