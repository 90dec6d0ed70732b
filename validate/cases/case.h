/* All that a case needs. See docs/cases.md. */
#ifndef CASES_CASE_H
#define CASES_CASE_H

#include <math.h>
#include <stdio.h>

#include "data/references.h"
#include "data/tolerances.h"
#include "validate/samplers/pair_bins.h"
#include "validate/samplers/prediction.h"
#include "validate/samplers/tallies.h"
#include "validate/verify/check.h"
#include "validate/verify/figure.h"

#endif
