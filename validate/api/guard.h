/* Between the caller's program and the harness's code, which writes numbers in the C locale and
 * does not return when memory runs out. */
#ifndef VERIFY_API_GUARD_H
#define VERIFY_API_GUARD_H

#include <locale.h>
#include <setjmp.h>

#include "base/status.h"

typedef struct guard {
    jmp_buf escape;
    locale_t plain, callers;
    struct guard *outer; /* a user's function may call the library in its turn */
} guard;

void guard_enter(guard *g);
shsd_status guard_leave(guard *g, shsd_status status);

/* Ends a public function with the status of `call`, or with SHSD_NO_MEMORY. */
#define RETURN_GUARDED(call, error)                                                                \
    do {                                                                                           \
        guard guard_;                                                                              \
        guard_enter(&guard_);                                                                      \
        if (setjmp(guard_.escape))                                                                 \
            return guard_leave(&guard_, OUT_OF_MEMORY(error));                                     \
        return guard_leave(&guard_, (call));                                                       \
    } while (0)

#endif
