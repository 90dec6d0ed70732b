#include "base/status.h"

#include <locale.h>
#include <stdarg.h>
#include <stdio.h>

void explain(shsd_error *error, const char *format, ...)
{
    if (!error)
        return;
    /* A message may suggest "--dt 0.02", whatever locale the caller's program has taken up. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0), callers = uselocale(plain);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    uselocale(callers);
    if (plain)
        freelocale(plain);
}
