#ifndef SAMPLERS_PACKING_H
#define SAMPLERS_PACKING_H

#include <math.h>

/* The volume fraction x at which hard spheres have this S(0), from 0 to 1. By Carnahan and Starling
 * 1/S(0) = 1 + 2x (4 - x) / (1 - x)^4, which rises with x. */
static inline double hard_sphere_packing(double s0)
{
    double low = 0, high = 1;
    while (high - low > 1e-9) {
        double x = (low + high) / 2;
        *(1 + 2 * x * (4 - x) / pow(1 - x, 4) < 1 / s0 ? &low : &high) = x;
    }
    return low;
}

#endif
