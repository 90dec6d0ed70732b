#include "validate/cases/registry.h"

#define CASE(name) extern const case_type name;
#include "validate/cases/list.def"
#undef CASE

const case_type *const registered_cases[] = {
#define CASE(name) &(name),
#include "validate/cases/list.def"
#undef CASE
};

const size_t registered_count = COUNT(registered_cases);
