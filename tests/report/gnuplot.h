/* Running a plot's script by hand, as a user would. */
#ifndef TESTS_REPORT_GNUPLOT_H
#define TESTS_REPORT_GNUPLOT_H

#include <sys/wait.h>

#include "tests/report/scratch.h"

static inline void assert_gnuplot_is_silent(const char *script)
{
    pid_t child = fork();
    if (child == 0)
        _exit(!freopen("complaints", "w", stderr) ||
              execlp("gnuplot", "gnuplot", "-d", script, (char *)NULL));
    int status = -1;
    waitpid(child, &status, 0);
    const char *complaints = contents("complaints");
    ck_assert_msg(status == 0 && !*complaints, "gnuplot on %s: %.900s", script, complaints);
    ck_assert_int_eq(remove("complaints"), 0);
}

#endif
