/* inih parses the lines, but is shown only the start of each: its limit on their length is short,
 * and can be raised only for the whole process. Values are taken from the full line. */
#include "config/run_file.h"

#include <ini.h>
#include <string.h>

#include "base/status.h"
#include "config/run_value.h"
#include "io/lines.h"
#include "io/number.h"
#include "io/spelling.h"

enum { MOST_BYTES = 1000000, LONGEST_KEY = 100, MOST_TITLES = 50 };

static const char GAPS[] = " \t,;";
static const option format_option = {"format", AS_WHOLE, .least = 1, .most = 1e9};

typedef struct {
    line_reader in;
    char line[LONGEST_LINE + 1]; /* the present one, with plain signs and no indent */
    run_setting *settings, format_setting;
    size_t count;
    uint64_t format;
    int titles;     /* lines so far; each is slow, being held against every key */
    bool begun;     /* a heading or a key has been seen, so no title can follow */
    bool unclaimed; /* inih has found no key in the present line so far */
    shsd_status status;
    shsd_error *error;
} parser;

typedef struct {
    char text[LONGEST_KEY];
} key;

/* "Maxwell_Chi", "maxwell chi" and "--maxwell-chi" are one key. */
static key key_of(const char *name, size_t length)
{
    key raw, k;
    snprintf(raw.text, sizeof raw.text, "%.*s", (int)length, name);
    for (char *c = raw.text; (c = strpbrk(c, "\"'"));)
        *c = ' ';
    const char *start = trimmed(raw.text);
    snprintf(k.text, sizeof k.text, "%s", start + strspn(start, "-"));
    make_lower_case(k.text);
    for (char *c = k.text; (c = strpbrk(c, "_ "));)
        *c = '-';
    return k;
}

/* The setting of that name, or else NULL and the names that are like it. */
static run_setting *find_setting(parser *p, spelling *s)
{
    for (size_t k = 0; k <= p->count; k++) {
        run_setting *setting = k < p->count ? &p->settings[k] : &p->format_setting;
        if (strcmp(setting->option->name, s->word) == 0)
            return setting;
        spelling_consider(s, setting->option->name);
    }
    return NULL;
}

static bool resembles_key(parser *p, size_t length)
{
    key k = key_of(p->line, length);
    spelling s = {.word = k.text};
    return find_setting(p, &s) || (s.nearest && s.distance <= 1);
}

static bool is_number(const char *text)
{
    return parse_number_with_comma(key_of(text, strcspn(text, ";#")).text, &(double){0});
}

static bool is_one_value(const char *text)
{
    text += strspn(text, GAPS);
    const char *rest = text + strcspn(text, " \t");
    return strchr("+-.0123456789", *text) || strchr(";#", rest[strspn(rest, " \t")]);
}

/* Words above the first heading or key, unless they could be a setting that is written wrongly. */
static bool is_title(parser *p)
{
    size_t name = strcspn(p->line, "=:"), word = strcspn(p->line, GAPS);
    if (p->begun || ++p->titles > MOST_TITLES || resembles_key(p, name))
        return false;
    bool one_word = p->line[name] && word + strspn(p->line + word, " \t") >= name;
    if (one_word && (p->line[name] == '=' || is_number(p->line + name + 1)))
        return false;
    for (size_t end = word; end < LONGEST_KEY && p->line[end]; end++)
        if (strchr(GAPS, p->line[end]) && is_one_value(p->line + end) && resembles_key(p, end))
            return false;
    return true;
}

static shsd_status take_setting(parser *p, const char *name)
{
    key k = key_of(name, strlen(name));
    spelling s = {.word = k.text};
    run_setting *setting = find_setting(p, &s);
    if (!setting && s.nearest)
        return BAD_LINE(&p->in, p->error, "unknown key '%.64s'; did you mean %s?", name, s.nearest);
    if (!setting)
        return BAD_LINE(&p->in, p->error, "unknown key '%.64s'; 'shsd run --help' lists them",
                        name);
    if (setting->line && !setting->option->repeats)
        return BAD_LINE(&p->in, p->error, "%s was given on line %zu; give it once", k.text,
                        setting->line);
    setting->line = p->in.number;
    shsd_error cause;
    char *value = p->line + strcspn(p->line, "=:") + 1;
    if (run_value_read(setting->option, setting->owner, value, p->in.path, &cause) != SHSD_OK)
        return BAD_LINE(&p->in, p->error, "%s", cause.message + strspn(cause.message, "-"));
    setting->decimal_comma = has_decimal_comma(setting->option, value); /* its comment is cut off */
    if (p->format > RUN_FILE_FORMAT)
        return BAD_LINE(&p->in, p->error, "this version reads up to format %d: use a newer shsd",
                        RUN_FILE_FORMAT);
    return SHSD_OK;
}

static int on_key(void *context, const char *section, const char *name, const char *value)
{
    (void)section;
    parser *p = context;
    if (value && p->unclaimed) {
        p->unclaimed = false;
        p->status = take_setting(p, name);
    }
    return p->status == SHSD_OK;
}

/* inih would pass over whatever follows a heading on its line. */
static bool is_heading(const char *line)
{
    const char *end = *line == '[' ? strchr(line, ']') : NULL;
    return end && strchr(";#", end[1 + strspn(end + 1, " \t")]) && !memchr(line, '=', end - line);
}

static shsd_status next_line(parser *p)
{
    if (p->unclaimed)
        return BAD_LINE(&p->in, p->error,
                        "expected 'key = value' or '[heading]', not '%.40s'; a comment begins "
                        "with #",
                        p->line);
    do {
        TRY(lines_next(&p->in, p->error));
        copy_with_plain_signs(p->in.count ? p->in.text : "", p->line);
        const char *start = p->line + strspn(p->line, " \t");
        memmove(p->line, start, strlen(start) + 1);
    } while (p->in.count && (strchr(";#", *p->line) || (*p->line != '[' && is_title(p))));
    p->begun = true;
    p->unclaimed = p->in.count && !is_heading(p->line);
    return SHSD_OK;
}

static char *show_line(char *shown, int size, void *context)
{
    parser *p = context;
    if (p->status == SHSD_OK)
        p->status = next_line(p);
    if (p->status != SHSD_OK || p->in.count == 0)
        return NULL;
    snprintf(shown, (size_t)size, "%.*s\n", LONGEST_KEY, p->line);
    return shown;
}

shsd_status run_file_read(const char *path, run_setting *settings, size_t count, shsd_error *error)
{
    parser p = {.settings = settings, .count = count, .error = error};
    p.format_setting = (run_setting){&format_option, &p.format, .line = 0};
    TRY(lines_open(&p.in, path, MOST_BYTES, error));
    int fault = ini_parse_stream(show_line, &p, on_key, &p); /* next_line() finds bad lines */
    lines_close(&p.in);
    return fault < 0 ? OUT_OF_MEMORY(error) : p.status;
}
