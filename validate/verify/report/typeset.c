#include "validate/verify/report/typeset.h"

#include <stdbool.h>
#include <string.h>

#include "validate/verify/report/text.h"

#define DIGITS "0123456789"
#define SMALL "abcdefghijklmnopqrstuvwxyz"
#define LETTERS SMALL "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

typedef enum { PLAIN, SUBSCRIPT, SUPERSCRIPT, POWER_OF_TEN, CODE, ROLES } role;

/* What is set, and where the text goes on after its marks. */
typedef struct {
    role role;
    const char *from;
    size_t length;
    const char *next;
} span;

typedef struct {
    const char *open[ROLES], *close[ROLES];
    const char *(*escape)(arena *, const char *);
} markup;

static bool is_among(const char *set, char c)
{
    return c && strchr(set, c);
}

/* In UTF-8 a Greek letter is two bytes, and begins with one of these. */
static bool is_greek(const char *at)
{
    return is_among("\xce\xcf", *at);
}

static span bare(role r, const char *from, size_t length)
{
    return (span){length ? r : PLAIN, from, length, from + length};
}

static span enclosed(role r, const char *from, char close)
{
    const char *end = strchr(from, close);
    return end ? (span){r, from, (size_t)(end - from), end + 1} : (span){.role = PLAIN};
}

static span subscript_at(const char *text, const char *at)
{
    bool latin = at - text >= 1 && is_among(LETTERS, at[-1]) &&
                 (at - text == 1 || !is_among(LETTERS "_", at[-2]));
    span s = bare(SUBSCRIPT, at + 1, is_greek(at + 1) ? 2 : strspn(at + 1, LETTERS DIGITS));
    return (latin || (at - text >= 2 && is_greek(at - 2))) && *s.next != '_'
               ? s
               : (span){.role = PLAIN};
}

static span superscript_at(const char *at)
{
    if (at[1] == '(')
        return enclosed(SUPERSCRIPT, at + 2, ')');
    size_t length = strspn(at + 1, DIGITS);
    if (length && at[1 + length] == '.' && is_among(DIGITS, at[2 + length]))
        length += 1 + strspn(at + 2 + length, DIGITS);
    return bare(SUPERSCRIPT, at + 1, length ? length : is_among(LETTERS, at[1]));
}

/* A name such as shear_viscosity or from_force.energy. */
static span name_at(const char *at)
{
    size_t first = strspn(at, SMALL DIGITS), length = strspn(at, LETTERS DIGITS "_.-");
    while (length && is_among(".-", at[length - 1]))
        length--;
    return first > 1 && at[first] == '_' ? bare(CODE, at, length) : (span){.role = PLAIN};
}

static span span_at(const char *text, const char *at)
{
    char before = (char)(at > text ? at[-1] : ' ');
    if (*at == '_')
        return subscript_at(text, at);
    if (*at == '^')
        return superscript_at(at);
    if (*at == '`')
        return enclosed(CODE, at + 1, '`');
    if (*at == 'e' && is_among(DIGITS ")", before) && is_among("+-", at[1]) &&
        is_among(DIGITS, at[2]))
        return bare(POWER_OF_TEN, at + 1, 1 + strspn(at + 2, DIGITS));
    if (is_among(SMALL, *at) && !is_among(LETTERS DIGITS "_", before))
        return name_at(at);
    return (span){.role = PLAIN};
}

static const char *content_of(arena *a, span s)
{
    if (s.role != POWER_OF_TEN)
        return arena_format(a, "%.*s", (int)s.length, s.from);
    const char *digits = s.from + 1;
    while (*digits == '0' && digits + 1 < s.next)
        digits++;
    return arena_format(a, "%s%.*s", *s.from == '-' ? "−" : "", (int)(s.next - digits), digits);
}

static const char *append(arena *a, const markup *m, const char *done, span s)
{
    const char *open = m->open[s.role], *close = m->close[s.role];
    return arena_format(a, "%s%s%s%s", done, open ? open : "", m->escape(a, content_of(a, s)),
                        close ? close : "");
}

static const char *typeset(arena *a, const markup *m, const char *given)
{
    const char *text = as_line(a, given), *plain = text, *done = "";
    for (const char *at = text; *at;) {
        span s = span_at(text, at);
        if (s.role == PLAIN) {
            at++;
            continue;
        }
        done = append(a, m, append(a, m, done, bare(PLAIN, plain, (size_t)(at - plain))), s);
        plain = at = s.next;
    }
    return append(a, m, done, bare(PLAIN, plain, strlen(plain)));
}

const char *typeset_markdown(arena *a, const char *text)
{
    static const markup tags = {{NULL, "<sub>", "<sup>", "×10<sup>", "<code>"},
                                {NULL, "</sub>", "</sup>", "</sup>", "</code>"},
                                as_inline_markdown};
    return as_start_of_line(a, typeset(a, &tags, text));
}

const char *typeset_gnuplot(arena *a, const char *text)
{
    static const markup braces = {
        {NULL, "_{", "^{", "×10^{", NULL}, {NULL, "}", "}", "}", NULL}, as_unenhanced};
    return as_gnuplot(a, typeset(a, &braces, text));
}
