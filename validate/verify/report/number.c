#include "validate/verify/report/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The power of ten of the leading digit, once x is rounded to two digits. */
static int magnitude(double x)
{
    char text[16];
    snprintf(text, sizeof text, "%.1e", fabs(x));
    return (int)strtol(text + strlen("1.0e"), NULL, 10);
}

/* An error keeps two digits if it rounds to a leading 1 or 2, where one would be too coarse. */
static int last_digit(double error)
{
    int leading = magnitude(error);
    return error / pow(10, leading) < 2.95 ? leading - 1 : leading;
}

static number_text with_brackets(double value, double error, const char *flag)
{
    int last = last_digit(error), first = magnitude(fmax(fabs(value), error));
    double unit = pow(10, last), digits = round(error / unit);
    value = round(value / unit) * unit + 0.0; /* adding zero drops the sign of -0 */
    number_text n;
    if (last <= 0 && first >= -4 && first < 6)
        snprintf(n.text, sizeof n.text, "%.*f(%.0f)%s", -last, value, digits, flag);
    else
        snprintf(n.text, sizeof n.text, "%.*f(%.0f)e%+03d%s", first - last, value / pow(10, first),
                 digits, first, flag);
    return n;
}

number_text estimate_text(shsd_estimate estimate)
{
    double value = estimate.value, error = estimate.error;
    const char *flag = estimate.reliable ? "" : " (unreliable)";
    if (isfinite(value) && isfinite(error) && error > fmax(1e-15 * fabs(value), 1e-300))
        return with_brackets(value, error, flag);
    number_text n;
    if (isnan(value))
        snprintf(n.text, sizeof n.text, "undefined");
    else if (error == 0)
        snprintf(n.text, sizeof n.text, "%.6g%s", value, flag);
    else
        snprintf(n.text, sizeof n.text, "%.6g ± %.2g%s", value, fabs(error), flag);
    return n;
}

number_text brief_text(shsd_estimate estimate)
{
    number_text n = estimate_text(estimate);
    if (estimate.error == 0 && isfinite(estimate.value))
        snprintf(n.text, sizeof n.text, fabs(estimate.value) < 1e-6 ? "%.1g" : "%.4g",
                 estimate.value);
    return n;
}
