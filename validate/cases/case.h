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

/* Heads the body of a case, in which `c` is the case. list.def names the identifier. */
#define CASE(identifier, name, claim)                                                              \
    static void run_case(vcase *c);                                                                \
    const case_type identifier = {name, claim, run_case};                                          \
    static void run_case(vcase *c)

#endif
