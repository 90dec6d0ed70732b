/* --vary: a command at every combination of the values of up to three options. Each combination is
 * a state. See docs/studies.md. */
#ifndef CLI_SWEEP_SWEEP_H
#define CLI_SWEEP_SWEEP_H

#include <jansson.h>

#include "cli/command.h"

#define VARY_OPTION                                                                                \
    {                                                                                              \
        "vary", TEXT(request, vary),                                                               \
            .repeats = true,                                                                       \
            HELP("NAME=V1,V2,...", "take each of these values of an option; may be given up to "   \
                                   "three times, for every combination")                           \
    }

/* For a command that writes files only in a sweep. */
#define SWEEP_OUT_OPTION                                                                           \
    {                                                                                              \
        "out", TEXT(request, out), HELP("DIR", "with --vary, a folder for sweep.csv and plots")    \
    }

enum { MOST_AXES = 3 };

typedef struct {
    const option *option;
    bool simulated;      /* see command_option() */
    const char *key;     /* its name in JSON and CSV */
    const char **values; /* as option_value() writes them */
    size_t count, stride;
    double *x;     /* the values in a plot: themselves, one component, or else 1, 2, ... */
    int component; /* of a vector or list, that `x` holds; -1 if `x` only numbers the values */
} sweep_axis;

/* The first axis changes most slowly. All its memory is the request's. */
typedef struct {
    request *request;
    sweep_axis axes[MOST_AXES];
    size_t axis_count, state_count;
} sweep;

/* What a command adds to the running of its states. Either may be NULL. */
typedef struct {
    /* Refuses a state quickly, before any is run. */
    shsd_status (*check)(request *state, shsd_error *error);

    /* With --out: gives the state a folder for its results, and a file for its unfinished work. */
    shsd_status (*give_files)(request *state, const char *folder, const char *checkpoint_path,
                              shsd_error *error);
} sweep_hooks;

/* ---- states.c ---- */

/* Whether --vary names this option. */
bool is_varied(const request *r, const char *name);

/* Reads --vary. `fixed` lists the command's options that cannot vary, beyond those that never do.
 */
shsd_status sweep_open(sweep *s, request *r, const char *fixed, shsd_error *error);

static inline size_t sweep_place(const sweep_axis *axis, size_t state)
{
    return state / axis->stride % axis->count;
}

/* As --vary takes it: a vector has colons. */
const char *sweep_value_text(arena *a, const sweep_axis *axis, size_t place);

/* The request as if for that state alone, with no team and no --out. Release its memory. */
request sweep_state(const sweep *s, size_t state);

/* "phi = 0.5, chi = 1", from that axis on. */
const char *sweep_label(arena *a, const sweep *s, size_t state, size_t first_axis);

/* Of a plot against the first name. */
plot_axis sweep_x_axis(arena *a, const sweep *s);

/* A new object: the state's `varied` values, and then the keys of `results`, which it releases. */
json_t *sweep_state_json(const sweep *s, size_t state, json_t *results);

/* Puts the state before the message of a failure. */
shsd_status sweep_blame(const sweep *s, size_t state, shsd_status status, shsd_error *error);

/* ---- work.c ---- */

/* Collective: runs the states, and gives the leader their objects in *states. A state that could
 * not finish has an `error`. After bad input or a signal there is no array. */
shsd_status sweep_work(const sweep *s, const sweep_hooks *hooks, json_t **states,
                       shsd_error *error);

/* Removes what was kept in --out to go on from. */
void sweep_discard_work(const sweep *s);

/* ---- table.c ---- */

/* A key that has a number, an estimate or a text in some state. */
typedef struct {
    const char *key;
    bool measured;
    bool result; /* a number that is measured or predicted, and is not the same in all states */
} sweep_column;

sweep_column *sweep_columns(arena *a, const sweep *s, json_t *states, size_t *count);

/* NaN if the state has no such number. */
shsd_estimate sweep_estimate(const json_t *state, const char *key);

void sweep_print_table(const sweep *s, json_t *states);

/* sweep.csv, and the object as summary.json. */
shsd_status sweep_write(const sweep *s, json_t *object, const char *folder, shsd_error *error);

/* ---- plots.c ---- */

shsd_status sweep_plot(const sweep *s, json_t *states, const char *caption, shsd_error *error);

/* ---- sweep.c ---- */

/* Collective: the whole of a command whose states each print a summary. `hooks` may be NULL. */
shsd_status sweep_execute(request *r, const sweep_hooks *hooks, shsd_error *error);

/* The sweep if there is one, or else `single`, which writes no files. */
shsd_status sweep_or(shsd_status (*single)(request *, shsd_error *), request *r, shsd_error *error);

#endif
