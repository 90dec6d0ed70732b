/* The mean of a correlated series, and its standard error. See docs/verdicts.md. */
#ifndef BASE_ESTIMATE_H
#define BASE_ESTIMATE_H

#include "shsd_base.h"

/* `batches` are the means of `count` successive, equally long stretches of the series. The cost
 * is about 64 count, and 128 to 256 batches are enough for a series of any length. */
shsd_estimate estimate_mean(const double *batches, size_t count);

#endif
