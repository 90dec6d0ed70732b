/* Returning failures. The libraries never print and never exit. */
#ifndef BASE_STATUS_H
#define BASE_STATUS_H

#include <stdarg.h>

#include "base/ieee.h"
#include "shsd_base.h"

/* Writes the message, if there is anywhere to write it. */
void explain(shsd_error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));
void explain_from_list(shsd_error *error, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* Adds a clause to a message that may be empty. */
void explain_further(shsd_error *note, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Passes a status on. A refusal gets the advice added to its message, after a colon. */
shsd_status advise(shsd_status status, shsd_error *error, const char *advice);

/* return FAIL(error, SHSD_BAD_INPUT, "phi must be positive, not %g", phi); */
#define FAIL(error, status, ...) (explain((error), __VA_ARGS__), (status))

#define OUT_OF_MEMORY(error) FAIL((error), SHSD_NO_MEMORY, "out of memory")

/* For the public functions: refuses a handle, a name or an input that is NULL. */
#define NOT_NULL(argument, error)                                                                  \
    TRY((argument) ? SHSD_OK : FAIL((error), SHSD_BAD_INPUT, "'%s' must not be NULL", #argument))

/* Passes a failure up. For functions that hold nothing that they would have to free. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        shsd_status status_ = (call);                                                              \
        if (status_ != SHSD_OK)                                                                    \
            return status_;                                                                        \
    } while (0)

#endif
