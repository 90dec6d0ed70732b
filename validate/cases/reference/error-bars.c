/* The twins of the other cases share the last step of an error bar with the program: that from the
 * batches to their error. Here it is held to series whose variance is known in closed form.
 * synthetic-series.c goes on from a mean to ratios, fits and curves, and does not judge coverage.
 */
#include <gsl/gsl_cdf.h>
#include <stdlib.h>

#include "base/random.h"
#include "base/series.h"
#include "base/status.h"
#include "validate/cases/case.h"
#include "validate/jobs/experiment.h"

/* x' = memory x + noise, with a variance of 1. */
typedef struct {
    double memory;
    int length;
    double bias;     /* that is allowed in the squared error */
    size_t replicas; /* in a row of the experiment */
} process;

enum { SQUARED_ERROR, COVERED, WIDTH };

FIGURE(COVERAGE, "coverage", "The share of 95% intervals that hold the true mean.",
       "correlation of neighbouring samples", "coverage (%)", .x_range = {-0.1, 0.9});
FIGURE(SIZES, "sizes", "The root mean square of the error bars, over the true standard error.",
       "correlation of neighbouring samples", "error bar / standard error", .x_range = {-0.1, 0.9});

static double variance_of_mean(const process *p)
{
    double sum = 1;
    for (int lag = 1; lag < p->length; lag++)
        sum += 2 * pow(p->memory, lag) * (1 - (double)lag / p->length);
    return sum / p->length;
}

static shsd_estimate draw_mean(const process *p, series *s, random_stream *stream)
{
    double x = random_normal(stream), noise = sqrt(1 - p->memory * p->memory);
    series_clear(s);
    for (int n = 0; n < p->length; n++) {
        series_add(s, &x);
        x = p->memory * x + noise * random_normal(stream);
    }
    return series_estimate(s, 0);
}

static shsd_status run_chain(const void *plan, uint64_t seed, size_t batches, double *rows,
                             shsd_error *error)
{
    const process *p = plan;
    series *s = series_create(1);
    if (!s)
        return OUT_OF_MEMORY(error);
    random_stream stream = random_open(seed, RANDOM_REPLICA, 0, 0);
    for (size_t n = 0; n < batches * p->replicas; n++) {
        shsd_estimate mean = draw_mean(p, s, &stream);
        double *row = rows + n / p->replicas * WIDTH, share = 1 / (double)p->replicas;
        row[SQUARED_ERROR] += share * mean.error * mean.error;
        row[COVERED] += share * (gsl_cdf_tdist_Q(fabs(mean.value) / mean.error, mean.dof) > 0.025);
    }
    free(s);
    return SHSD_OK;
}

CASE(reference_error_bars, "reference/error-bars",
     "The error bar of a mean is its standard error, and 95% intervals hold the true mean 95% of "
     "the time, for series with and without memory.")
{
    /* The correction for the fall of the spectrum is 8% on average. It takes the batches' memory to
     * be exponential, as it is only if each is one sample; otherwise all of it may be too much. */
    static const process processes[] = {
        {0, 256, .bias = 0.03}, {0.5, 256, .bias = 0.03}, {0.8, 1500, .bias = 0.08}};
    for (int k = 0; k < COUNT(processes); k++) {
        process *p = scratch(c, 1, sizeof *p);
        *p = processes[k];
        p->replicas = (size_t)lengthened(c, 32);
        const char *label = text(c, "%d samples with a correlation of %g", p->length, p->memory);
        experiment e = {text(c, "%zu series of %s", p->replicas, label),
                        run_chain,
                        p,
                        WIDTH,
                        1,
                        (double)(BATCHES * p->replicas) * (4e-5 + 2e-8 * p->length)};
        const double *rows = perform(c, e)->rows;
        trace size = trace_scale(1 / variance_of_mean(p), column_of(rows, WIDTH, SQUARED_ERROR));
        expect_equal(c, text(c, "squared error over the variance of the mean, %s", label), size,
                     exactly(1),
                     WITHIN(.resolution = sharpened(c, 0.03), .model = p->bias,
                            .reason = "the fall of the spectrum is itself estimated"));
        expect_equal(c, text(c, "coverage of 95%% intervals, %s", label),
                     column_of(rows, WIDTH, COVERED), exactly(0.95),
                     WITHIN(.resolution = sharpened(c, 0.016), .model = p->bias / 6,
                            .reason = "the fall of the spectrum is itself estimated"));
        draw_point(c, &SIZES, POINTS(NULL, 1), p->memory, trace_mix(0.5, size, 0.5, exactly(1)));
        draw_point(c, &COVERAGE, POINTS(NULL, 1), p->memory,
                   trace_scale(100, column_of(rows, WIDTH, COVERED)));
    }
    draw_level(c, &COVERAGE, DASHED(NULL, 0), 95, -0.1, 0.9);
    draw_level(c, &SIZES, DASHED(NULL, 0), 1, -0.1, 0.9);
}
