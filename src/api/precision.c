/* When to stop a run that aims at a given error. See docs/studies.md.
 *
 * An error bar is itself noisy, so a run that stops as soon as it looks small enough tends to stop
 * on one that came out too small. Here the length is forecast from at most half of the run, with a
 * margin, and the last look only confirms it. This is the two-stage rule of Stein (1945). */
#include <math.h>

#include "shsd.h"

enum { FIRST_LOOK = 256 }; /* steps: no series has all its batches sooner */

/* Factors by which the run grows between looks: before a forecast is trusted, at most; after one
 * is, at least; and after one has fallen short, at least. */
static const double MOST_GROWTH = 4, LEAST_GROWTH = 2, LEAST_EXTENSION = 1.25;

static uint64_t whole(double steps)
{
    return (uint64_t)ceil(fmin(steps, 0x1p62));
}

/* The margin is one standard error of the error bar. */
double shsd_precision_forecast(shsd_estimate so_far, double precision, uint64_t steps)
{
    double margin = 1 + 1 / sqrt(2 * fmax(1, so_far.dof));
    double excess = so_far.error == 0 ? 0 : so_far.error / (precision * fabs(so_far.value));
    return (double)steps * pow(margin * excess, 2);
}

uint64_t shsd_precision_next_look(shsd_estimate so_far, double precision, uint64_t steps,
                                  bool *forecast_made)
{
    bool was_made = forecast_made && *forecast_made;
    if (was_made && so_far.reliable && so_far.error <= precision * fabs(so_far.value))
        return steps;
    double done = (double)steps, needed = shsd_precision_forecast(so_far, precision, steps);
    bool usable = steps >= FIRST_LOOK && so_far.reliable && !isnan(needed);
    if (forecast_made)
        *forecast_made = usable && needed <= MOST_GROWTH * done;
    if (steps < FIRST_LOOK)
        return FIRST_LOOK;
    if (!usable)
        return whole(LEAST_GROWTH * done);
    if (needed > MOST_GROWTH * done)
        return whole(fmin(MOST_GROWTH * done, needed / LEAST_GROWTH));
    return whole(fmax(needed, (was_made ? LEAST_EXTENSION : LEAST_GROWTH) * done));
}
