/* Sums that do not depend on the order of their terms.
 *
 * Each term is cut to a multiple of 2^-62 and added as a 128-bit integer, which is associative.
 * So threads may add in any order and get the same bits. Terms must be below 2^63 in size, and
 * the total below 2^65. */
#ifndef BASE_EXACT_SUM_H
#define BASE_EXACT_SUM_H

#include <stdint.h>

typedef struct {
    __extension__ __int128 units;
} exact_sum;

static inline void exact_add(exact_sum *sum, double term)
{
    int64_t whole = (int64_t)term;
    int64_t fraction = (int64_t)((term - (double)whole) * 0x1p62);
    sum->units += __extension__(__int128) whole * (INT64_C(1) << 62) + fraction;
}

static inline void exact_merge(exact_sum *sum, exact_sum other)
{
    sum->units += other.units;
}

static inline double exact_value(exact_sum sum)
{
    return (double)sum.units * 0x1p-62;
}

#endif
