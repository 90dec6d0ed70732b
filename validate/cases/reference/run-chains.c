/* The sizes, diffusion and Rouse modes of chains, from every monomer's whole path. */
#include "validate/cases/common/twins.h"

enum { CHAIN = 7, MODES = CHAIN - 1, RELAXING = 5, LAGS = 14 }; /* TWIN_MIXTURE has A2B5 */

enum { RADIUS, ENDS, BOND, INVERSE, TENSOR, AMPLITUDES = TENSOR + 9, BY_LAG = AMPLITUDES + MODES };

/* For each lag: the mean square change of the centre, of each mode, and how many there were. */
enum { CHANGES, STRETCHES = 1 + RELAXING, PER_LAG };

TWIN_FIGURE(MODES_FIGURE, "rouse-modes", "The amplitudes and times of the Rouse modes.", "mode",
            "value");

typedef struct {
    const recording *r;
    size_t stride, lag, mode;
} question;

static const vec *chain_at(const question *q, size_t sample, size_t chain)
{
    return q->r->frames[(sample + 1) * q->stride].unwrapped + chain * CHAIN;
}

/* Mode 0 is the centre of mass, as the fluid's sees it. */
static vec mode_of(const question *q, size_t sample, size_t chain, size_t p)
{
    const vec *x = chain_at(q, sample, chain);
    vec sum = vec_of(0, 0, 0);
    double weights = 0, time = (double)(sample * q->stride) * q->r->dt;
    for (size_t i = 0; i < CHAIN; i++) {
        double weight = p ? cos(M_PI * (double)p * ((double)i + 0.5) / CHAIN) : q->r->mass[i];
        sum = vec_add(sum, vec_scale(weight, x[i]));
        weights += p ? 1 : weight;
    }
    return vec_sub(vec_scale(1 / weights, sum), vec_scale(p ? 0 : time, q->r->options->boost));
}

/* By pairs of monomers, with no centre. */
static void add_sizes(const vec *x, double share, double *row)
{
    row[ENDS] += share * vec_square(vec_sub(x[CHAIN - 1], x[0]));
    for (size_t i = 0; i < CHAIN; i++)
        for (size_t j = 0; j < i; j++) {
            vec d = vec_sub(x[i], x[j]);
            row[BOND] += j + 1 == i ? share * vec_square(d) / (CHAIN - 1) : 0;
            row[RADIUS] += share * vec_square(d) / (CHAIN * CHAIN);
            row[INVERSE] += 2 * share / (vec_norm(d) * CHAIN * CHAIN);
            for (int k = 0; k < 9; k++)
                row[TENSOR + k] += share * d.at[k / 3] * d.at[k % 3] / (CHAIN * CHAIN);
        }
}

/* 2, 3, 4, 6, 8, 12, ... */
static size_t lag_of(size_t nth)
{
    return (size_t)(nth % 2 ? 3 : 2) << nth / 2;
}

static void add_sample(const question *q, size_t n, size_t chain, double *row)
{
    double share = 1 / (double)q->r->options->chains;
    add_sizes(chain_at(q, n, chain), share, row);
    for (size_t p = 1; p <= MODES; p++)
        row[AMPLITUDES + p - 1] += share * vec_square(mode_of(q, n, chain, p));
    for (size_t nth = 0; nth < LAGS; nth++) {
        size_t lag = lag_of(nth), apart = lag < 4 ? 1 : lag / (nth % 2 ? 6 : 4);
        if (n < lag || n % apart != 0)
            continue;
        double *sums = row + BY_LAG + nth * PER_LAG;
        sums[STRETCHES] += share;
        for (size_t p = 0; p <= RELAXING; p++)
            sums[CHANGES + p] +=
                share * vec_square(vec_sub(mode_of(q, n, chain, p), mode_of(q, n - lag, chain, p)));
    }
}

static double time_of(const question *q, size_t nth)
{
    return (double)(lag_of(nth) * q->stride) * q->r->dt;
}

static double change_over(const double *means, size_t nth, size_t p)
{
    return means[BY_LAG + nth * PER_LAG + p] / means[BY_LAG + nth * PER_LAG + STRETCHES];
}

static double diffusion(const double *means, const void *context)
{
    const question *q = context;
    return (change_over(means, q->lag + 2, 0) - change_over(means, q->lag, 0)) /
           (6 * time_of(q, q->lag));
}

static double correlation(const double *means, const void *context)
{
    const question *q = context;
    return 1 - change_over(means, q->lag, q->mode) / (2 * means[AMPLITUDES + q->mode - 1]);
}

static double relaxation_time(const double *means, const void *context)
{
    question late = *(const question *)context, early = late;
    while (late.lag + 1 < LAGS && correlation(means, &late) > 1 / M_E)
        early.lag = late.lag++;
    double from = late.lag ? time_of(&late, early.lag) : 0;
    double high = late.lag ? correlation(means, &early) : 1;
    return from + (time_of(&late, late.lag) - from) * log(high * M_E) /
                      log(high / correlation(means, &late));
}

static double inverse(const double *means, const void *context)
{
    (void)context;
    return 1 / means[INVERSE];
}

static void put_sizes(const recording *r, const batched *rows)
{
    put_number(r, "gyration_radius_squared", batched_mean(rows, RADIUS));
    put_number(r, "end_to_end_squared", batched_mean(rows, ENDS));
    put_number(r, "bond_length_squared", batched_mean(rows, BOND));
    put_number(r, "hydrodynamic_radius", batched_function(rows, inverse, NULL));
    for (size_t k = 0; k < 9; k++)
        put_number(r, arena_format(r->memory, "gyration_%c%c", "xyz"[k / 3], "xyz"[k % 3]),
                   batched_mean(rows, TENSOR + k));
    for (size_t p = 0; p < MODES; p++)
        put_point(r, "rouse_amplitude", (double)p + 1, batched_mean(rows, AMPLITUDES + p));
}

/* The run is too short for a plateau of diffusion, which then comes from the last window that fits
 * into it 32 times. reference/run-transport judges the choice of a plateau. */
static void put_motion(question q, const batched *rows)
{
    const recording *r = q.r;
    for (q.lag = 0; 32 * lag_of(q.lag + 2) <= rows->rows; q.lag++) {
        shsd_estimate slope = batched_function(rows, diffusion, &q);
        put_point(r, "chain_diffusion_by_lag", time_of(&q, q.lag), slope);
        put_number(r, "chain_diffusion", slope);
        put_exact(r, "chain_diffusion_lag", time_of(&q, q.lag));
    }
    shsd_estimate c = {.value = 1};
    for (q.mode = 1, q.lag = 0; c.value >= 0.05 && 4 * lag_of(q.lag) <= rows->rows; q.lag++)
        put_point(r, "rouse_correlation", time_of(&q, q.lag),
                  c = batched_function(rows, correlation, &q));
    for (q.lag = 0; q.mode <= RELAXING; q.mode++)
        put_point(r, "rouse_time", (double)q.mode, batched_function(rows, relaxation_time, &q));
}

static void work_out(const recording *r)
{
    question q = {r, .stride = steps_between_samples(r, 0)};
    batched rows = batched_open(r, r->steps / q.stride, BY_LAG + LAGS * PER_LAG);
    for (size_t n = 0; n < rows.rows; n++)
        for (size_t chain = 0; chain < r->options->chains; chain++)
            add_sample(&q, n, chain, batched_row(&rows, n));
    put_sizes(r, &rows);
    put_motion(q, &rows);
}

CASE(reference_run_chains, "reference/run-chains",
     "The sizes, diffusion and Rouse modes of chains that a run prints follow from the paths of "
     "their monomers by their definitions.")
{
    twin_run run = {{TWIN_MIXTURE, .phi = 0.2, .chi = 1.3, .box = vec_of(3.8, 14.9, 3.9),
                     .temperature = 1.7, .boost = vec_of(0.6, -0.9, 0.4), .dt = 0.04,
                     .sample_every = 0.23, .measure = "chains"},
                    .warmup = 40,
                    .steps = 4400,
                    .work_out = work_out,
                    .resumed_at = 1703};
    printout p = run_twin(c, "copolymers, resumed", run);
    expect_twin_numbers(c, &p,
                        "gyration_radius_squared end_to_end_squared bond_length_squared "
                        "hydrodynamic_radius gyration_xx gyration_yy gyration_zz gyration_xy "
                        "gyration_xz gyration_yz chain_diffusion chain_diffusion_lag",
                        ROUNDING);
    expect_twin_curves(c, &p, "rouse_amplitude rouse_time rouse_correlation chain_diffusion_by_lag",
                       ROUNDING);
    draw_twins(c, &MODES_FIGURE, POINTS("amplitude", 1), &p, "rouse_amplitude");
    draw_twins(c, &MODES_FIGURE, POINTS("time", 2), &p, "rouse_time");
}
