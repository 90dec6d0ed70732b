/* What a claim that is not resolved can still say. */
#ifndef PAPER_BOUND_H
#define PAPER_BOUND_H

#include "validate/paper/paper.h"

/* Adds to the finding the interval that the claim's check leaves, and the cost of one that is
 * narrow enough. `open` is the claim, if nothing but its own `bound` keeps it unresolved; or NULL.
 */
void state_bound(arena *a, claim_record *r, const paper_claim *open);

#endif
