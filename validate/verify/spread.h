/* Whether the error bars of a whole run are right: the scores of its exact checks must have a mean
 * square of 1. See docs/verdicts.md. */
#ifndef VERIFY_SPREAD_H
#define VERIFY_SPREAD_H

#include "validate/verify/case.h"
#include "validate/verify/trace.h"

/* Adds the score of a difference whose true value is zero to the case's pool. It is left out if its
 * history cannot show how it is correlated with the others, or if it is known to be narrow. */
void pool_score(vcase *c, double score, trace difference);

/* The cases have been called with their data. `alpha` is the chance of a false alarm. */
spread_record judge_spread(arena *memory, const vcase *cases, size_t count, double alpha);

#endif
