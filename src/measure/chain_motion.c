/* Mean square changes over the lags of helfand.h. There may be just one chain, so stretches
 * overlap, which halves the variance of a slope. Level l of the history keeps the last RING of
 * every 2^l-th sample, and serves the lags of 4 and 6 times 2^l; the first level serves 2 and 3 as
 * well. */
#include "measure/chain_motion.h"

#include <stdlib.h>
#include <string.h>

enum { RING = 6, LEVELS = RUNGS / 2 - 1 };

/* A time of relaxation has an error bar once the run is this many times as long. */
static const double FEWEST_RELAXATIONS = 50;

/* The curve of the first mode's correlation ends at the first point below this. */
static const double LEAST_CORRELATION = 0.05;

shsd_status chain_motion_open(chain_motion *m, observer *o, size_t chains, shsd_error *error)
{
    size_t kept = (size_t)LEVELS * RING * chains;
    *m = (chain_motion){chains, o->width, .history = calloc(kept + chains, sizeof *m->history)};
    if (!m->history)
        return OUT_OF_MEMORY(error);
    m->now = m->history + kept;
    o->width += CHAIN_MOTION_WIDTH;
    observer_keep(o, "samples", &m->samples, sizeof m->samples);
    observer_keep(o, "history", m->history, kept * sizeof *m->history);
    return SHSD_OK;
}

void chain_motion_close(chain_motion *m)
{
    free(m->history);
}

displacement_columns chain_displacements(const chain_motion *m)
{
    return (displacement_columns){m->first_column + RELAXING_MODES, CHAIN_RUNG_WIDTH};
}

static int level_of(int rung)
{
    return rung < 2 ? 0 : rung / 2 - 1;
}

static chain_state *kept_at(const chain_motion *m, int level, uint64_t sample)
{
    return m->history + ((size_t)level * RING + (sample >> level) % RING) * m->chains;
}

static void add_stretch(const chain_motion *m, const chain_state *then, double *sums)
{
    double share = 1 / (double)m->chains;
    sums[CHAIN_STRETCHES] = 1;
    for (const chain_state *now = m->now; now < m->now + m->chains; now++, then++) {
        sums[CHAIN_DISPLACEMENTS] += share * vec_square(vec_sub(now->centre, then->centre));
        for (int p = 0; p < RELAXING_MODES; p++)
            sums[CHAIN_MODE_CHANGES + p] +=
                share * vec_square(vec_sub(now->modes[p], then->modes[p]));
    }
}

static bool is_due(uint64_t sample, int level)
{
    return sample % (UINT64_C(1) << level) == 0;
}

void chain_motion_add(chain_motion *m, double *row)
{
    uint64_t sample = m->samples++;
    for (const chain_state *now = m->now; now < m->now + m->chains; now++)
        for (size_t p = 0; p < RELAXING_MODES; p++)
            row[m->first_column + p] += vec_square(now->modes[p]) / (double)m->chains;
    for (int rung = 0; rung < RUNGS && is_due(sample, level_of(rung)); rung++)
        if (sample >= rung_lag(rung))
            add_stretch(m, kept_at(m, level_of(rung), sample - rung_lag(rung)),
                        row + displacement_column(chain_displacements(m), rung));
    for (int level = 0; level < LEVELS && is_due(sample, level); level++)
        memcpy(kept_at(m, level, sample), m->now, m->chains * sizeof *m->now);
}

typedef struct {
    const chain_motion *motion;
    size_t mode;
    int rung;
} mode_at_lag;

/* <X(0) . X(t)> / <X^2>; NaN at a lag that has not been reached. */
static double correlation(const double *means, const void *context)
{
    const mode_at_lag *at = context;
    const double *sums = means + displacement_column(chain_displacements(at->motion), at->rung);
    double change = sums[CHAIN_MODE_CHANGES + at->mode] / sums[CHAIN_STRETCHES];
    return 1 - change / (2 * means[at->motion->first_column + at->mode]);
}

/* Where it first falls to 1/e, with its logarithm taken as straight between lags. */
static double relaxation_time(const double *means, const void *context)
{
    mode_at_lag at = *(const mode_at_lag *)context;
    double lag_before = 0, log_before = 0;
    for (at.rung = 0; at.rung < RUNGS; at.rung++) {
        double lag = window_start(means, at.rung), logarithm = log(correlation(means, &at));
        if (!(logarithm > -1))
            return lag_before + (lag - lag_before) * (log_before + 1) / (log_before - logarithm);
        lag_before = lag, log_before = logarithm;
    }
    return NAN;
}

static void report_times(const chain_motion *m, const observer *o, size_t modes,
                         shsd_results *results)
{
    double run = (double)o->series->rows * o->plan.sample_time;
    results_curve(results, "p", "tau", "rouse_time");
    for (size_t p = 0; p < modes && p < RELAXING_MODES; p++) {
        shsd_estimate *tau = results_point(
            results, (double)p + 1, function_of(o, relaxation_time, &(mode_at_lag){m, p, 0}));
        tau->reliable &= tau->value > o->plan.sample_time && FEWEST_RELAXATIONS * tau->value < run;
        if (p == 0 && !(FEWEST_RELAXATIONS * tau->value < run))
            explain(notes_new(&results->notes),
                    "the chains relax too slowly for a measured time of %.3g, so the error bars of "
                    "their sizes may be too short: it should be %g times the first rouse_time",
                    run, FEWEST_RELAXATIONS);
    }
}

void report_relaxation(const chain_motion *m, const observer *o, size_t modes,
                       shsd_results *results)
{
    report_times(m, o, modes, results);
    results_curve(results, "t", "C", "rouse_correlation");
    for (int rung = 0; rung == 0 || (rung < RUNGS && 4 * rung_lag(rung) <= o->series->rows); rung++)
        if (!(results_point(results, o->plan.sample_time * (double)rung_lag(rung),
                            function_of(o, correlation, &(mode_at_lag){m, 0, rung}))
                  ->value >= LEAST_CORRELATION))
            return;
}
