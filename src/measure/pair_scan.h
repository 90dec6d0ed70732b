/* The inner loop of the observers' search for pairs. Its two versions give the same bits. */
#ifndef MEASURE_PAIR_SCAN_H
#define MEASURE_PAIR_SCAN_H

#include <stddef.h>
#include <stdint.h>

enum { SCAN_LANES = 8 }; /* every array below has this many spare elements after those in use */

/* Coordinates are 32-bit fractions of the period, so that their differences wrap by themselves. */
typedef struct {
    uint32_t *at[3], *index;
} point_arrays;

typedef struct {
    point_arrays nearby;
    size_t count;
    float unit[3], reach_squared;
    uint32_t slide;     /* of the image above, along x; scan_with_avx2() takes none */
    uint32_t *partners; /* these two receive what is found */
    float *squares;
} pair_scan;

/* Finds the points after point i that are within reach of it, and whose index is at most
 * `last_index`. Returns their number. */
typedef size_t pair_scanner(const pair_scan *s, size_t i, uint32_t last_index);

pair_scanner scan_plainly, scan_with_avx2;

/* The quickest that this processor has. */
pair_scanner *best_scanner(void);

#endif
