/* What every test program shares. A test file defines add_tests(); main.c runs them. */
#ifndef TESTS_TEST_H
#define TESTS_TEST_H

#include <check.h>
#include <math.h>
#include <string.h>

#include "shsd_base.h"

void add_tests(TCase *tests);

#define LENGTH(array) ((int)(sizeof(array) / sizeof(array)[0]))

/* `call` passes &error, a variable that these macros provide. */
#define assert_ok(call)                                                                            \
    do {                                                                                           \
        shsd_error error = {""};                                                                   \
        shsd_status status_ = (call);                                                              \
        ck_assert_msg(status_ == SHSD_OK, "%s", error.message);                                    \
    } while (0)

#define assert_fails(call, expected_status, words)                                                 \
    do {                                                                                           \
        shsd_error error = {""};                                                                   \
        ck_assert_int_eq((call), (expected_status));                                               \
        ck_assert_msg(strstr(error.message, (words)), "no '%s' in: %s", (words), error.message);   \
    } while (0)

#endif
