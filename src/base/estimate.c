/* The variance of a mean is the series' power at zero frequency, over its length. That power is
 * read from the lowest cosine modes of the series. Where the spectrum is flat they are independent
 * and alike, so they serve as independent blocks would, and give Student's t. Their bias is of
 * second order in the correlation time, where that of blocks is of first order. (This is the
 * equal-weighted cosine estimator of Lazarus, Lewis, Stock and Watson, 2018.) */
#include "base/estimate.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

enum { MOST_MODES = 64, FEWEST_MODES = 8, FEWEST_BATCHES = 48 };

/* Modes are used until the spectrum is expected to have fallen by this factor. */
static const double MOST_ROLL_OFF = 1.25;

/* How often a stationary series may be taken for a drifting one. A suite of cases estimates some
 * ten thousand means, and none of them should be. */
static const double FALSE_DRIFT = 1e-7;

static double mean_of(const double *x, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += x[i] - x[0]; /* so that a constant series has exactly its own value */
    return x[0] + sum / (double)count;
}

static double merged(const double *x, size_t i, size_t span)
{
    return (x[i] + x[i + span - 1]) / 2;
}

/* Between neighbouring batches, if `span` is 1; or between neighbouring pairs of them, if 2. */
static double neighbour_correlation(const double *x, size_t count, double mean, size_t span)
{
    double squares = 0, steps = 0;
    for (size_t i = 0; i + span <= count; i += span) {
        double here = merged(x, i, span), step = i > 0 ? here - merged(x, i - span, span) : 0;
        squares += (here - mean) * (here - mean);
        steps += step * step;
    }
    return squares > 0 ? 1 - steps / (2 * squares) : 0;
}

/* A slow tail under fast noise makes the spectrum fall sooner than neighbours suggest, and pairs of
 * batches show more of it. They are noisier too. So they are asked only if neighbours show some
 * memory, and may take no more than 40% of the modes. */
static double correlation_of_pairs(const double *x, size_t count, double mean, double of_neighbours)
{
    return of_neighbours * sqrt((double)count) > 1
               ? fmin(neighbour_correlation(x, count, mean, 2), 0.2)
               : 0;
}

/* The power of the mode cos(frequency (i + 1/2)); for white noise its mean is the variance. */
static double mode_power(const double *x, size_t count, double mean, double frequency)
{
    double twice_cosine = 2 * cos(frequency);
    double wave = cos(frequency / 2), before = wave, sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum += (x[i] - mean) * wave;
        double next = twice_cosine * wave - before;
        before = wave;
        wave = next;
    }
    return 2 * sum * sum / (double)count;
}

/* S(0) / S(frequency) if correlations decay exponentially, from `correlation` at lag one. */
static double roll_off(double correlation, double frequency)
{
    if (correlation <= 0)
        return 1;
    return 1 + 2 * correlation * (1 - cos(frequency)) / ((1 - correlation) * (1 - correlation));
}

/* The measured correlation is itself noisy, and the runs where it comes out low are those whose
 * error comes out low too. So the decision takes it two standard errors higher. */
static bool is_long_enough(double correlation, size_t count)
{
    double at_most = correlation + 2 * sqrt(fmax(0, 1 - correlation * correlation) / (double)count);
    return count >= FEWEST_BATCHES && at_most < 1 &&
           roll_off(at_most, M_PI * FEWEST_MODES / (double)count) <= MOST_ROLL_OFF;
}

/* Whether the slowest modes hold more power than the others and their roll-off can explain. */
static bool drifts(const double *power, const double *fall, int modes)
{
    double slowest = 0, others = 0;
    for (int m = 0; m < modes; m++)
        *(m < FEWEST_MODES ? &slowest : &others) += power[m] * fall[m];
    if (others <= 0)
        return false;
    double ratio = (slowest / FEWEST_MODES) / (others / (modes - FEWEST_MODES));
    return gsl_cdf_fdist_Q(fmin(ratio, 1e12), FEWEST_MODES, modes - FEWEST_MODES) < FALSE_DRIFT;
}

shsd_estimate estimate_mean(const double *batches, size_t count)
{
    if (count < 2)
        return (shsd_estimate){.value = count ? batches[0] : NAN, .error = NAN};
    double mean = mean_of(batches, count);
    if (!isfinite(mean))
        return (shsd_estimate){.value = mean, .error = NAN};

    double correlation = neighbour_correlation(batches, count, mean, 1);
    double of_pairs = correlation_of_pairs(batches, count, mean, correlation);
    int modes = count / 2 < MOST_MODES ? (int)(count / 2) : MOST_MODES, used = 0;
    double power[MOST_MODES] = {0}, fall[MOST_MODES] = {0}, sum = 0;
    for (int m = 0; m < modes; m++) {
        double frequency = M_PI * (m + 1) / (double)count;
        power[m] = mode_power(batches, count, mean, frequency);
        fall[m] = roll_off(correlation, frequency);
    }
    for (; used < modes; used++) {
        double most = fmax(fall[used], roll_off(of_pairs, 2 * M_PI * (used + 1) / (double)count));
        if (used >= FEWEST_MODES && most > MOST_ROLL_OFF)
            break;
        sum += power[used] * fmin(most, MOST_ROLL_OFF);
    }

    bool long_enough = is_long_enough(correlation, count);
    return (shsd_estimate){.value = mean,
                           .error = sqrt(sum / used / (double)count),
                           .dof = used,
                           .reliable = long_enough && !drifts(power, fall, modes)};
}
