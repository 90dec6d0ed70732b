#include "io/lines.h"

#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <string.h>
#include <strings.h>

#include "base/status.h"
#include "io/number.h"

static const char BLANKS[] = " \t\f\v\x1a";

static shsd_status unreadable(const char *path, shsd_error *error)
{
    char reason[128] = "";
    strerror_r(errno, reason, sizeof reason);
    return FAIL(error, SHSD_BAD_INPUT, "cannot read %.300s: %s", path, reason);
}

shsd_status lines_open(line_reader *in, const char *path, uint64_t most_bytes, shsd_error *error)
{
    *in = (line_reader){.file = fopen(path, "rb"), .path = path, .most_bytes = most_bytes};
    return in->file ? SHSD_OK : unreadable(path, error);
}

void lines_close(line_reader *in)
{
    fclose(in->file);
    in->file = NULL;
}

void lines_explain(const line_reader *in, shsd_error *error, const char *format, ...)
{
    shsd_error cause;
    va_list arguments;
    va_start(arguments, format);
    explain_from_list(&cause, format, arguments);
    va_end(arguments);
    explain(error, "%.200s:%zu: %s", in->path, in->number, cause.message);
}

shsd_status lines_next_whole(line_reader *in, shsd_error *error)
{
    size_t length = 0;
    int c = 0;
    in->number++;
    while ((c = getc_unlocked(in->file)) != EOF && c != '\n' && c != '\r') {
        if (c == 0)
            return BAD_LINE(in, error, "this is binary or UTF-16; save it as UTF-8 text");
        if (length == LONGEST_LINE)
            return BAD_LINE(in, error, "a line can be at most %d bytes long", LONGEST_LINE);
        in->text[length++] = (char)c;
    }
    in->text[length] = 0;
    in->number -= c == EOF && length == 0 && in->number > 1; /* the end is no line of its own */
    if (c == '\r' && (c = getc_unlocked(in->file)) != '\n')
        ungetc(c, in->file);
    in->bytes += length + 1;
    if (in->bytes > in->most_bytes)
        return BAD_LINE(in, error, "the file is over the limit of %llu bytes",
                        (unsigned long long)in->most_bytes);
    return ferror(in->file) ? unreadable(in->path, error) : SHSD_OK;
}

void copy_with_plain_signs(const char *from, char *to)
{
    static const char *const signs[][2] = {{"\uFEFF", " "},  {"\u00A0", " "},  {"\u2212", "-"},
                                           {"\u201C", "\""}, {"\u201D", "\""}, {"\u2018", "'"},
                                           {"\u2019", "'"}};
    size_t count = sizeof signs / sizeof *signs - 1; /* the last is an apostrophe until paired */
    for (size_t length = 1; (*to = *from); from += length, to++, length = 1)
        for (size_t k = 0; (unsigned char)*from > 127 && k < count; k++)
            if (strncmp(from, signs[k][0], strlen(signs[k][0])) == 0) {
                length = strlen(signs[k][0]);
                *to = *signs[k][1];
                count = *to == '\'' ? sizeof signs / sizeof *signs : count;
            }
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool commas_are_decimal(const char *line)
{
    if (strchr(line, ';'))
        return true;
    for (const char *c = strchr(line, ','); c; c = strchr(c + 1, ','))
        if (c == line || !is_digit(c[-1]) || !is_digit(c[1]))
            return false;
    const char *gap = line + strcspn(line, BLANKS);
    return gap[strspn(gap, BLANKS)] != 0;
}

/* Finds the field that begins at `at`, and returns what follows it. */
static char *find_field(char *at, bool decimal_commas, char **start, char **end)
{
    char *closing = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
    if (!closing) {
        *start = at;
        *end = at + strcspn(at, decimal_commas ? " \t\f\v\x1a;" : " \t\f\v\x1a;,");
        return *end;
    }
    *start = at + 1 + strspn(at + 1, BLANKS);
    for (*end = closing; *end > *start && strchr(BLANKS, (*end)[-1]);)
        --*end;
    return closing + 1;
}

/* Empty fields count only between others: spreadsheets pad their rows with them. */
static void split(line_reader *in, const char *text)
{
    in->count = 0;
    copy_with_plain_signs(text, in->store);
    in->store[strcspn(in->store, "#")] = 0;
    char *at = in->store + strspn(in->store, BLANKS);
    bool decimal_commas = commas_are_decimal(at);
    for (size_t found = 0; *at;) {
        char *start = NULL, *end = NULL;
        at = find_field(at, decimal_commas, &start, &end);
        at += strspn(at, BLANKS);
        if (*at == ';' || (*at == ',' && !decimal_commas))
            at += 1 + strspn(at + 1, BLANKS);
        *end = 0;
        if (found < MOST_FIELDS)
            in->field[found] = start;
        found += found > 0 || *start;
        if (*start)
            in->count = found;
    }
}

static bool shows_decimal_comma(const char *field)
{
    double value = 0;
    return strchr(field, ',') && parse_number_with_comma(field, &value) &&
           !comma_may_mark_thousands(field);
}

shsd_status lines_next_or_comment(line_reader *in, bool *comment, shsd_error *error)
{
    in->count = 0;
    *comment = false;
    while (in->count == 0 && !feof(in->file)) {
        TRY(lines_next_whole(in, error));
        split(in, in->text);
        const char *mark = in->count ? NULL : strchr(in->text, '#');
        if (mark)
            split(in, mark + strspn(mark, "#"));
        *comment = mark && in->count > 0;
    }
    for (size_t k = 0; !*comment && !in->decimal_commas && k < in->count && k < MOST_FIELDS; k++)
        in->decimal_commas = shows_decimal_comma(in->field[k]);
    return SHSD_OK;
}

shsd_status lines_next(line_reader *in, shsd_error *error)
{
    for (bool comment = true; comment;)
        TRY(lines_next_or_comment(in, &comment, error));
    return SHSD_OK;
}

static bool holds_a_field(line_reader *in)
{
    char first = in->text[strspn(in->text, BLANKS)];
    if (is_digit(first) || (first >= 'A' && first <= 'Z'))
        return true;
    split(in, in->text);
    return in->count > 0;
}

shsd_status lines_skip(line_reader *in, uint64_t count, const char *stop, uint64_t *skipped,
                       shsd_error *error)
{
    for (*skipped = 0; *skipped < count && !feof(in->file); *skipped += holds_a_field(in)) {
        TRY(lines_next_whole(in, error));
        if (strncmp(in->text, stop, strlen(stop)) == 0)
            break;
    }
    return SHSD_OK;
}

line_place lines_place(const line_reader *in)
{
    return (line_place){ftello(in->file), in->number};
}

shsd_status lines_return(line_reader *in, line_place place, shsd_error *error)
{
    in->number = place.number;
    return fseeko(in->file, place.offset, SEEK_SET) == 0 ? SHSD_OK : unreadable(in->path, error);
}

shsd_status lines_number(const line_reader *in, size_t index, double *value, shsd_error *error)
{
    if (index >= in->count || index >= MOST_FIELDS)
        return BAD_LINE(in, error, "the line ends where column %zu should be", index + 1);
    if (!in->decimal_commas && comma_may_mark_thousands(in->field[index]))
        return BAD_LINE(in, error, "the comma in %.40s could mark thousands; use a decimal point",
                        in->field[index]);
    if (!parse_number_with_comma(in->field[index], value) || !isfinite(*value))
        return BAD_LINE(in, error, "column %zu must be a finite number, not '%.40s'", index + 1,
                        in->field[index]);
    return SHSD_OK;
}

shsd_status lines_whole(const line_reader *in, size_t index, const char *name, double least,
                        double most, int64_t *value, shsd_error *error)
{
    double x = 0;
    if (lines_number(in, index, &x, NULL) != SHSD_OK || x != floor(x) || x < least || x > most)
        return BAD_LINE(in, error, "%s must be a whole number from %.0f to %.0f, not '%.40s'", name,
                        least, most, index < in->count ? in->field[index] : "");
    *value = (int64_t)x;
    return SHSD_OK;
}

bool is_one_of(const char *word, const char *const *names)
{
    while (*names && strcasecmp(word, *names) != 0)
        names++;
    return *names;
}
