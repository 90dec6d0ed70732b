#ifndef CASES_REGISTRY_H
#define CASES_REGISTRY_H

#include "validate/verify/case.h"

/* Those of list.def. */
extern const case_type *const registered_cases[];
extern const size_t registered_count;

#endif
