/* From a command line and a run file to a request. Whatever would be ignored is refused. */
#include <string.h>
#include <unistd.h>

#include "cli/sweep/sweep.h"
#include "config/run_file.h"
#include "io/spelling.h"

typedef struct {
    request *request;
    char *const *next;
} reader;

static const option *find_option(const command *c, const char *name, bool *simulated)
{
    const option *o = NULL;
    for (size_t k = 0; (o = command_option(c, k, simulated)); k++)
        if (strcmp(o->name, name) == 0)
            break;
    return o;
}

/* `run` if it has it, since the others borrow from that; NULL if none has. */
static const command *command_with_option(const char *name)
{
    if (find_option(&run_command, name, &(bool){false}))
        return &run_command;
    const command *const *c = commands;
    while (*c && !find_option(*c, name, &(bool){false}))
        c++;
    return *c;
}

static shsd_status refuse_unknown(const command *c, const char *word, const char *name,
                                  shsd_error *error)
{
    bool simulated = false;
    const command *other = find_option(c, name, &simulated) ? NULL : command_with_option(name);
    if (other)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s is an option of 'shsd %s', not of 'shsd %s'; see 'shsd %s --help'", name,
                    other->name, c->name, c->name);

    spelling s = {.word = name};
    const option *o = NULL;
    for (size_t k = 0; (o = command_option(c, k, &simulated)); k++)
        spelling_consider(&s, o->name);
    spelling_consider(&s, "help");
    spelling_consider(&s, "version");
    if (s.nearest)
        return FAIL(error, SHSD_BAD_INPUT, "unknown option '%.64s'; did you mean --%s?", word,
                    s.nearest);
    return FAIL(error, SHSD_BAD_INPUT, "unknown option '%.64s'; 'shsd %s --help' lists them", word,
                c->name);
}

bool was_given(const request *r, const char *name)
{
    for (size_t k = 0; k < r->given_count; k++)
        if (strcmp(r->given[k], name) == 0)
            return true;
    return false;
}

static void note_decimal_comma(request *r, const option *o, const void *owner)
{
    shsd_error note;
    explain_decimal_comma(o, owner, &note);
    add_note(r, note.message);
}

static shsd_status give(request *r, const option *o, bool simulated, const char *value,
                        shsd_error *error)
{
    if (was_given(r, o->name) && !o->repeats)
        return FAIL(error, SHSD_BAD_INPUT, "--%s is given twice; give it once", o->name);
    *APPEND(&r->memory, r->given, r->given_count) = o->name;
    void *owner = simulated ? (void *)&r->simulation : r;
    TRY(option_read(o, owner, value, error));
    if (has_decimal_comma(o, value))
        note_decimal_comma(r, o, owner);
    return SHSD_OK;
}

static bool has_two_dashes(const char *word)
{
    return strncmp(word, "--", 2) == 0;
}

/* `attached` is NULL, or the "=value" that ended the option's own word. */
static shsd_status take_value(reader *in, const option *o, const char *attached, const char **value,
                              shsd_error *error)
{
    if (attached)
        *value = attached + 1;
    else if (o->kind == AS_FLAG)
        *value = "true";
    else if (*in->next && !has_two_dashes(*in->next))
        *value = *in->next++;
    else
        return FAIL(error, SHSD_BAD_INPUT, "--%s needs a value. --%s %s: %s", o->name, o->name,
                    o->placeholder, o->help);
    return SHSD_OK;
}

static shsd_status read_option(reader *in, const char *word, shsd_error *error)
{
    request *r = in->request;
    const char *start = word + (has_two_dashes(word) ? 2 : 1), *value = NULL;
    const char *name = arena_format(&r->memory, "%.*s", (int)strcspn(start, "="), start);
    bool simulated = false;
    const option *o = find_option(r->command, name, &simulated);
    if (!o || !has_two_dashes(word))
        return refuse_unknown(r->command, word, name, error);
    TRY(take_value(in, o, strchr(word, '='), &value, error));
    return give(r, o, simulated, value, error);
}

/* After the options, a word that names no run file is likelier a piece of some value. */
static bool is_stray(const request *r, const char *word)
{
    return r->given_count > 0 && !strstr(word, ".ini") && access(word, F_OK) != 0;
}

shsd_status read_arguments(request *r, char *const *arguments, shsd_error *error)
{
    reader in = {.request = r, .next = arguments};
    while (*in.next) {
        const char *word = *in.next++;
        if (word[0] == '-')
            TRY(read_option(&in, word, error));
        else if (r->command->takes_words && !(r->command == &run_command && is_stray(r, word)))
            *APPEND(&r->memory, r->words, r->word_count) = word;
        else
            return FAIL(error, SHSD_BAD_INPUT,
                        "'%.64s' belongs to no option. Each takes one value, and a list has commas "
                        "and no blanks, as in: shsd %s %s",
                        word, r->command->name, r->command->example);
    }
    return SHSD_OK;
}

static bool is_set(const request *r, const char *name)
{
    return was_given(r, name) || is_varied(r, name);
}

/* Either of two alternative options on the command line overrides both in the file. */
static bool is_overridden(const request *command_line, const char *name)
{
    static const char *const alternatives[] = {"phi", "density",      "particles",
                                               "box", "chain-length", "chain-sequence"};
    for (size_t k = 0; k < sizeof alternatives / sizeof *alternatives; k++)
        if (strcmp(alternatives[k], name) == 0 && is_set(command_line, alternatives[k ^ 1]))
            return true;
    return is_set(command_line, name);
}

shsd_status read_run_file(request *r, const char *path, shsd_error *error)
{
    request command_line = *r, file = {0};
    run_setting *settings = NULL;
    size_t count = 0;
    bool simulated = false;
    for (const option *o = NULL; (o = command_option(r->command, count, &simulated));)
        *APPEND(&r->memory, settings, count) =
            (run_setting){o, simulated ? (void *)&file.simulation : &file, .line = 0};
    TRY(run_file_read(path, settings, count, error));
    for (size_t k = 0; k < count; k++) {
        const option *o = command_option(r->command, k, &simulated);
        if (!settings[k].line || is_overridden(&command_line, o->name))
            continue;
        TRY(give(r, o, simulated, option_value(o, settings[k].owner).text, error));
        if (strcmp(o->name, "vary") == 0)
            r->vary_file = path;
        if (settings[k].decimal_comma)
            note_decimal_comma(r, o, settings[k].owner);
    }
    return SHSD_OK;
}
