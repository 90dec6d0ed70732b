/* All that a case needs. See docs/cases.md. */
#ifndef CASES_CASE_H
#define CASES_CASE_H

#include <math.h>
#include <stdio.h>

#include "data/references.h"
#include "data/tolerances.h"
#include "validate/harness/check.h"
#include "validate/harness/figure.h"
#include "validate/harness/pair_bins.h"
#include "validate/harness/prediction.h"
#include "validate/harness/tallies.h"

#endif
