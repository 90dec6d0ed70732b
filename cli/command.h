/* A command of the program, and the request that it is given. A new command is one file, and one
 * line in commands.c. A new option of a command is a field here and a line in its table. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stdio.h>

#include "base/status.h"
#include "cli/bench/request.h"
#include "config/options.h"
#include "shsd.h"
#include "validate/jobs/suite.h"
#include "validate/verify/memory.h"

typedef struct command command;

/* What a request has that is one state of a sweep. It then prints nothing. */
typedef struct sweep_member {
    struct json_t *object; /* that it would have printed */
    void (*on_progress)(struct sweep_member *member, double share);
} sweep_member;

typedef struct {
    const command *command;
    const char **words; /* the arguments that are not options */
    size_t word_count;
    const char **given; /* the names of the options that were given */
    size_t given_count;
    shsd_options simulation; /* with the seed and the threads, whatever the command */

    bool json, quiet;
    double time;          /* 0 if it was not given */
    double warmup;        /* NaN if it was not given */
    uint64_t sweeps;      /* 0 if it was not given */
    uint64_t warm_sweeps; /* NOT_GIVEN if it was not */
    char out[OPTION_TEXT];
    char trajectory[OPTION_TEXT], checkpoint[OPTION_TEXT], resume[OPTION_TEXT];
    double trajectory_every, checkpoint_every; /* 0 if they were not given */
    char frames[OPTION_TEXT];
    uint64_t skip;
    char precision[OPTION_TEXT]; /* "KEY=X%" */
    bool extrapolate;
    char vary[OPTION_TEXT]; /* a line for each time that it was given */
    const char *vary_file;  /* the run file that gave it, or NULL */
    tier tier;
    bool list;
    double sound_speed, viscosity; /* 0 if they were not given */
    bench_request bench;

    sweep_member *member; /* or NULL */
    const char **notes;
    size_t note_count;
    bool check_failed; /* the command sets it, for exit status 1 */
    arena memory;      /* lasts until the program ends */
} request;

#define NOT_GIVEN UINT64_MAX

struct command {
    const char *name, *purpose;
    const char *usage, *example; /* both without "shsd NAME" */
    bool takes_words;
    const char *borrowed;  /* names from simulation_options, with blanks between; NULL for all */
    const option *options; /* its own, which are fields of the request; may be NULL */
    const option
        *reworded; /* the name and help of any borrowed one that means something else here */
    shsd_status (*execute)(request *r, shsd_error *error);
};

extern const command validate_command, compare_command, run_command, mc_command, theory_command;
extern const command analyze_command, design_command, diff_command, bench_command;
extern const command *const commands[]; /* ended by NULL */

/* The options that a command takes in turn, and NULL after the last. *simulated tells whether it
 * is a field of request.simulation, and not of the request itself. */
const option *command_option(const command *c, size_t index, bool *simulated);

/* Reads what follows the command's name. `arguments` ends with NULL. */
shsd_status read_arguments(request *r, char *const *arguments, shsd_error *error);

/* Adds the options of a run file, but for those that the command line has overridden. */
shsd_status read_run_file(request *r, const char *path, shsd_error *error);

bool was_given(const request *r, const char *name);

/* A command line that gives the same results; `more` is the command's own options. */
const char *repeating_command(request *r, const char *more);

/* The command's own options that were given and bear on its results, as words for a shell. */
const char *given_options(request *r);

void print_overview(FILE *out);
void print_help(const command *c, FILE *out);

/* "shsd: ..." as one line of standard error. */
void tell(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* A warning now, which is also kept for the "notes" of the JSON. */
void add_note(request *r, const char *text);

#endif
