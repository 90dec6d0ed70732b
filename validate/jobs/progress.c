#include "validate/jobs/progress.h"

#include <omp.h>
#include <unistd.h>

static const double SECONDS_BETWEEN_LOG_LINES = 15;

static void show(progress *p, double seconds_left)
{
    bool minutes = seconds_left > 150;
    fprintf(p->out, "%s%3.0f%%  %zu of %zu simulations, about %.0f %s left%s",
            p->terminal ? "\r" : "", 100 * p->work_done / p->work, p->jobs_done, p->jobs,
            minutes ? seconds_left / 60 : seconds_left, minutes ? "min" : "s",
            p->terminal ? "\033[K" : "\n");
    fflush(p->out);
    p->last_shown = omp_get_wtime();
}

progress progress_begin(FILE *out, size_t jobs, double work, double wall_seconds)
{
    progress p = {.out = work > 0 ? out : NULL,
                  .terminal = out && isatty(fileno(out)),
                  .jobs = jobs,
                  .work = work,
                  .began = omp_get_wtime()};
    if (p.out)
        show(&p, wall_seconds);
    return p;
}

/* The estimates only weigh the jobs against each other; the pace is measured. */
void progress_advance(progress *p, double work)
{
    p->jobs_done++;
    p->work_done += work;
    double now = omp_get_wtime(), left = p->work - p->work_done;
    if (p->out && left > 0 && (p->terminal || now - p->last_shown > SECONDS_BETWEEN_LOG_LINES))
        show(p, (now - p->began) * left / p->work_done);
}

void progress_end(const progress *p)
{
    if (p->out && p->terminal)
        fputs("\r\033[K", p->out);
}
