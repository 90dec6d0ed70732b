/* The scores z of a run are standard normal, but correlated: points of a curve move together, and
 * cases share simulations. Their correlations R are those of their histories. A weighted mean of z²
 * then has mean 1 and variance 2 Σ w_i w_j R_ij² / (Σ w)², and is taken to follow χ²/ν with the
 * same variance (Satterthwaite's approximation). With w_i = 1 / Σ_j R_ij², scores that repeat each
 * other count as one, which makes ν large and leaves no heavy tail for the approximation to miss.
 */
#include "validate/verify/spread.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

enum { BLOCKS = 64, HALF = BLOCKS / 2, MOST_SCORES = 4096 };

/* With fewer degrees of freedom, even error bars that are a quarter off would mostly pass. */
static const double FEWEST_DOF = 100;

/* Sound error bars move the mean square by up to this: see "Error bars" in data/pilots.md. */
static const double ESTIMATOR_BIAS = 0.06;

/* The correlation of two independent histories has a standard deviation of 1/8. */
static const double CLEAR_CORRELATION = 0.45;

/* Where a conservation law makes the noise of one block cancel that of the next, their correlation
 * is near -1/2, and the error bar is too long. */
static const double CANCELLING = -0.25;

typedef struct pooled_score {
    double score;
    double history[BLOCKS]; /* each half has mean 0 and a sum of squares of 1 */
} pooled_score;

static double dot(const double *x, const double *y, int count)
{
    double sum = 0;
    for (int k = 0; k < count; k++)
        sum += x[k] * y[k];
    return sum;
}

/* False if it has no noise. */
static bool standardise(double half[HALF])
{
    double mean = 0;
    for (int k = 0; k < HALF; k++)
        mean += half[k] / HALF;
    for (int k = 0; k < HALF; k++)
        half[k] -= mean;
    double length = sqrt(dot(half, half, HALF));
    for (int k = 0; k < HALF; k++)
        half[k] /= length;
    return isnormal(length);
}

void pool_score(vcase *c, double score, trace difference)
{
    shsd_estimate e = trace_estimate(difference);
    if (!isfinite(score) || !e.reliable || difference.outside_error > M_SQRT1_2 * e.error)
        return;
    pooled_score p = {.score = score};
    for (int b = 0; b < BATCHES; b++)
        p.history[b / (BATCHES / BLOCKS)] += difference.batch[b];
    if (standardise(p.history) && standardise(p.history + HALF) &&
        dot(p.history, p.history + 1, BLOCKS - 1) / 2 > CANCELLING)
        *APPEND(c->memory, c->pool, c->pool_count) = p;
}

/* The work is of second order in their number, so a very large pool is thinned evenly. */
static const pooled_score *gather(arena *a, const vcase *cases, size_t count, size_t *gathered)
{
    size_t all = 0, seen = 0;
    for (size_t k = 0; k < count; k++)
        all += cases[k].pool_count;
    pooled_score *pool = NULL;
    for (size_t k = 0; k < count; k++)
        for (size_t i = 0; i < cases[k].pool_count; i++)
            if (seen++ % (1 + (all - 1) / MOST_SCORES) == 0)
                *APPEND(a, pool, *gathered) = cases[k].pool[i];
    return pool;
}

static const double *weights_of(arena *a, const pooled_score *pool, size_t count)
{
    double *weights = arena_allocate(a, count, sizeof *weights);
    for (size_t i = 0; i < count; i++) {
        double copies = 0;
        for (size_t j = 0; j < count; j++) {
            double r = dot(pool[i].history, pool[j].history, BLOCKS) / 2;
            copies += fabs(r) > CLEAR_CORRELATION ? r * r : 0;
        }
        weights[i] = 1 / copies;
    }
    return weights;
}

/* Σ w_i w_j R_ij². The square of a noisy correlation is biased upwards, and over a million pairs
 * that would swamp the sum. The product of its values in the two halves of the run is not. */
static double summed_covariance(const pooled_score *pool, const double *weights, size_t count)
{
    double own = 0, shared = 0;
    for (size_t i = 0; i < count; i++) {
        const double *x = pool[i].history;
        own += weights[i] * weights[i];
        for (size_t j = 0; j < i; j++) {
            const double *y = pool[j].history;
            shared += 2 * weights[i] * weights[j] * dot(x, y, HALF) * dot(x + HALF, y + HALF, HALF);
        }
    }
    return own + fmax(shared, 0);
}

/* The quantile of χ²/ν at a normal deviate, by Wilson and Hilferty's cube root. */
static double mean_square_at(double deviate, double dof)
{
    double variance = 2 / (9 * dof);
    return pow(1 - variance + deviate * sqrt(variance), 3);
}

spread_record judge_spread(arena *memory, const vcase *cases, size_t count, double alpha)
{
    spread_record s = {VERDICT_SKIPPED, .mean_square = NAN, .lowest = NAN, .highest = NAN};
    const pooled_score *pool = gather(memory, cases, count, &s.scores);
    if (s.scores == 0)
        return s;
    const double *weights = weights_of(memory, pool, s.scores);
    double total = 0, squares = 0;
    for (size_t i = 0; i < s.scores; i++) {
        total += weights[i];
        squares += weights[i] * pool[i].score * pool[i].score;
    }
    s.mean_square = squares / total;
    s.dof = total * total / summed_covariance(pool, weights, s.scores);
    if (s.dof < FEWEST_DOF)
        return s;
    double deviate = gsl_cdf_ugaussian_Qinv(alpha / 2);
    s.lowest = (1 - ESTIMATOR_BIAS) * mean_square_at(-deviate, s.dof);
    s.highest = (1 + ESTIMATOR_BIAS) * mean_square_at(deviate, s.dof);
    s.verdict =
        s.mean_square >= s.lowest && s.mean_square <= s.highest ? VERDICT_PASS : VERDICT_FAIL;
    return s;
}
