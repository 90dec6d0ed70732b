/* The commands, and which options each of them takes. */
#include <inttypes.h>
#include <string.h>

#include "cli/sweep/sweep.h"

const command *const commands[] = {
    &validate_command, &compare_command, &diff_command,   &run_command,   &analyze_command,
    &mc_command,       &theory_command,  &design_command, &bench_command, NULL,
};

static const option common_options[] = {
    {"json", FLAG(request, json), HELP(NULL, "print one JSON object instead of the table")},
    {"quiet", FLAG(request, quiet), HELP(NULL, "show no progress; warnings and errors remain")},
    {0},
};

static bool borrows(const command *c, const option *o)
{
    return !c->borrowed || is_listed(o->name, c->borrowed) || is_listed(o->name, "seed threads");
}

const option *command_option(const command *c, size_t index, bool *simulated)
{
    const option *const tables[] = {simulation_options, c->options, common_options};
    for (size_t t = 0; t < sizeof tables / sizeof tables[0]; t++) {
        *simulated = tables[t] == simulation_options;
        for (const option *o = tables[t]; o && o->name; o++)
            if ((!*simulated || borrows(c, o)) && index-- == 0)
                return o;
    }
    return NULL;
}

static const char *with_option(arena *a, const char *words, const option *o, char *value)
{
    if (o->kind == AS_FLAG)
        return strcmp(value, "true") == 0 ? arena_format(a, "%s --%s", words, o->name) : words;
    for (char *line = NULL, *rest = NULL; (line = strtok_r(value, "\n", &rest)); value = NULL) {
        char word[4 * OPTION_TEXT] = "";
        append_quoted(word, sizeof word, line);
        words = arena_format(a, "%s --%s %s", words, o->name, word);
    }
    return words;
}

const char *given_options(request *r)
{
    const char *words = "";
    for (const option *o = r->command->options; o->name; o++)
        if (was_given(r, o->name) && !is_listed(o->name, "out checkpoint-every"))
            words = with_option(
                &r->memory, words, o, (option_text[]) { option_value(o, r) } -> text);
    return words + (*words == ' ');
}

const char *repeating_command(request *r, const char *more)
{
    shsd_options essential = r->simulation;
    essential.seed = essential.threads = 0;
    essential.simd = SIMD_AUTO;
    char options[OPTIONS_DESCRIPTION];
    options_describe(&essential, options, sizeof options);

    const char *line = arena_format(&r->memory, "shsd %s", r->command->name);
    for (size_t w = 0; w < r->word_count; w++) {
        char word[4 * OPTION_TEXT] = "";
        append_quoted(word, sizeof word, r->words[w]);
        line = arena_format(&r->memory, "%s %s", line, word);
    }
    line = arena_format(&r->memory, "%s%s%s%s%s", line, *options ? " " : "", options,
                        *more ? " " : "", more);
    return is_varied(r, "seed")
               ? line
               : arena_format(&r->memory, "%s --seed %" PRIu64, line, r->simulation.seed);
}
