#include "config/option.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/status.h"
#include "base/vec.h"
#include "io/number.h"
#include "io/spelling.h"

const option *option_named(const option *table, const char *name)
{
    for (const option *o = table; o->name; o++)
        if (strcmp(o->name, name) == 0)
            return o;
    return NULL;
}

bool is_listed(const char *name, const char *list)
{
    size_t length = strlen(name);
    for (const char *at = strstr(list, name); at; at = strstr(at + 1, name))
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
            return true;
    return false;
}

option_text option_limits(const option *o)
{
    static const char *const what[AS_FLAG + 1] = {
        [AS_REAL] = "a number",
        [AS_WHOLE] = "a whole number",
        [AS_SIDES] = "one number, or three with commas between, each",
        [AS_VECTOR] = "three numbers with commas between, each",
    };
    option_text t = {""};
    if (what[o->kind])
        snprintf(t.text, sizeof t.text, "%s from %s to %s", what[o->kind],
                 format_number(o->least).text,
                 o->most == 0x1p64 ? "2^64 - 1" : format_number(o->most).text);
    return t;
}

static shsd_status refuse(const option *o, const char *text, shsd_error *error)
{
    bool comma = strchr(text, ',') && o->kind != AS_REAL && o->kind != AS_WHOLE;
    return FAIL(error, SHSD_BAD_INPUT, "--%s must be %s, not '%.64s'%s", o->name,
                option_limits(o).text, text, comma ? " (in a list, decimals need a point)" : "");
}

static bool within_limits(const option *o, double x)
{
    return x >= o->least && x <= o->most;
}

static shsd_status read_real(const option *o, double *field, const char *text, shsd_error *error)
{
    double x = 0;
    if (comma_may_mark_thousands(text))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s %s is ambiguous: write decimals with a point, thousands with no comma",
                    o->name, text);
    if (!parse_number_with_comma(text, &x) || !within_limits(o, x))
        return refuse(o, text, error);
    *field = x + 0.0; /* adding zero drops the sign of -0 */
    return SHSD_OK;
}

static shsd_status read_whole(const option *o, uint64_t *field, const char *text, shsd_error *error)
{
    uint64_t n = 0;
    if (!parse_whole(text, &n) || !within_limits(o, (double)n))
        return refuse(o, text, error);
    *field = n;
    return SHSD_OK;
}

/* Takes a number, with any blanks around it, off the front of a list. */
static bool take_component(const char **list, double *x)
{
    char item[LONGEST_NUMBER + 2];
    const char *start = *list + strspn(*list, " \t");
    size_t length = strcspn(start, ", \t");
    snprintf(item, sizeof item, "%.*s", (int)(length < sizeof item ? length : sizeof item), start);
    *list = start + length + strspn(start + length, " \t");
    return parse_number(item, x);
}

static shsd_status read_vector(const option *o, vec *field, const char *text, shsd_error *error)
{
    vec v = {0};
    const char *rest = text;
    int count = 0;
    do {
        if (count == 3 || !take_component(&rest, &v.at[count]) || !within_limits(o, v.at[count]))
            return refuse(o, text, error);
        v.at[count++] += 0.0;
    } while (*rest++ == ',');
    if (rest[-1] || (count != 3 && !(count == 1 && o->kind == AS_SIDES)))
        return refuse(o, text, error);
    if (count == 1)
        v.y = v.z = v.x;
    *field = v;
    return SHSD_OK;
}

static shsd_status find_choice(const option *o, const char *const *choices, const char *text,
                               unsigned *index, shsd_error *error)
{
    spelling s = {.word = text};
    for (unsigned c = 0; choices[c]; c++) {
        if (!*choices[c])
            continue;
        if (strcmp(choices[c], text) == 0) {
            *index = c;
            return SHSD_OK;
        }
        spelling_consider(&s, choices[c]);
    }
    char place[64];
    snprintf(place, sizeof place, "--%s", o->name);
    return spelling_refuse(&s, place, "choice", error);
}

static shsd_status read_flag(const option *o, bool *field, const char *text, shsd_error *error)
{
    static const char *const answers[] = {"false", "true", "no", "yes", NULL};
    unsigned answer = 0;
    TRY(find_choice(o, answers, text, &answer, error));
    *field = answer % 2;
    return SHSD_OK;
}

static shsd_status read_text(const option *o, char *field, const char *text, shsd_error *error)
{
    size_t length = strnlen(text, o->size);
    if (length == 0 || length == o->size)
        return FAIL(error, SHSD_BAD_INPUT, "--%s is %s: it takes %s, of 1 to %zu bytes", o->name,
                    length ? "too long" : "empty", o->placeholder, o->size - 1);
    if (o->check)
        TRY(o->check(text, error));
    size_t used = o->repeats && *field ? strlen(field) + 1 : 0;
    if (used + length >= o->size)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s is too long: its values take up to %zu bytes in all", o->name,
                    o->size - 1);
    if (used > 0)
        field[used - 1] = '\n';
    memmove(field + used, text, length + 1);
    return SHSD_OK;
}

shsd_status option_read(const option *o, void *owner, const char *text, shsd_error *error)
{
    void *field = (char *)owner + o->offset;
    switch (o->kind) {
    case AS_REAL:
        return read_real(o, field, text, error);
    case AS_WHOLE:
        return read_whole(o, field, text, error);
    case AS_SIDES:
    case AS_VECTOR:
        return read_vector(o, field, text, error);
    case AS_CHOICE:
        return find_choice(o, o->choices, text, field, error);
    case AS_TEXT:
        return read_text(o, field, text, error);
    case AS_FLAG:
        break;
    }
    return read_flag(o, field, text, error);
}

bool has_decimal_comma(const option *o, const char *text)
{
    return o->kind == AS_REAL && strchr(text, ',');
}

void explain_decimal_comma(const option *o, const void *owner, shsd_error *note)
{
    explain(note, "--%s is read as the one number %s, with a decimal comma, and not as a list",
            o->name, option_value(o, owner).text);
}

static void write_vector(const option *o, const vec *v, option_text *t)
{
    if (o->kind == AS_SIDES && v->x == v->y && v->y == v->z)
        snprintf(t->text, sizeof t->text, "%s", format_number(v->x).text);
    else
        snprintf(t->text, sizeof t->text, "%s,%s,%s", format_number(v->x).text,
                 format_number(v->y).text, format_number(v->z).text);
}

option_text option_value(const option *o, const void *owner)
{
    const void *field = (const char *)owner + o->offset;
    option_text t;
    *t.text = 0;
    switch (o->kind) {
    case AS_REAL:
        snprintf(t.text, sizeof t.text, "%s", format_number(*(const double *)field).text);
        break;
    case AS_WHOLE:
        snprintf(t.text, sizeof t.text, "%" PRIu64, *(const uint64_t *)field);
        break;
    case AS_SIDES:
    case AS_VECTOR:
        write_vector(o, field, &t);
        break;
    case AS_CHOICE:
        snprintf(t.text, sizeof t.text, "%s", o->choices[*(const unsigned *)field]);
        break;
    case AS_TEXT:
        snprintf(t.text, sizeof t.text, "%s", (const char *)field);
        break;
    case AS_FLAG:
        snprintf(t.text, sizeof t.text, "%s", *(const bool *)field ? "true" : "false");
        break;
    }
    return t;
}

bool option_is_zero(const option *o, const void *owner)
{
    static const union {
        vec vector;
        char text[OPTION_TEXT];
    } nothing;
    option alone = *o;
    alone.offset = 0;
    return strcmp(option_value(o, owner).text, option_value(&alone, &nothing).text) == 0;
}
