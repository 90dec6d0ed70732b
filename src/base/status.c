#include "base/status.h"

#include <locale.h>
#include <stdio.h>

void explain_from_list(shsd_error *error, const char *format, va_list arguments)
{
    if (!error)
        return;
    /* A number is written as 0.02, whatever locale the caller's program has taken up. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0), callers = uselocale(plain);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    uselocale(callers);
    if (plain)
        freelocale(plain);
}

void explain(shsd_error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    explain_from_list(error, format, arguments);
    va_end(arguments);
}

void explain_further(shsd_error *note, const char *format, ...)
{
    shsd_error earlier = *note, clause;
    va_list arguments;
    va_start(arguments, format);
    explain_from_list(&clause, format, arguments);
    va_end(arguments);
    explain(note, "%s%s%s", earlier.message, *earlier.message ? "; " : "", clause.message);
}

shsd_status advise(shsd_status status, shsd_error *error, const char *advice)
{
    if (status == SHSD_BAD_INPUT && error) {
        shsd_error cause = *error;
        explain(error, "%s: %s", cause.message, advice);
    }
    return status;
}
