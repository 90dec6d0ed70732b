#include "validate/verify/report/text.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_ESCAPE = 6 }; /* bytes, for one byte of text */

/* The bytes of the character at s, or 0 unless it is well-formed (RFC 3629) and XML allows it. */
static size_t character_length(const unsigned char *s)
{
    if (s[0] < 0x80)
        return 1;
    if (s[0] < 0xc2 || s[0] > 0xf4)
        return 0;
    size_t length = s[0] < 0xe0 ? 2 : s[0] < 0xf0 ? 3 : 4;
    unsigned code = s[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((s[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (s[i] & 0x3fU);
    }
    static const unsigned least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    bool surrogate = code >= 0xd800 && code <= 0xdfff, banned = code == 0xfffe || code == 0xffff;
    return code < least[length] || code > 0x10ffff || surrogate || banned ? 0 : length;
}

static char *room_for(arena *a, const char *text)
{
    return arena_allocate(a, strlen(text) + 1, LONGEST_ESCAPE);
}

const char *as_utf8(arena *a, const char *text)
{
    if (!text)
        return "";
    char *copy = room_for(a, text), *end = copy;
    while (*text) {
        size_t length = character_length((const unsigned char *)text);
        end = length ? stpncpy(end, text, length) : stpcpy(end, "\xef\xbf\xbd");
        text += length ? length : 1;
    }
    return copy;
}

const char *as_line(arena *a, const char *text)
{
    char *line = arena_format(a, "%s", as_utf8(a, text));
    for (char *c = line; *c; c++)
        if ((unsigned char)*c < ' ' || *c == 0x7f)
            *c = ' ';
    return line;
}

typedef enum { ENTITY, BACKSLASH, OCTAL } escape_kind;

static const char *escape(arena *a, const char *text, const char *special, escape_kind kind)
{
    const char *line = as_line(a, text);
    char *copy = room_for(a, line), *end = copy;
    for (; *line; line++) {
        unsigned char c = (unsigned char)*line;
        if (!strchr(special, c))
            *end++ = *line;
        else if (kind == ENTITY)
            end += snprintf(end, LONGEST_ESCAPE + 1, "&#%d;", c);
        else if (kind == OCTAL)
            end += snprintf(end, LONGEST_ESCAPE + 1, "\\%04o", c); /* after \0 it reads four */
        else
            end += snprintf(end, LONGEST_ESCAPE + 1, "\\%c", c);
    }
    return copy;
}

const char *as_xml(arena *a, const char *text)
{
    return escape(a, text, "<>&\"'", ENTITY);
}

const char *as_markdown(arena *a, const char *text)
{
    const char *line = escape(a, text, "\\`*_[]<>&|#~$", BACKSLASH);
    line += strspn(line, " "); /* an indent would begin a block of code */
    int digits = (int)strspn(line, "0123456789");
    const char *mark = line + digits;
    bool list = *mark && strchr(digits ? ".)" : "+-", *mark) && (mark[1] < '0' || mark[1] > '9');
    return list ? arena_format(a, "%.*s\\%s", digits, line, mark) : line;
}

/* gnuplot runs what stands in backquotes, and expands @macros, before it reads a line's strings.
 * It turns octal escapes into characters only afterwards. It copies "&#x" into an SVG as it is, so
 * an invisible word joiner follows each ampersand. */
const char *as_gnuplot(arena *a, const char *text)
{
    const char *escaped = escape(a, text, "\\\"'`@#", OCTAL);
    char *copy = room_for(a, escaped), *end = copy;
    for (; *escaped; escaped++)
        end = *escaped == '&' ? stpcpy(end, "&\xe2\x81\xa0") : stpncpy(end, escaped, 1);
    return arena_format(a, "\"%s\"", copy);
}

static const char *keep_plain(arena *a, const char *name, char also)
{
    char *copy = arena_format(a, "%s", name && *name ? name : "_");
    for (char *c = copy; *c; c++) {
        bool letter = (*c >= 'a' && *c <= 'z') || (*c >= 'A' && *c <= 'Z');
        if (!letter && (*c < '0' || *c > '9') && (c == copy || (*c != '-' && *c != also)))
            *c = '_';
    }
    return copy;
}

const char *as_stem(arena *a, const char *name)
{
    return keep_plain(a, name, '-');
}

const char *as_path(arena *a, const char *name)
{
    return keep_plain(a, name, '/');
}
