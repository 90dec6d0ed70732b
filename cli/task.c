#include "cli/task.h"

#include <math.h>

#include "validate/jobs/clock.h"
#include "validate/jobs/progress.h"

static const double SHORTEST_PIECE = 0.1; /* seconds */

shsd_status task_run(const task *t, shsd_error *error)
{
    uint64_t done = t->steps_before, total = t->warm_up_steps + t->measured_steps;
    double expected = fmax((double)total, t->steps_expected);
    progress meter = progress_begin(t->quiet ? NULL : stderr, (double)done, expected, false);
    shsd_status status = SHSD_OK;
    for (uint64_t piece = 1; done < total && status == SHSD_OK;) {
        bool measured = done >= t->warm_up_steps;
        uint64_t left = (measured ? total : t->warm_up_steps) - done;
        uint64_t steps = piece < left ? piece : left;
        double before = seconds_now();
        status = t->step(t->subject, steps, measured, error);
        done += steps;
        if (done == t->warm_up_steps) /* a measured step can take much longer */
            piece = 1;
        else if (seconds_now() - before < SHORTEST_PIECE)
            piece = 2 * steps;
        if (t->member)
            t->member->on_progress(t->member, (double)done / expected);
        progress_show(&meter, (double)done, measured ? "measuring" : "warming up");
    }
    progress_end(&meter);
    return status;
}
