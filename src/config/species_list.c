#include "config/species_list.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/status.h"
#include "io/number.h"
#include "io/spelling.h"

static const char LETTERS[] = SPECIES_LETTERS;
static const char BLANKS[] = " \t", BETWEEN_ITEMS[] = " \t,;";

/* Words that end other keys, as in velocity_x, so that a species of that name could repeat one. */
static const char RESERVED[] = "x y z xx yy zz xy xz yz error value reliable kinetic lag";

static const double ROUNDED_SHARES = 0.005; /* as in six times 0.167 */

static const struct list_form {
    const char *option, *example;
    bool pairs;
    double least, most;
} forms[] = {
    [OF_SHARES] = {"species", "A:0.3,B:0.7", false, 0, 2e9},
    [OF_MASSES] = {"masses", "A:1,B:4", false, LIGHTEST_SPECIES, HEAVIEST_SPECIES},
    [OF_PAIR_CHI] = {"pair-chi", "A-B:1.5,B-B:0.7", true, 0, INFINITY},
    [OF_PAIR_RANGE] = {"pair-range", "A-B:1.2", true, 0.01, 100},
    [OF_PAIR_POTENTIAL] = {"pair-potential", "A-B:FILE,B-B:quadratic", true, 0, 0},
};

/* ---- Names ---- */

/* Names end the keys of results and the names of files, so they are letters and digits alone. */
static shsd_status check_species_name(const char *name, size_t length, shsd_error *error)
{
    if (length == 0 || length >= SPECIES_NAME || strspn(name, LETTERS) < length)
        return FAIL(error, SHSD_BAD_INPUT,
                    "a species' name must be 1 to %d letters from A to Z or digits, such as A or "
                    "water, not '%.*s'",
                    SPECIES_NAME - 1, (int)(length < 64 ? length : 64), name);
    char word[SPECIES_NAME];
    snprintf(word, sizeof word, "%.*s", (int)length, name);
    if (is_listed(word, RESERVED))
        return FAIL(error, SHSD_BAD_INPUT,
                    "a species cannot be named '%s', which ends other results' keys: write %c%s",
                    word, *word - 'a' + 'A', word + 1);
    return SHSD_OK;
}

unsigned species_named(const species_set *s, const char *name)
{
    unsigned a = 0;
    while (a < s->count && strcmp(s->name[a], name) != 0)
        a++;
    return a;
}

shsd_status species_find(const species_set *s, const char *option_name, const char *name,
                         unsigned *found, shsd_error *error)
{
    if ((*found = species_named(s, name)) < s->count)
        return SHSD_OK;
    if (s->count == 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s names %s, but the fluid has no species: add --species, as in --species "
                    "A:0.3,B:0.7",
                    option_name, name);
    spelling near = {.word = name};
    for (size_t a = 0; a < s->count; a++)
        spelling_consider(&near, s->name[a]);
    char place[32];
    snprintf(place, sizeof place, "--%s", option_name);
    spelling_refuse(&near, place, "species", error);
    return SHSD_BAD_INPUT;
}

/* Some file systems would take the curves of "a" and "A" for one file. */
shsd_status species_add(species_set *s, const char *name, shsd_error *error)
{
    TRY(check_species_name(name, strlen(name), error));
    for (size_t a = 0; a < s->count; a++)
        if (strcasecmp(s->name[a], name) == 0)
            return FAIL(error, SHSD_BAD_INPUT,
                        "the species %s and %s must differ by more than the case of a letter",
                        s->name[a], name);
    if (s->count == MOST_SPECIES)
        return FAIL(error, SHSD_BAD_INPUT, "there can be at most %d species", MOST_SPECIES);
    snprintf(s->name[s->count], SPECIES_NAME, "%s", name);
    s->mass[s->count++] = 1;
    return SHSD_OK;
}

/* ---- Items ---- */

static const char *past(const char *at, const char *characters)
{
    return at + strspn(at, characters);
}

static const char *trimmed_end(const char *start, const char *end, const char *characters)
{
    while (end > start && strchr(characters, end[-1]))
        end--;
    return end;
}

/* A file's name may hold blanks, commas and a colon, so only a sound pair ends it. */
static bool at_key(list_kind kind, const char *at)
{
    const char *dash = past(past(at, LETTERS), BLANKS);
    const char *end = *dash == '-' ? past(past(past(dash + 1, BLANKS), LETTERS), BLANKS) : "";
    if (dash > at && (*end == ':' || *end == '='))
        return true;
    end = past(at + strcspn(at, " \t,;:="), BLANKS);
    return kind != OF_PAIR_POTENTIAL && (*end == ':' || *end == '=');
}

bool species_item_follows(const char *text)
{
    return at_key(OF_MASSES, past(text, BLANKS));
}

/* A value runs up to the next key, so a comma within it is a decimal one. */
static const char *next_key(list_kind kind, const char *at)
{
    while (*at) {
        at = past(at + strcspn(at, BETWEEN_ITEMS), BETWEEN_ITEMS);
        if (*at && at_key(kind, at))
            break;
    }
    return at;
}

static shsd_status take_name(const char *start, const char *end, char name[SPECIES_NAME],
                             shsd_error *error)
{
    start = past(start, BLANKS);
    size_t length = start < end ? (size_t)(trimmed_end(start, end, BLANKS) - start) : 0;
    TRY(check_species_name(start, length, error));
    snprintf(name, SPECIES_NAME, "%.*s", (int)length, start);
    return SHSD_OK;
}

static shsd_status take_key(const struct list_form *form, const char *start, const char *end,
                            list_item *item, shsd_error *error)
{
    const char *dash = form->pairs ? memchr(start, '-', (size_t)(end - start)) : end;
    if (!dash)
        return FAIL(error, SHSD_BAD_INPUT, "'%.*s' is no pair: join two names with a dash",
                    (int)fmin((double)(end - start), 64), start);
    TRY(take_name(start, dash, item->name[0], error));
    return form->pairs ? take_name(dash + 1, end, item->name[1], error) : SHSD_OK;
}

static bool is_per_cent(const list_item *item)
{
    return item->length > 0 && item->text[item->length - 1] == '%';
}

static shsd_status take_number(list_kind kind, list_item *item, shsd_error *error)
{
    const struct list_form *form = &forms[kind];
    const char *end = item->text + item->length - (kind == OF_SHARES && is_per_cent(item));
    char text[OPTION_TEXT];
    snprintf(text, sizeof text, "%.*s", (int)(trimmed_end(item->text, end, BLANKS) - item->text),
             item->text);
    if (comma_may_mark_thousands(text))
        return FAIL(error, SHSD_BAD_INPUT,
                    "%s is ambiguous: write decimals with a point, thousands with no comma", text);
    if (!parse_number_with_comma(text, &item->value) || item->value < form->least ||
        item->value > form->most)
        return FAIL(error, SHSD_BAD_INPUT, "%s%s%s must have one number from %g to %g, not '%.64s'",
                    item->name[0], form->pairs ? "-" : "", item->name[1], form->least, form->most,
                    text);
    item->value += 0.0; /* which drops the sign of -0 */
    return SHSD_OK;
}

static shsd_status take_item(list_kind kind, const char **at, list_item *item, shsd_error *error)
{
    const char *colon = *at + strcspn(*at, ":=,;");
    TRY(take_key(&forms[kind], *at, colon, item, error));
    item->text = *colon == ':' || *colon == '=' ? past(colon + 1, BLANKS) : "";
    *at = next_key(kind, item->text);
    item->length = (int)(trimmed_end(item->text, *at, BETWEEN_ITEMS) - item->text);
    if (item->length == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%s%s%s has no value", item->name[0],
                    forms[kind].pairs ? "-" : "", item->name[1]);
    return kind == OF_PAIR_POTENTIAL ? SHSD_OK : take_number(kind, item, error);
}

static shsd_status take_bare_name(const char **at, list_item *item, shsd_error *error)
{
    const char *start = *at, *end = start + strcspn(start, BETWEEN_ITEMS);
    *at = past(end, BETWEEN_ITEMS);
    item->value = 1;
    return take_name(start, end, item->name[0], error);
}

/* ---- Lists ---- */

static bool have_same_key(const list_item *a, const list_item *b)
{
    for (int swapped = 0; swapped < 2; swapped++)
        if (strcmp(a->name[0], b->name[swapped]) == 0 && strcmp(a->name[1], b->name[!swapped]) == 0)
            return true;
    return false;
}

static shsd_status add_item(const struct list_form *form, species_list *list, const list_item *item,
                            shsd_error *error)
{
    for (size_t k = 0; k < list->count; k++)
        if (have_same_key(&list->each[k], item))
            return FAIL(error, SHSD_BAD_INPUT, "%s%s%s is given twice; give it once", item->name[0],
                        form->pairs ? "-" : "", item->name[1]);
    if (list->count == (form->pairs ? MOST_PAIRS : MOST_SPECIES))
        return FAIL(error, SHSD_BAD_INPUT, "there can be at most %d species", MOST_SPECIES);
    list->each[list->count++] = *item;
    return SHSD_OK;
}

/* Fractions that miss 1 are more likely a slip than a ratio. */
static shsd_status normalise_shares(species_list *list, shsd_error *error)
{
    double sum = 0;
    size_t per_cents = 0, whole = 0;
    for (const list_item *item = list->each; item < list->each + list->count; item++) {
        sum += item->value;
        per_cents += is_per_cent(item);
        whole += item->value == floor(item->value) && !is_per_cent(item);
    }
    if (per_cents > 0 && per_cents < list->count)
        return FAIL(error, SHSD_BAD_INPUT, "give all of the shares in per cent, or none");
    if (whole < list->count && fabs(sum / (per_cents ? 100 : 1) - 1) > ROUNDED_SHARES)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the shares add up to %g%s; they must make %s, or be whole numbers in the "
                    "right ratio",
                    sum, per_cents ? "%" : "", per_cents ? "100%" : "1");
    for (size_t k = 0; sum > 0 && k < list->count; k++)
        list->each[k].value /= sum;
    return SHSD_OK;
}

static shsd_status read_items(list_kind kind, const char *text, species_list *list,
                              shsd_error *error)
{
    for (const char *at = past(text, BETWEEN_ITEMS); *at;) {
        list_item item = {.text = ""};
        TRY(list->bare ? take_bare_name(&at, &item, error) : take_item(kind, &at, &item, error));
        TRY(add_item(&forms[kind], list, &item, error));
    }
    if (*text && list->count == 0)
        return FAIL(error, SHSD_BAD_INPUT, "the list is empty");
    return kind == OF_SHARES ? normalise_shares(list, error) : SHSD_OK;
}

shsd_status species_list_read(list_kind kind, const char *text, species_list *list,
                              shsd_error *error)
{
    const struct list_form *form = &forms[kind];
    list->option = form->option;
    list->bare = kind == OF_SHARES && !strpbrk(text, ":=");
    list->count = 0;
    shsd_error cause;
    if (read_items(kind, text, list, &cause) == SHSD_OK)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT, "--%s: %s. An example is --%s %s", form->option,
                cause.message, form->option, form->example);
}

static shsd_status check_list(list_kind kind, const char *text, shsd_error *error)
{
    species_list list;
    return species_list_read(kind, text, &list, error);
}

shsd_status check_species_list(const char *text, shsd_error *error)
{
    return check_list(OF_SHARES, text, error);
}

shsd_status check_mass_list(const char *text, shsd_error *error)
{
    return check_list(OF_MASSES, text, error);
}

shsd_status check_pair_chi_list(const char *text, shsd_error *error)
{
    return check_list(OF_PAIR_CHI, text, error);
}

shsd_status check_pair_range_list(const char *text, shsd_error *error)
{
    return check_list(OF_PAIR_RANGE, text, error);
}

shsd_status check_pair_potential_list(const char *text, shsd_error *error)
{
    return check_list(OF_PAIR_POTENTIAL, text, error);
}

list_kind species_list_kind(const option *o)
{
    list_kind kind = OF_SHARES;
    while (kind < OF_PAIR_POTENTIAL && strcmp(o->name, forms[kind].option) != 0)
        kind++;
    return kind;
}

bool takes_species_list(const option *o)
{
    return strcmp(o->name, forms[species_list_kind(o)].option) == 0;
}
