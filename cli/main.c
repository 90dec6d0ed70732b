/* The shsd program. See docs/commands.md. */
#include <errno.h>
#include <gsl/gsl_errno.h>
#include <math.h>
#include <signal.h>
#include <string.h>

#include "cli/command.h"
#include "cli/launcher.h"
#include "cli/ranks.h"
#include "io/spelling.h"
#include "validate/verify/report/text.h"

enum { EXIT_DONE, EXIT_CHECK_FAILED, EXIT_BAD_INPUT, EXIT_UNFINISHED };

static bool prints = true; /* of several ranks, only one prints */

void tell(const char *format, ...)
{
    if (!prints)
        return;
    arena a = {0};
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "shsd: %s\n", as_line(&a, arena_vformat(&a, format, arguments)));
    va_end(arguments);
    arena_release(&a);
}

void add_note(request *r, const char *text)
{
    if (!r->member)
        tell("warning: %s", text);
    *APPEND(&r->memory, r->notes, r->note_count) = arena_format(&r->memory, "%s", text);
}

static bool contains(char *const *arguments, const char *word)
{
    for (; *arguments; arguments++)
        if (strcmp(*arguments, word) == 0)
            return true;
    return false;
}

static shsd_status find_command(const char *name, const command **found, shsd_error *error)
{
    spelling s = {.word = name};
    for (const command *const *c = commands; *c; c++) {
        *found = *c;
        if (strcmp((*c)->name, name) == 0)
            return SHSD_OK;
        spelling_consider(&s, (*c)->name);
    }
    if (*name == '-') {
        spelling_consider(&s, "--help");
        spelling_consider(&s, "--version");
    }
    if (*name == '-' && !s.nearest)
        return FAIL(error, SHSD_BAD_INPUT, "a command comes before '%.64s': one of %s", name,
                    s.choices);
    return spelling_refuse(&s, NULL, "command", error);
}

/* There is at least one argument. Help comes first, since the rest of the line may well be wrong.
 */
static shsd_status dispatch(request *r, char *const *arguments, shsd_error *error)
{
    bool help_first = strcmp(arguments[0], "help") == 0;
    bool help = help_first || contains(arguments, "--help") || contains(arguments, "-h");
    const char *name = arguments[help_first];
    if (!help && contains(arguments, "--version")) {
        printf("shsd %s\n", shsd_version());
        return SHSD_OK;
    }
    if (help && (!name || *name == '-')) {
        print_overview(stdout);
        return SHSD_OK;
    }
    TRY(find_command(name, &r->command, error));
    if (help) {
        print_help(r->command, stdout);
        return SHSD_OK;
    }
    TRY(read_arguments(r, arguments + 1, error));
    warn_of_separate_ranks(r->simulation.team);
    return r->command->execute(r, error);
}

static shsd_status join_and_dispatch(request *r, char *const *arguments, shsd_error *error)
{
    TRY(ranks_join(&r->simulation.team, error));
    prints = team_leads(r->simulation.team);
    if (!prints && !freopen("/dev/null", "w", stdout))
        return FAIL(error, SHSD_IO_ERROR, "cannot open /dev/null: %s", strerror(errno));
    TRY(dispatch(r, arguments, error));
    if (fflush(stdout) != 0 || ferror(stdout))
        return FAIL(error, SHSD_IO_ERROR, "cannot write to standard output: %s", strerror(errno));
    return SHSD_OK;
}

static int exit_status_of(shsd_status status, const request *r)
{
    if (status == SHSD_OK)
        return r->check_failed ? EXIT_CHECK_FAILED : EXIT_DONE;
    return status == SHSD_BAD_INPUT ? EXIT_BAD_INPUT : EXIT_UNFINISHED;
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        print_overview(stderr);
        return EXIT_BAD_INPUT;
    }
    gsl_set_error_handler_off();
    signal(SIGPIPE, SIG_IGN); /* so that a failed write is an error with a message */
    signal(SIGXFSZ, SIG_IGN);

    request r = {.simulation = options_unset(), .warmup = NAN, .warm_sweeps = NOT_GIVEN};
    shsd_error error = {""};
    shsd_status status = ranks_conclude(join_and_dispatch(&r, argv + 1, &error), &error, &prints);
    arena_release(&r.memory);
    if (status != SHSD_OK)
        tell("%s", error.message);
    ranks_leave(exit_status_of(status, &r));
    return exit_status_of(status, &r);
}
