/* A line that says how much of some work is done, and how long the rest will take. */
#ifndef JOBS_PROGRESS_H
#define JOBS_PROGRESS_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *out;
    bool terminal;
    double done_before, total; /* in any unit of work */
    double began, next_shown;  /* by seconds_now() */
} progress;

/* On a terminal one line is rewritten. Any other stream gets a new line now and then if `in_logs`,
 * and otherwise nothing; nor does NULL. `done_before` is the work of an earlier process. */
progress progress_begin(FILE *out, double done_before, double total, bool in_logs);

/* "LABEL: 37% done, about 12 min left", if a line is due. `done` includes `done_before`. */
void progress_show(progress *p, double done, const char *label);

/* Erases the line. */
void progress_end(const progress *p);

#endif
