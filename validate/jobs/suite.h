/* Running validation cases: what the program asks of the harness. */
#ifndef JOBS_SUITE_H
#define JOBS_SUITE_H

#include <stdio.h>

#include "base/team.h"
#include "validate/verify/report/record.h"

typedef struct {
    tier tier;
    uint64_t seed;
    int threads;         /* 0 for all the cores */
    FILE *progress;      /* NULL for none */
    const char *command; /* that repeats this run, for the report */
    const team *team;    /* that shares the simulations; each runs alone on one of its ranks */
    void (*tell)(const char *format, ...)
        __attribute__((format(printf, 1, 2))); /* warnings; or NULL */

    const char *title, *version;       /* for the report */
    size_t suite_size;                 /* these two are handed to each case: see vcase */
    const void *subject;               /* must outlive the suite */
    const void *const *subjects;       /* or one for each case, in its place */
    const struct commit_stamp *commit; /* of the program; or NULL */

    /* What results depend on that the keys of experiments do not spell out: bytes that outlive the
     * suite, and a file, if there is one of that name, that must not change. Either may be NULL. */
    const void *input;
    size_t input_size;
    const char *input_file;
} suite_settings;

typedef struct suite suite;
struct case_type;

/* Planning finds the simulations that the cases need, and refuses bad input. It runs none.
 * Free the suite whether or not it succeeds. */
shsd_status suite_plan(const suite_settings *settings, const struct case_type *const *cases,
                       size_t count, suite **planned, shsd_error *error);

/* Belongs to the suite. After planning, its cases have their names, claims and estimated seconds,
 * and the names of their checks and plots; wall_seconds is then the estimate for the whole run.
 * After running, it has all but the part on the paper. */
const report_record *suite_report(const suite *s);

/* Collective, but only the leader's report is filled in. Each simulation that ends is kept in
 * `folder`, unless that is NULL, and one that this build has kept there before is not run again. */
shsd_status suite_run(suite *s, const char *folder, shsd_error *error);

/* Removes what it kept, once the report is safe. Returns whether other runs' work is left there. */
bool suite_discard_work(suite *s);

/* Whether nothing failed or was inconclusive. Every rank knows. */
bool suite_passed(const suite *s);

void suite_free(suite *s);

#endif
