#include "validate/verify/trace.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

#include "base/estimate.h"
#include "validate/verify/memory.h"

trace published(double value, double error)
{
    trace t = {.outside_error = error};
    for (int b = 0; b < BATCHES; b++)
        t.batch[b] = value;
    return t;
}

trace estimated(shsd_estimate estimate)
{
    trace t = published(estimate.value, estimate.error);
    t.outside_dof = estimate.dof;
    t.outside_unreliable = !estimate.reliable;
    return t;
}

trace exactly(double value)
{
    return published(value, 0);
}

trace replicated(const double *values, size_t count)
{
    trace t = published(gsl_stats_mean(values, 1, count),
                        gsl_stats_sd(values, 1, count) / sqrt((double)count));
    t.outside_dof = (int)count - 1;
    return t;
}

/* Zero stands for no limit. */
static int fewer_dof(int a, int b)
{
    return b == 0 || (a > 0 && a < b) ? a : b;
}

double trace_mean(trace t)
{
    double sum = 0;
    for (int b = 0; b < BATCHES; b++)
        sum += t.batch[b] - t.batch[0];
    return t.batch[0] + sum / BATCHES;
}

shsd_estimate trace_estimate(trace t)
{
    shsd_estimate estimate = estimate_mean(t.batch, BATCHES);
    estimate.error = hypot(estimate.error, t.outside_error);
    estimate.dof = fewer_dof(estimate.dof, t.outside_dof);
    estimate.reliable &= !t.outside_unreliable;
    return estimate;
}

trace trace_mix(double a, trace x, double b, trace y)
{
    for (int k = 0; k < BATCHES; k++)
        x.batch[k] = a * x.batch[k] + b * y.batch[k];
    x.outside_error = hypot(a * x.outside_error, b * y.outside_error);
    x.outside_dof = fewer_dof(x.outside_dof, y.outside_dof);
    x.outside_unreliable |= y.outside_unreliable;
    return x;
}

trace trace_add(trace x, trace y)
{
    return trace_mix(1, x, 1, y);
}

trace trace_sub(trace x, trace y)
{
    return trace_mix(1, x, -1, y);
}

trace trace_scale(double a, trace x)
{
    return trace_mix(a, x, 0, exactly(0));
}

trace trace_shift(trace x, double by)
{
    return trace_add(x, exactly(by));
}

trace trace_product(trace x, trace y)
{
    double mean_x = trace_mean(x), mean_y = trace_mean(y);
    return trace_shift(trace_mix(mean_y, x, mean_x, y), -mean_x * mean_y);
}

trace trace_ratio(trace x, trace y)
{
    double mean_y = trace_mean(y), ratio = trace_mean(x) / mean_y;
    return trace_shift(trace_mix(1 / mean_y, x, -ratio / mean_y, y), ratio);
}

trace trace_log(trace x)
{
    double mean = trace_mean(x);
    return trace_shift(trace_scale(1 / mean, x), log(mean) - 1);
}

trace trace_abs(trace x)
{
    return trace_scale(trace_mean(x) < 0 ? -1 : 1, x);
}

trace percent_off(trace x, trace y)
{
    return trace_shift(trace_scale(100, trace_ratio(x, y)), -100);
}

trace standard_errors_off(trace x, trace y)
{
    trace difference = trace_sub(x, y);
    return trace_scale(1 / trace_estimate(difference).error, difference);
}

void trace_apply(trace_function *f, const void *context, const trace *inputs, size_t count,
                 trace *results, size_t result_count)
{
    double *means = allocate(2 * (count + result_count), sizeof(double));
    double *without = means + count, *values = without + count, *moved = values + result_count;
    for (size_t i = 0; i < count; i++)
        means[i] = trace_mean(inputs[i]);
    f(means, values, context);

    for (int b = 0; b < BATCHES; b++) {
        for (size_t i = 0; i < count; i++)
            without[i] = means[i] - (inputs[i].batch[b] - means[i]) / (BATCHES - 1);
        f(without, moved, context);
        for (size_t r = 0; r < result_count; r++)
            results[r].batch[b] = values[r] + (BATCHES - 1) * (values[r] - moved[r]);
    }
    for (size_t r = 0; r < result_count; r++) {
        results[r].outside_error = 0;
        results[r].outside_dof = 0;
        results[r].outside_unreliable = false;
    }
    free(means);
}
