/* Every verdict rests on an error bar, and so does every number that a user is given. Here they are
 * taken of thousands of synthetic runs, whose means have a variance that is known exactly.
 *
 * Three independent noises u have variance 1 and keep a share DECAY of their value from row to row.
 * A row is a curve at x = 1, 2, 3, whose points share them: y = 10 x + the sum of the first x. */
#include <stdlib.h>

#include "base/random.h"
#include "base/status.h"
#include "measure/results.h"
#include "validate/cases/case.h"
#include "validate/jobs/experiment.h"

enum { NOISES = 3, SLOWEST = NOISES, WIDTH };
static const double DECAY[NOISES] = {0, 0.4, 0.6};

/* A user's run ends anywhere between 128 and 256 batches, and a case's fills them all. */
enum { USERS_ROWS = 700, CASES_ROWS = 4 * BATCHES, REPLICAS = 48 };

enum { MEAN, FIRST_POINT, LAST_POINT, RATIO, FIT, USERS_KINDS };
enum { TRACE_RATIO = USERS_KINDS, TRACE_FIT, JACKKNIFE, WITH_PUBLISHED, REPLICATED, KINDS };

/* The experiment's columns: the squared error bar of each kind, and then these. */
enum { SCATTER = KINDS, VALUE, COLUMNS };

static const struct {
    const char *name;
    int rows;
    double gradient[NOISES]; /* of the quantity, in the means of the noises */
    double lean; /* the mean squared error bar over the true variance: see data/pilots.md */
} kinds[KINDS] = {
    [MEAN] = {"a correlated mean", USERS_ROWS, {0, 0, 1}, 1.058},
    [FIRST_POINT] = {"a curve's point with white noise", USERS_ROWS, {1, 0, 0}, 1.032},
    [LAST_POINT] = {"a curve's point with fast and slow noise", USERS_ROWS, {1, 1, 1}, 1.073},
    [RATIO] = {"a ratio", USERS_ROWS, {-0.1, 0.1, 0}, 1.064},
    [FIT] = {"a fitted slope", USERS_ROWS, {0, 0.5, 0.5}, 1.073},
    [TRACE_RATIO] = {"a ratio, in a case", CASES_ROWS, {-0.1, 0.1, 0}, 1.038},
    [TRACE_FIT] = {"a fitted slope, in a case", CASES_ROWS, {0, 0.5, 0.5}, 1.06},
    [JACKKNIFE] = {"a ratio by the jackknife, in a case", CASES_ROWS, {-0.1, 0.1, 0}, 1.038},
    [WITH_PUBLISHED] = {"a difference from a published value", CASES_ROWS, {M_SQRT2, 0, 0}, 1.007},
    [REPLICATED] = {"a mean of replicas", REPLICAS, {1, 0, 0}, 1},
};

/* The scatter is measured with the leans. Each tolerance is three standard errors of that run. */
static const double LEAN_TOLERANCE = 0.015, KNOWN_SCATTER = 1.32, SCATTER_TOLERANCE = 0.04;
#define LEAN_REASON "the reference value is itself measured"

FIGURE(ERRORS, "error-bars",
       "The mean squared error bar over the true variance, for the first ten checks.", "check",
       "squared error bar / variance", NULL, .x_range = {0.5, KINDS + 0.5});

static double true_variance(int kind)
{
    double n = kinds[kind].rows, sum = 0;
    for (int k = 0; k < NOISES; k++) {
        double d = DECAY[k], ends = 2 * d * (1 - pow(d, n)) / (n * (1 - d) * (1 - d));
        sum += pow(kinds[kind].gradient[k], 2) * ((1 + d) / (1 - d) - ends) / n;
    }
    return sum;
}

static void draw_run(random_stream *stream, double rows[CASES_ROWS][WIDTH])
{
    for (int k = 0; k < NOISES; k++) {
        double u = random_normal(stream), kick = sqrt(12 * (1 - DECAY[k] * DECAY[k]));
        for (int n = 0; n < CASES_ROWS; n++) {
            u = DECAY[k] * u + kick * (random_uniform(stream) - 0.5);
            rows[n][k] = (k ? rows[n][k - 1] : 0) + 10 + u;
            rows[n][SLOWEST] = u;
        }
    }
}

static double ratio(const double *y, const void *context)
{
    (void)context;
    return y[1] / y[0];
}

static double slope(const double *y, const void *context)
{
    (void)context;
    return (y[2] - y[0]) / 2;
}

static void ratio_into(const double *y, double *result, const void *context)
{
    *result = ratio(y, context);
}

/* By the calls that every observer makes. False if there is no memory. */
static bool estimate_as_users_do(double rows[][WIDTH], series *s, shsd_estimate *e)
{
    series_clear(s);
    for (int n = 0; n < USERS_ROWS; n++)
        series_add(s, rows[n]);
    shsd_results r = {0};
    e[MEAN] = *results_number(&r, (series_quantity){s, .column = SLOWEST}, "mean");
    e[RATIO] = *results_number(&r, (series_quantity){s, .f = ratio}, "ratio");
    e[FIT] = *results_number(&r, (series_quantity){s, .f = slope}, "slope");
    results_curve(&r, "x", "y", "curve");
    e[FIRST_POINT] = *results_point(&r, 1, (series_quantity){s, .column = 0});
    e[LAST_POINT] = *results_point(&r, NOISES, (series_quantity){s, .column = NOISES - 1});
    bool whole = !r.failed;
    results_close(&r);
    return whole;
}

static void estimate_as_cases_do(double rows[][WIDTH], shsd_estimate *e)
{
    trace y[NOISES] = {0}, line[2], quotient;
    for (int n = 0; n < CASES_ROWS; n++)
        for (int k = 0; k < NOISES; k++)
            y[k].batch[n * BATCHES / CASES_ROWS] += rows[n][k] * BATCHES / CASES_ROWS;
    arena memory = {0};
    fit_powers(&(vcase){.memory = &memory}, (curve){"x", NOISES, (double[]){1, 2, 3}, y}, NULL,
               (const double[]){0, 1}, 2, line);
    arena_release(&memory);
    trace_apply(ratio_into, NULL, y, 2, &quotient, 1);
    double replicas[REPLICAS];
    for (int n = 0; n < REPLICAS; n++)
        replicas[n] = rows[n][0];

    e[TRACE_RATIO] = trace_estimate(trace_ratio(y[1], y[0]));
    e[TRACE_FIT] = trace_estimate(line[1]);
    e[JACKKNIFE] = trace_estimate(quotient);
    e[WITH_PUBLISHED] = trace_estimate(trace_sub(y[0], published(10, 1 / sqrt(CASES_ROWS))));
    e[REPLICATED] = trace_estimate(replicated(replicas, REPLICAS));
}

/* A squared error bar of ν degrees of freedom has the relative variance 2/ν. */
static void add_run(const shsd_estimate *e, double weight, double *row)
{
    for (int k = 0; k < KINDS; k++) {
        double squared = e[k].error * e[k].error / true_variance(k);
        row[k] += weight * squared;
        if (k < USERS_KINDS)
            row[SCATTER] += weight / USERS_KINDS * pow(squared - 1, 2) * e[k].dof / 2;
    }
    row[VALUE] += weight * e[LAST_POINT].value;
}

static shsd_status run_chain(const void *plan, uint64_t seed, size_t batches, double *out,
                             shsd_error *error)
{
    const int runs = *(const int *)plan; /* to a batch */
    random_stream stream = random_open(seed, RANDOM_REPLICA, 0, 0);
    series *s = series_create(WIDTH);
    bool whole = s != NULL;
    for (size_t n = 0; whole && n < batches * (size_t)runs; n++) {
        double rows[CASES_ROWS][WIDTH];
        shsd_estimate e[KINDS];
        draw_run(&stream, rows);
        whole = estimate_as_users_do(rows, s, e);
        estimate_as_cases_do(rows, e);
        add_run(e, 1.0 / runs, out + n / (size_t)runs * COLUMNS);
    }
    free(s);
    return whole ? SHSD_OK : OUT_OF_MEMORY(error);
}

CASE(reference_synthetic_series, "reference/synthetic-series",
     "The error bars of means, ratios, fits and curves are right to 4%, on series of known "
     "variance.")
{
    static const double SECONDS_A_RUN = 4.5e-4;
    int *runs = scratch(c, 1, sizeof *runs);
    *runs = (int)lengthened(c, 16);
    const double *rows =
        perform(c, (experiment){text(c, "synthetic series, %d to a batch", *runs), run_chain, runs,
                                COLUMNS, 2, SECONDS_A_RUN * BATCHES * *runs})
            ->rows;
    note(c,
         "%d runs, each with three noises that keep 0, 0.4 and 0.6 of their value from row to "
         "row. The first five checks are of what the observers report, from %d rows. Each "
         "divides the mean squared error bar by the true variance, so an error bar that is 5%% off "
         "is 10%% off here. An error bar from one correlated run is too long by up to 3.6%%, since "
         "its "
         "correction for correlation acts one way only. Each is held to a reference value that "
         "includes this.",
         BATCHES * *runs, USERS_ROWS);

    for (int k = 0; k < KINDS; k++) {
        trace squared = column_of(rows, COLUMNS, (size_t)k);
        criterion rule = {.resolution = sharpened(c, 0.035)};
        if (k != REPLICATED) {
            rule.model = LEAN_TOLERANCE;
            rule.reason = LEAN_REASON;
        }
        expect_equal(c, text(c, "variance of %s", kinds[k].name), squared, exactly(kinds[k].lean),
                     rule);
        draw_point(
            c, &ERRORS,
            POINTS(k < USERS_KINDS ? "in a run's results" : "in a case", 1 + (k >= USERS_KINDS)),
            k + 1, squared);
        for (int side = -1; side <= 1; side += 2)
            draw_value(c, &ERRORS, OPEN("if 5% off", 0), k + 1,
                       kinds[k].lean * pow(1 + 0.05 * side, 2));
    }
    draw_level(c, &ERRORS, LINE(NULL, 0), 1, 0, KINDS + 1);
    expect_equal(
        c, "scatter of the squared error bars, against their degrees of freedom",
        column_of(rows, COLUMNS, SCATTER), exactly(KNOWN_SCATTER),
        WITHIN(.resolution = sharpened(c, 0.1), .model = SCATTER_TOLERANCE, .reason = LEAN_REASON));
    expect_equal(c, "mean of the last point", column_of(rows, COLUMNS, VALUE), exactly(10 * NOISES),
                 WITHIN(.resolution = sharpened(c, 3.5e-4)));
}
