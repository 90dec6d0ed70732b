#include "io/number.h"

#include <errno.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

/* Puts this thread in the C locale, and returns the one to go back to. */
static locale_t enter_c_locale(void)
{
    return uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0));
}

static void leave_c_locale(locale_t former)
{
    locale_t c = uselocale(former);
    if (c != former)
        freelocale(c);
}

bool parse_number_with_comma(const char *text, double *value)
{
    char plain[LONGEST_NUMBER + 1], *end = NULL;
    size_t length = strnlen(text, sizeof plain);
    if (length == 0 || length == sizeof plain || strpbrk(text, "xX \t\n\v\f\r"))
        return false;
    for (size_t k = 0; k <= length; k++)
        plain[k] = (char)(text[k] == ',' ? '.' : text[k] == 'd' || text[k] == 'D' ? 'e' : text[k]);
    locale_t former = enter_c_locale();
    errno = 0;
    double x = strtod(plain, &end);
    bool valid = !*end && !isnan(x) && !(isinf(x) && errno == ERANGE);
    leave_c_locale(former);
    if (valid)
        *value = x;
    return valid;
}

bool parse_number(const char *text, double *value)
{
    return !strchr(text, ',') && parse_number_with_comma(text, value);
}

bool comma_may_mark_thousands(const char *text)
{
    text += *text == '+' || *text == '-';
    size_t leading = strspn(text, DIGITS);
    return leading >= 1 && leading <= 3 && *text != '0' && text[leading] == ',' &&
           strspn(text + leading + 1, DIGITS) == 3 && !text[leading + 4];
}

/* A double has too few digits, so they are taken from the text. */
bool parse_whole(const char *text, uint64_t *value)
{
    double x = 0;
    if (!parse_number(text, &x) || x < 0 || isinf(x))
        return false;
    text += strspn(text, "+-");
    const char *end = text + strcspn(text, "eEdD");
    double before_point = (double)strspn(text, DIGITS) + (*end ? strtod(end + 1, NULL) : 0);
    uint64_t whole = 0;
    for (int k = 0; text < end || (whole && k < before_point); k++) {
        text += *text == '.';
        unsigned digit = text < end ? *text++ - '0' : 0;
        if (k < before_point ? whole > (UINT64_MAX - digit) / 10 : digit != 0)
            return false;
        whole = k < before_point ? 10 * whole + digit : whole;
    }
    *value = whole;
    return true;
}

/* As %g prints it, with the fewest digits from `digits` up that read back as x, and with the
 * exponent as 1e6 and not 1e+06. */
static numeral format_from(int digits, double x)
{
    numeral n = {""};
    locale_t former = enter_c_locale();
    for (; digits <= 17; digits++) {
        snprintf(n.text, sizeof n.text, "%.*g", digits, isnan(x) ? NAN : x);
        if (digits == 17 || strtod(n.text, NULL) == x)
            break;
    }
    leave_c_locale(former);
    char *e = strchr(n.text, 'e');
    if (e)
        snprintf(e, sizeof "e-324", "e%d", (int)strtol(e + 1, NULL, 10) % 1000);
    return n;
}

numeral format_number(double x)
{
    return format_from(isnormal(x) ? 6 : 1, x); /* with fewer, 1000 would be 1e3 */
}

numeral format_in_full(double x)
{
    return format_from(17, x);
}
