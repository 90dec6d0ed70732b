/* The locale decides only what the decimal point looks like. So the C library is left to do the
 * rounding, but is never shown a point, and the one that it prints is never looked at. */
#include "io/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

/* The whole number in `digits`, times ten to the power. */
typedef struct {
    bool negative;
    char digits[LONGEST_NUMBER + 1];
    int count, power;
} decimal;

static bool take_one_of(const char **text, const char *characters)
{
    bool found = **text && strchr(characters, **text);
    *text += found;
    return found;
}

/* Whether it was a minus. */
static bool take_sign(const char **text)
{
    return !take_one_of(text, "+") && take_one_of(text, "-");
}

static int take_digits(const char **text, decimal *d)
{
    int count = (int)strspn(*text, DIGITS);
    memcpy(d->digits + d->count, *text, count);
    d->count += count;
    *text += count;
    return count;
}

static bool take_exponent(const char **text, decimal *d)
{
    enum { BEYOND_ANY_DOUBLE = 100000 };
    int sign = take_sign(text) ? -1 : 1, size = 0;
    const char *first = *text;
    while (take_one_of(text, DIGITS))
        if (size < BEYOND_ANY_DOUBLE)
            size = 10 * size + ((*text)[-1] - '0');
    d->power += sign * size;
    return *text > first;
}

static bool scan(const char *text, const char *points, decimal *d)
{
    if (strnlen(text, LONGEST_NUMBER + 1) > LONGEST_NUMBER)
        return false;
    *d = (decimal){.negative = take_sign(&text)};
    take_digits(&text, d);
    if (take_one_of(&text, points))
        d->power = -take_digits(&text, d);
    if (take_one_of(&text, "eEdD") && !take_exponent(&text, d))
        return false;
    return d->count > 0 && !*text;
}

static double nearest_double(const decimal *d)
{
    char text[LONGEST_NUMBER + 16];
    snprintf(text, sizeof text, "%s%se%d", d->negative ? "-" : "", d->digits, d->power);
    return strtod(text, NULL);
}

/* In either case of ASCII; strcasecmp() would ask the locale. */
static bool spells(const char *text, const char *word)
{
    for (; *word; text++, word++)
        if (*text != *word && *text != *word - 'a' + 'A')
            return false;
    return !*text;
}

static bool parse_real(const char *text, const char *points, double *value)
{
    const char *word = text;
    bool negative = take_sign(&word);
    if (spells(word, "inf") || spells(word, "infinity")) {
        *value = negative ? -INFINITY : INFINITY;
        return true;
    }
    decimal d;
    double x = scan(text, points, &d) ? nearest_double(&d) : NAN;
    if (isfinite(x))
        *value = x;
    return isfinite(x);
}

bool parse_number(const char *text, double *value)
{
    return parse_real(text, ".", value);
}

bool parse_number_with_comma(const char *text, double *value)
{
    return parse_real(text, ".,", value);
}

bool comma_may_mark_thousands(const char *text)
{
    take_sign(&text);
    size_t leading = strspn(text, DIGITS);
    return leading >= 1 && leading <= 3 && *text != '0' && text[leading] == ',' &&
           strspn(text + leading + 1, DIGITS) == 3 && !text[leading + 4];
}

bool parse_whole(const char *text, uint64_t *value)
{
    decimal d;
    if (!scan(text, ".", &d))
        return false;
    int units = d.count + d.power; /* digits before the point */
    uint64_t whole = 0;
    for (int i = 0; i < d.count || (i < units && whole); i++) {
        unsigned digit = i < d.count ? d.digits[i] - '0' : 0;
        if (i < units ? whole > (UINT64_MAX - digit) / 10 : digit != 0)
            return false;
        if (i < units)
            whole = 10 * whole + digit;
    }
    if (d.negative && whole)
        return false;
    *value = whole;
    return true;
}

static decimal rounded(double x, int count)
{
    char text[64];
    snprintf(text, sizeof text, "%.*e", count - 1, fabs(x));
    const char *exponent = strrchr(text, 'e');
    decimal d = {.negative = signbit(x), .digits = {text[0]}, .count = count};
    memcpy(d.digits + 1, exponent - (count - 1), count - 1);
    d.power = (int)strtol(exponent + 1, NULL, 10) - (count - 1);
    return d;
}

static numeral lay_out(const decimal *d)
{
    numeral n = {"-"};
    char *text = n.text + d->negative;
    size_t room = sizeof n.text - d->negative;
    int units = d->count + d->power;
    if (units < -3 || (units > 6 && d->power > 0))
        snprintf(text, room, "%c%s%.16se%d", d->digits[0], d->count > 1 ? "." : "", d->digits + 1,
                 units - 1);
    else if (d->power >= 0)
        snprintf(text, room, "%.17s%.*s", d->digits, d->power, "00000");
    else if (units > 0)
        snprintf(text, room, "%.*s.%.*s", units, d->digits, -d->power, d->digits + units);
    else
        snprintf(text, room, "0.%.*s%.17s", -units, "000", d->digits);
    return n;
}

numeral format_number(double x)
{
    if (isnan(x))
        return (numeral){"nan"};
    if (isinf(x))
        return x > 0 ? (numeral){"inf"} : (numeral){"-inf"};
    decimal d = rounded(x, 1);
    while (d.count < 17 && nearest_double(&d) != x)
        d = rounded(x, d.count + 1);
    return lay_out(&d);
}

numeral format_in_full(double x)
{
    if (!isfinite(x) || x == 0)
        return format_number(x);
    decimal d = rounded(x, 17);
    for (; d.digits[d.count - 1] == '0'; d.power++)
        d.digits[--d.count] = 0;
    return lay_out(&d);
}
