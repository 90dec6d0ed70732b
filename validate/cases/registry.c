#include "validate/cases/registry.h"

#include "validate/verify/check.h"

#define CASE(name) extern const case_type name;
#include "validate/cases/list.def"
#undef CASE

const case_type *const registered_cases[] = {
#define CASE(name) &(name),
#include "validate/cases/list.def"
#undef CASE
};

const size_t registered_count = COUNT(registered_cases);

_Static_assert(COUNT(registered_cases) <= MOST_CASES,
               "the budget of false alarms must be shared anew");
