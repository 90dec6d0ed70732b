#ifndef BASE_LARGE_H
#define BASE_LARGE_H

#include <stddef.h>

/* For an array that is visited out of order: aligned to cache lines, and in huge pages where the
 * system has them. It is not zeroed. NULL if there is no memory; release it with free(). */
void *allocate_large(size_t bytes);

#endif
