/* Rehearsing the built-in cases. */
#ifndef TESTS_HARNESS_PLAN_H
#define TESTS_HARNESS_PLAN_H

#include "tests/test.h"
#include "validate/cases/registry.h"
#include "validate/jobs/suite.h"

static inline const case_type *const *registered_case(const char *name)
{
    size_t k = 0;
    while (k < registered_count && strcmp(registered_cases[k]->name, name) != 0)
        k++;
    ck_assert_msg(k < registered_count, "no case '%s'", name);
    return &registered_cases[k];
}

/* The case of that name, or all for NULL, on one thread. */
static inline suite *plan_cases(tier t, const char *name)
{
    suite *s = NULL;
    assert_ok(suite_plan(&(suite_settings){.tier = t, .threads = 1},
                         name ? registered_case(name) : registered_cases,
                         name ? 1 : registered_count, &s, &error));
    return s;
}

#endif
