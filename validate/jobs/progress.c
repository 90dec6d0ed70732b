#include "validate/jobs/progress.h"

#include <unistd.h>

#include "validate/jobs/clock.h"
#include "validate/verify/report/wording.h"

static double seconds_between_lines(bool terminal)
{
    return terminal ? 0.5 : 15;
}

progress progress_begin(FILE *out, double done_before, double total, bool in_logs)
{
    bool terminal = out && isatty(fileno(out));
    double now = seconds_now();
    return (progress){terminal || in_logs ? out : NULL,     terminal, done_before, total, now,
                      now + seconds_between_lines(terminal)};
}

void progress_show(progress *p, double done, const char *label)
{
    double now = seconds_now();
    if (!p->out || now < p->next_shown || done <= p->done_before || done >= p->total)
        return;
    p->next_shown = now + seconds_between_lines(p->terminal);
    arena a = {0};
    double left = (now - p->began) * (p->total - done) / (done - p->done_before);
    fprintf(p->out, "%s%s: %d%% done, about %s left%s", p->terminal ? "\r" : "", label,
            (int)(100 * done / p->total), duration_text(&a, left), p->terminal ? "\033[K" : "\n");
    fflush(p->out);
    arena_release(&a);
}

void progress_end(const progress *p)
{
    if (p->terminal)
        fputs("\r\033[K", p->out);
}
