#include "validate/verify/report/text.h"

#include <jansson.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_ESCAPE = 6 }; /* bytes, for one byte of text */

/* The bytes of the character at s, or 0 unless Jansson takes it for UTF-8 and XML allows it. */
static size_t character_length(const char *s)
{
    unsigned char first = (unsigned char)*s;
    if (first < 0x80)
        return 1;
    size_t length = strnlen(s, first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4);
    json_t *trial = json_stringn(s, length);
    bool valid = trial && strncmp(s, "\ufffe", 3) != 0 && strncmp(s, "\uffff", 3) != 0;
    json_decref(trial);
    return valid ? length : 0;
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
        size_t length = character_length(text);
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

/* After "\0" gnuplot 5 reads three more digits, and gnuplot 6 two. So an octal escape has three in
 * all, and a digit that follows is escaped too. */
static const char *escape(arena *a, const char *text, const char *special, escape_kind kind)
{
    const char *line = as_line(a, text);
    char *copy = room_for(a, line), *end = copy;
    bool escaped = false;
    for (; *line; line++) {
        bool lengthens = escaped && kind == OCTAL && *line >= '0' && *line <= '9';
        escaped = lengthens || strchr(special, *line);
        if (escaped)
            end += snprintf(end, LONGEST_ESCAPE + 1,
                            kind == ENTITY  ? "&#%d;"
                            : kind == OCTAL ? "\\%03o"
                                            : "\\%c",
                            *line);
        else
            *end++ = *line;
    }
    return copy;
}

const char *as_xml(arena *a, const char *text)
{
    return escape(a, text, "<>&\"'", ENTITY);
}

const char *as_inline_markdown(arena *a, const char *text)
{
    return escape(a, escape(a, text, "\\`*_[]|#~$", BACKSLASH), "<>&", ENTITY);
}

const char *as_start_of_line(arena *a, const char *line)
{
    line += strspn(line, " "); /* an indent would begin a block of code */
    int digits = (int)strspn(line, "0123456789");
    const char *mark = line + digits;
    bool list = *mark && strchr(digits ? ".)" : "+-", *mark) && (mark[1] < '0' || mark[1] > '9');
    return list ? arena_format(a, "%.*s\\%s", digits, line, mark) : line;
}

const char *as_markdown(arena *a, const char *text)
{
    return as_start_of_line(a, as_inline_markdown(a, text));
}

const char *as_unenhanced(arena *a, const char *text)
{
    return escape(a, text, "\\^_@&~{}", BACKSLASH);
}

/* gnuplot runs what stands in backquotes, and expands @macros, before it reads a line's strings.
 * It turns octal escapes into characters only afterwards. It copies "&#x" into an SVG as it is, and
 * gnuplot 6 reads "\U+" as the start of a code point, so an invisible word joiner breaks up both.
 */
const char *as_gnuplot(arena *a, const char *text)
{
    const char *escaped = escape(a, text, "\\\"'`@#", OCTAL);
    char *copy = room_for(a, escaped), *end = copy;
    for (; *escaped; escaped++) {
        *end++ = *escaped;
        if (*escaped == '&' || strncmp(escaped, "U+", 2) == 0)
            end = stpcpy(end, "\u2060");
    }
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
