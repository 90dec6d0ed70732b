/* The claims, in our words, one table for each subject. A claim is worded no more widely
 * than its checks reach, and its finding says what they leave out. */
#ifndef PAPER_CLAIMS_H
#define PAPER_CLAIMS_H

#include "validate/paper/paper.h"

/* clang-format off */
#define CHECKS(case_name, pattern) {(case_name), (pattern), false}
#define DECISIVE(case_name, pattern) {(case_name), (pattern), true}
/* clang-format on */

/* Each ends with an entry of zeros. */
extern const paper_claim algorithm_claims[], fluid_claims[], hydrodynamic_claims[],
    outlook_claims[], further_claims[];

#endif
