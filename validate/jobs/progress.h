/* A line that says how far the simulations are, and how long the rest will take. */
#ifndef JOBS_PROGRESS_H
#define JOBS_PROGRESS_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *out;     /* NULL shows nothing */
    bool terminal; /* one line is rewritten there; a log gets a new one now and then */
    size_t jobs, jobs_done;
    double work, work_done; /* in estimated seconds on one core */
    double began, last_shown;
} progress;

progress progress_begin(FILE *out, size_t jobs, double work, double wall_seconds);
void progress_advance(progress *p, double work);
void progress_end(const progress *p);

#endif
