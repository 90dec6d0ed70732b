#ifndef PAPER_BOUND_H
#define PAPER_BOUND_H

#include "validate/paper/paper.h"

/* For a claim whose check did not pass: adds to its finding the interval that was measured, and
 * what it would cost to narrow that enough. */
void state_bound(arena *a, claim_record *r);

#endif
