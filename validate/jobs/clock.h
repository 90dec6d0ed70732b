/* The clocks that work is timed by, in seconds from some fixed moment. */
#ifndef JOBS_CLOCK_H
#define JOBS_CLOCK_H

#include <time.h>

static inline double seconds_on(clockid_t which)
{
    struct timespec now;
    clock_gettime(which, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Elapsed time, from a monotonic clock. */
static inline double seconds_now(void)
{
    return seconds_on(CLOCK_MONOTONIC);
}

/* This thread's processor time, which ignores other programs. */
static inline double thread_seconds(void)
{
    return seconds_on(CLOCK_THREAD_CPUTIME_ID);
}

#endif
