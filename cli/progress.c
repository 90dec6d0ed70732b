#include "cli/progress.h"

#include <stdio.h>
#include <unistd.h>

#include "validate/jobs/clock.h"

static const double SHORTEST_PIECE = 0.1, FIRST_SHOWN = 0.5; /* seconds */

typedef struct {
    double start;
    uint64_t before, done, total;
    bool visible;
    int width; /* of the line that is on the screen */
} meter;

static void erase(meter *m)
{
    if (m->width > 0)
        fprintf(stderr, "\r%*s\r", m->width, "");
    m->width = 0;
}

static void show(meter *m, const char *stage)
{
    static const struct {
        const char *name;
        double seconds;
    } units[] = {{"days", 86400}, {"h", 3600}, {"min", 60}, {"s", 1}}, *const second = units + 3;
    double elapsed = seconds_now() - m->start, share = (double)m->done / (double)m->total;
    if (!m->visible || elapsed < FIRST_SHOWN)
        return;
    double left = elapsed * (double)(m->total - m->done) / (double)(m->done - m->before);
    size_t u = 0;
    while (&units[u] < second && left < 2 * units[u].seconds)
        u++;
    erase(m);
    m->width = fprintf(stderr, "%s: %d%% of the run done, %.0f %s left", stage, (int)(100 * share),
                       left / units[u].seconds, units[u].name);
}

static shsd_status run_stage(const task *t, meter *m, bool measured, shsd_error *error)
{
    uint64_t end = measured ? m->total : t->warm_up_steps, left = end > m->done ? end - m->done : 0;
    shsd_status status = SHSD_OK;
    for (uint64_t piece = 1; left > 0 && status == SHSD_OK;) {
        uint64_t steps = piece < left ? piece : left;
        double before = seconds_now();
        status = t->step(t->subject, steps, measured, error);
        left -= steps;
        m->done += steps;
        if (seconds_now() - before < SHORTEST_PIECE)
            piece = 2 * steps;
        show(m, measured ? "measuring" : "warming up");
    }
    return status;
}

shsd_status task_run(const task *t, shsd_error *error)
{
    meter m = {.start = seconds_now(),
               .before = t->steps_before,
               .done = t->steps_before,
               .total = t->warm_up_steps + t->measured_steps,
               .visible = !t->quiet && isatty(STDERR_FILENO)};
    shsd_status status = run_stage(t, &m, false, error);
    if (status == SHSD_OK)
        status = run_stage(t, &m, true, error);
    erase(&m);
    return status;
}
