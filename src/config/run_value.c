#include "config/run_value.h"

#include <stdio.h>
#include <string.h>

#include "base/status.h"
#include "config/potential.h"
#include "config/species_list.h"
#include "config/start.h"

static const char BLANKS[] = " \t\f\v\x1a";

char *trimmed(char *text)
{
    size_t length = strlen(text);
    while (length > 0 && strchr(BLANKS, text[length - 1]))
        text[--length] = 0;
    return text + strspn(text, BLANKS);
}

void make_lower_case(char *text)
{
    for (; *text; text++)
        if (*text >= 'A' && *text <= 'Z')
            *text += 'a' - 'A';
}

void replace_character(char *text, char from, char to)
{
    while ((text = strchr(text, from)))
        *text++ = to;
}

static bool names_a_file(const option *o, const char *value)
{
    if (o->kind != AS_TEXT || !*value)
        return false;
    if (strcmp(o->name, "potential") == 0)
        return potential_is_file(value);
    if (strcmp(o->name, "start") == 0)
        return start_is_file(value);
    return strcmp(o->placeholder, "FILE") == 0 || strcmp(o->placeholder, "DIR") == 0;
}

bool takes_vector(const option *o)
{
    return o->kind == AS_SIDES || o->kind == AS_VECTOR;
}

static bool is_list(const option *o)
{
    return takes_vector(o) || o->repeats ||
           (o->kind == AS_TEXT && strcmp(o->placeholder, "LIST") == 0);
}

static shsd_status unquote(char **value, shsd_error *error)
{
    char *closing = strchr(*value + 1, **value);
    if (!closing)
        return FAIL(error, SHSD_BAD_INPUT, "the quote is not closed");
    const char *rest = trimmed(closing + 1);
    if (*rest && !strchr(";#", *rest))
        return FAIL(error, SHSD_BAD_INPUT,
                    "'%.40s' follows the closing quote; put one pair around the whole value", rest);
    *closing = 0;
    ++*value;
    return SHSD_OK;
}

/* A comment follows a blank, so a path may hold ; and #. In "10 ; 20 ; 30" there is none. */
static void cut_comment(const option *o, char *value)
{
    for (char *c = value; *c; c++) {
        if (!strchr(";#", *c) || (c > value && !strchr(BLANKS, c[-1])))
            continue;
        size_t numeric = strspn(c, "0123456789+-.,eEdD; \t");
        bool numbers = (!c[numeric] || c[numeric] == '#') && strcspn(c, "0123456789") < numeric;
        bool item = takes_species_list(o) && species_item_follows(c + 1);
        if (*c == '#' || !(item || (is_list(o) && numbers))) {
            *c = 0;
            return;
        }
    }
}

static const char *plain_value(const option *o, char *value)
{
    static const char *const answers[] = {"0", "1", "off", "on"};
    make_lower_case(value);
    value[strcspn(value, "#")] = 0;
    size_t length = strlen(value = trimmed(value));
    while (length > 0 && strchr("; \t", value[length - 1]))
        value[--length] = 0;
    if (is_list(o) && strchr(value, ';')) {
        if (takes_vector(o))
            replace_character(value, ',', '.');
        replace_character(value, ';', ',');
    }
    for (size_t k = 0; o->kind == AS_FLAG && k < sizeof answers / sizeof *answers; k++)
        if (strcmp(value, answers[k]) == 0)
            return k % 2 ? "true" : "false";
    return value;
}

/* Of what comes before a path that is written in the run file. */
static int folder_length(const char *file, const char *path)
{
    const char *slash = strrchr(file, '/');
    return slash && *path != '/' ? (int)(slash + 1 - file) : 0;
}

static shsd_status read_path(const option *o, void *owner, const char *value, const char *file,
                             shsd_error *error)
{
    char path[OPTION_TEXT + 1]; /* one too long, so that what is cut short is refused */
    snprintf(path, sizeof path, "%.*s%s", folder_length(file, value), file, value);
    return option_read(o, owner, path, error);
}

static shsd_status read_pair_paths(const option *o, void *owner, const char *value,
                                   const char *file, shsd_error *error)
{
    species_list list;
    TRY(species_list_read(OF_PAIR_POTENTIAL, value, &list, error));
    char text[OPTION_TEXT + 1] = "";
    for (const list_item *item = list.each; item < list.each + list.count; item++) {
        char shape[OPTION_TEXT];
        snprintf(shape, sizeof shape, "%.*s", item->length, item->text);
        size_t used = strlen(text);
        int folder = potential_is_file(shape) ? folder_length(file, shape) : 0;
        if (snprintf(text + used, sizeof text - used, "%s%s-%s:%.*s%s", used ? "," : "",
                     item->name[0], item->name[1], folder, file, shape) >= OPTION_TEXT)
            break;
    }
    return option_read(o, owner, text, error);
}

/* The names of species keep their capitals. */
static bool names_species(const option *o)
{
    return takes_species_list(o) || strcmp(o->name, "chain-sequence") == 0;
}

shsd_status run_value_read(const option *o, void *owner, char *text, const char *file,
                           shsd_error *error)
{
    char *value = trimmed(text);
    if (*value == '"' || *value == '\'') {
        TRY(unquote(&value, error));
    } else {
        cut_comment(o, value);
        value = trimmed(value);
    }
    if (strcmp(o->name, "pair-potential") == 0)
        return read_pair_paths(o, owner, value, file, error);
    if (o->repeats || names_species(o)) /* these are read later, part by part */
        return option_read(o, owner, value, error);
    char lower[OPTION_TEXT];
    snprintf(lower, sizeof lower, "%s", value);
    make_lower_case(lower);
    return names_a_file(o, lower) ? read_path(o, owner, value, file, error)
                                  : option_read(o, owner, plain_value(o, value), error);
}
