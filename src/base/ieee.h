/* Refuses to compile without IEEE 754 arithmetic. Exact sums, the tests for NaN and infinity, and
 * one result for each seed all depend on it. configure tries this file too. */
#ifndef BASE_IEEE_H
#define BASE_IEEE_H

#if defined __FAST_MATH__ || __FINITE_MATH_ONLY__ || (defined __GCC_IEC_559 && !__GCC_IEC_559) ||  \
    __FLT_EVAL_METHOD__ == 2
#error "shsd needs IEEE 754 arithmetic: take -ffast-math, -Ofast and their parts out of CFLAGS"
#endif

#endif
