/* Running this program as a user would, and judging what it prints. See docs/cases.md. */
#ifndef SAMPLERS_PROGRAM_H
#define SAMPLERS_PROGRAM_H

#include <jansson.h>

#include "validate/verify/check.h"

enum { MOST_INPUT_FILES = 3 };

typedef struct {
    const char *name, *text;
} input_file;

/* Works the same results out in another way, and adds them to `results` in the program's own form.
 * It is a part of the experiment, and runs while the program's working folder still exists. */
typedef shsd_status plain_route(const void *plan, uint64_t seed, const char *folder,
                                json_t *results, shsd_error *error);

typedef struct {
    /* For a shell, after "shsd". The seed and --json are added, and one thread unless they say. */
    const char *words;
    double seconds;                     /* an estimate */
    input_file files[MOST_INPUT_FILES]; /* are written in its working folder */
    const char *before; /* a command to run first, without --json; it prints to before.txt */
    plain_route *plain;
    const void *plan; /* from scratch() */
} invocation;

/* The two objects are NULL in the rehearsal. */
typedef struct {
    const char *command, *label;
    const json_t *printed, *plain;
} printout;

/* The label tells this run from the case's others, in the names of checks. */
printout run_program(vcase *c, const char *label, invocation how);

/* A key may go on into an array or an object: "box.1", "from_force.energy". A measured value has
 * the error that was printed. What is missing is NaN, or an empty curve, and so fails its check. */
trace printed(vcase *c, const printout *p, const char *key);
curve printed_curve(vcase *c, const printout *p, const char *key);
trace plain_result(vcase *c, const printout *p, const char *key);
curve plain_curve(vcase *c, const printout *p, const char *key);

/* The name for a check that judges a command's key. tests/harness/test_keys.c looks for these. */
const char *key_check(vcase *c, const char *command, const char *key, const char *label);

void expect_key(vcase *c, const printout *p, const char *key, trace expected, criterion rule);

#endif
