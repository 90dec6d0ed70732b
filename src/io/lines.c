#include "io/lines.h"

#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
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
    *in = (line_reader){.file = gzopen(path, "rbe"), .path = path, .most_bytes = most_bytes};
    return in->file ? SHSD_OK : unreadable(path, error);
}

void lines_close(line_reader *in)
{
    gzclose(in->file);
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

static shsd_status check_stream(const line_reader *in, shsd_error *error)
{
    int code = Z_OK;
    gzerror(in->file, &code);
    if (code == Z_ERRNO)
        return unreadable(in->path, error);
    if (code == Z_MEM_ERROR)
        return OUT_OF_MEMORY(error);
    return code == Z_OK ? SHSD_OK
                        : BAD_LINE(in, error, "the compressed file is %s",
                                   code == Z_BUF_ERROR ? "cut short" : "damaged");
}

shsd_status lines_next_whole(line_reader *in, shsd_error *error)
{
    size_t length = 0;
    int c = 0;
    in->number++;
    while ((c = gzgetc(in->file)) != EOF && c != '\n' && c != '\r') {
        if (c == 0)
            return BAD_LINE(in, error,
                            "this is binary or UTF-16; save it as UTF-8 text, which may be "
                            "compressed with gzip only");
        if (length == LONGEST_LINE)
            return BAD_LINE(in, error, "a line can be at most %d bytes long", LONGEST_LINE);
        in->text[length++] = (char)c;
    }
    in->text[length] = 0;
    in->at_end = c == EOF;
    in->unended |= in->at_end && length > 0 && !strchr(BLANKS, in->text[length - 1]);
    in->number -= in->at_end && length == 0 && in->number > 1; /* the end is no line of its own */
    if (c == '\r' && (c = gzgetc(in->file)) != '\n' && c != EOF)
        gzungetc(c, in->file);
    in->bytes += length + 1;
    if (in->bytes > in->most_bytes)
        return BAD_LINE(in, error, "the file is over the limit of %llu bytes",
                        (unsigned long long)in->most_bytes);
    return c == EOF ? check_stream(in, error) : SHSD_OK;
}

bool lines_ran_out(const line_reader *in)
{
    int code = Z_OK;
    gzerror(in->file, &code);
    return in->at_end && (code == Z_OK || code == Z_BUF_ERROR);
}

void lines_note_unended(const line_reader *in, note_list *notes)
{
    if (in->unended)
        explain(notes_new(notes),
                "%.200s: the last line has no end, so the file may be cut short within a number",
                in->path);
}

void copy_shortened(const char *from, char *to, size_t size)
{
    size_t length = strnlen(from, size - 1);
    while (length > 0 && ((unsigned char)from[length] & 0xC0) == 0x80)
        length--;
    memcpy(to, from, length);
    to[length] = 0;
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

static bool is_letter(char c)
{
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

bool looks_numeric(const char *field)
{
    field += strspn(field, "+-.,");
    return is_digit(*field) || *field == '#' || IS(field, "inf", "infinity", "nan");
}

size_t lines_numbers_in(const line_reader *in)
{
    size_t count = 0;
    for (size_t k = 0; k < in->count && k < MOST_FIELDS; k++)
        count += looks_numeric(in->field[k]);
    return count;
}

/* What spreadsheets write for a value that they lack, and Windows for one that is not finite. */
static bool marks_bad_value(const char *at)
{
    static const char *const marks[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?",
                                        "#NULL!", "#INF",    "#IND",    "#QNAN", "#SNAN"};
    for (size_t k = 0; k < sizeof marks / sizeof *marks; k++)
        if (strncmp(at, marks[k], strlen(marks[k])) == 0)
            return strchr(" \t,;\"'0", at[strlen(marks[k])]);
    return false;
}

/* The quote that closes the one at `at`, or NULL. A doubled quote does not, nor an apostrophe. */
static char *closing_quote(const char *at)
{
    char *closing = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
    while (closing && closing[1] == *at)
        closing = strchr(closing + 2, *at);
    return closing && *at == '\'' && is_letter(closing[1]) ? NULL : closing;
}

/* Where the comment begins, or the end of the line. A # that ends a cell, as in "run #,", is text.
 */
static char *find_comment(char *line)
{
    char *first = line + strspn(line, BLANKS), *at = first;
    for (; *at; at++) {
        char *closing = at == first || strchr(" \t,;", at[-1]) ? closing_quote(at) : NULL;
        bool ends_cell = at > first && (at[1] == ',' || at[1] == ';');
        if (closing)
            at = closing;
        else if (*at == '#' && !ends_cell && !marks_bad_value(at))
            break;
    }
    return at;
}

/* Copies the line to the store, without its comment. */
static char *store_plainly(line_reader *in)
{
    copy_with_plain_signs(in->text, in->store);
    if (strchr(in->store, '#'))
        *find_comment(in->store) = 0;
    return in->store;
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

/* Finds the field that begins at `at`, without its quotes and the blanks around it, and returns
 * what follows it. */
static char *find_field(char *at, const char *stops, char **start, char **end)
{
    char *closing = closing_quote(at);
    char *after = closing ? closing + 1 : at + strcspn(at, stops);
    *start = closing ? at + 1 + strspn(at + 1, BLANKS) : at;
    for (*end = closing ? closing : after; *end > *start && strchr(BLANKS, (*end)[-1]);)
        --*end;
    return after;
}

/* Empty fields count only between others: spreadsheets pad their rows with them. */
static void split_fields(line_reader *in)
{
    in->count = 0;
    char *at = store_plainly(in);
    at += strspn(at, BLANKS);
    bool decimal_commas = commas_are_decimal(at);
    for (size_t found = 0; *at;) {
        char *start = NULL, *end = NULL;
        at = find_field(at, decimal_commas ? " \t\f\v\x1a;" : " \t\f\v\x1a;,", &start, &end);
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

static size_t split_store(line_reader *in, char separator)
{
    const char stops[] = {separator, 0};
    char *at = in->store;
    in->count = 0;
    for (size_t cells = 1;; cells++, at++) {
        char *start = NULL, *end = NULL;
        at = find_field(at + strspn(at, separator == '\t' ? " " : BLANKS), stops, &start, &end);
        at += strcspn(at, stops);
        bool last = !*at;
        *end = 0;
        if (cells <= MOST_FIELDS)
            in->field[cells - 1] = start;
        if (*start)
            in->count = cells;
        if (last)
            return cells;
    }
}

size_t lines_split_at(line_reader *in, char separator)
{
    if (!separator) {
        split_fields(in);
        return in->count;
    }
    store_plainly(in);
    return split_store(in, separator);
}

size_t lines_split_whole_at(line_reader *in, char separator)
{
    copy_with_plain_signs(in->text, in->store);
    return split_store(in, separator);
}

char lines_separator(const line_reader *in)
{
    line_reader copy = *in;
    const char *line = store_plainly(&copy);
    line += strspn(line, BLANKS);
    if (strchr(line, ';'))
        return ';';
    if (strchr(line, ',') && !commas_are_decimal(line))
        return ',';
    return strchr(line, '\t') ? '\t' : 0;
}

void lines_set(line_reader *in, const char *text)
{
    memmove(in->text, text, strlen(text) + 1);
    split_fields(in);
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
    while (in->count == 0 && !in->at_end) {
        TRY(lines_next_whole(in, error));
        split_fields(in);
        const char *mark = in->count ? NULL : strchr(in->text, '#');
        if (mark)
            lines_set(in, mark + strspn(mark, "#"));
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
    if (is_digit(first) || is_letter(first))
        return true;
    split_fields(in);
    return in->count > 0;
}

shsd_status lines_skip(line_reader *in, uint64_t count, const char *stop, uint64_t *skipped,
                       shsd_error *error)
{
    for (*skipped = 0; *skipped < count && !in->at_end; *skipped += holds_a_field(in)) {
        TRY(lines_next_whole(in, error));
        if (strncmp(in->text, stop, strlen(stop)) == 0)
            break;
    }
    return SHSD_OK;
}

line_place lines_place(const line_reader *in)
{
    return (line_place){gztell(in->file), in->number};
}

shsd_status lines_return(line_reader *in, line_place place, shsd_error *error)
{
    in->number = place.number;
    in->at_end = false;
    return gzseek(in->file, place.offset, SEEK_SET) >= 0 ? SHSD_OK : unreadable(in->path, error);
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
