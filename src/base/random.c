#include "base/random.h"

#include <Random123/philox.h>

#include "base/portable.h"

random_stream random_open(uint64_t seed, random_purpose purpose, uint64_t step, uint64_t place)
{
    philox4x64_key_t key = {{seed, purpose}};
    philox4x64_ctr_t counter = {{step, place, 0, 0}};
    philox4x64_ctr_t bits = philox4x64(counter, key);
    return (random_stream){{bits.v[0], bits.v[1], bits.v[2], bits.v[3]}};
}

/* GSL has these distributions too, but the last bits of its numbers depend on libm. */

double random_exponential(random_stream *stream)
{
    return -portable_log_of_normal(1 - random_uniform(stream));
}

/* Fills a point that is uniform in the unit disc, and returns its squared distance from 0. */
static double point_in_disc(random_stream *stream, double *x, double *y)
{
    for (;;) {
        *x = 2 * random_uniform(stream) - 1;
        *y = 2 * random_uniform(stream) - 1;
        double square = *x * *x + *y * *y;
        if (square < 1 && square > 0)
            return square;
    }
}

/* The polar method of Marsaglia and Bray (1964). */
double random_normal(random_stream *stream)
{
    double x, y, square = point_in_disc(stream, &x, &y);
    return x * sqrt(-2 * portable_log(square) / square);
}

/* Marsaglia and Tsang (2000), for a shape of 1 or more. */
static double random_gamma(random_stream *stream, double shape)
{
    double d = shape - 1.0 / 3, c = 1 / sqrt(9 * d);
    for (;;) {
        double x = random_normal(stream), root = 1 + c * x, v = root * root * root;
        if (v > 0 && -random_exponential(stream) < x * x / 2 + d * (1 - v + portable_log(v)))
            return d * v;
    }
}

double random_beta(random_stream *stream, double a, double b)
{
    double first = random_gamma(stream, a);
    return first / (first + random_gamma(stream, b));
}

/* The same method, on both of the normals that a point gives. It has a squeeze, and works in passes
 * so that successive numbers do not wait for each other. */
void random_gammas(random_stream *stream, double shape, double *out, int count)
{
    enum { POINTS = 8 };
    double d = shape - 1.0 / 3, c = 1 / sqrt(9 * d), x[2 * POINTS], squares[POINTS];
    while (count > 0) {
        for (size_t k = 0; k < POINTS; k++)
            squares[k] = point_in_disc(stream, &x[2 * k], &x[2 * k + 1]);
        for (int k = 0; k < POINTS; k++)
            squares[k] = sqrt(-2 * portable_log(squares[k]) / squares[k]);
        for (int k = 0; k < 2 * POINTS && count > 0; k++) {
            double normal = x[k] * squares[k / 2], square = normal * normal;
            double root = 1 + c * normal, v = root * root * root, u = 1 - random_uniform(stream);
            if (v > 0 && (u < 1 - 0.0331 * square * square ||
                          portable_log(u) < square / 2 + d * (1 - v + portable_log(v))))
                out[--count] = d * v;
        }
    }
}

/* By inversion. */
static uint64_t small_poisson(random_stream *stream, double mean)
{
    double term = portable_exp(-mean), left = random_uniform(stream) - term;
    uint64_t count = 0;
    while (left >= 0 && term > 0) {
        term *= mean / (double)++count;
        left -= term;
    }
    return term > 0 ? count : (uint64_t)mean; /* rounding left the sum of the terms short of 1 */
}

/* ln(mean^k exp(-mean) / k!) by Stirling's series, which is within 1e-10 from k = 10. */
static double log_poisson_probability(double k, double mean)
{
    double per_k2 = 1 / (k * k), series = (1.0 / 12 - (1.0 / 360 - per_k2 / 1260) * per_k2) / k;
    return k * portable_log(mean / k) + (k - mean) - portable_log(2 * M_PI * k) / 2 - series;
}

/* Transformed rejection with squeeze: algorithm PTRS of Hoermann (1993), with its constants. From a
 * mean of 64, a count of 0 has a probability below 1e-27 and is left out. */
static uint64_t large_poisson(random_stream *stream, double mean)
{
    double b = 0.931 + 2.53 * sqrt(mean), a = -0.059 + 0.02483 * b;
    double hat = 1.1239 + 1.1328 / (b - 3.4), squeeze = 0.9277 - 3.6224 / (b - 2);
    for (;;) {
        double u = random_uniform(stream) - 0.5, v = 1 - random_uniform(stream);
        double edge = 0.5 - fabs(u), k = floor((2 * a / edge + b) * u + mean + 0.43);
        if (edge >= 0.07 && v <= squeeze)
            return (uint64_t)k;
        if (k >= 1 &&
            portable_log(v * hat / (a / (edge * edge) + b)) <= log_poisson_probability(k, mean))
            return (uint64_t)k;
    }
}

uint64_t random_poisson(random_stream *stream, double mean)
{
    const double piece = 1e9; /* beyond it, rounding would show in the probabilities */
    uint64_t count = 0;
    while (mean > piece) {
        count += large_poisson(stream, piece);
        mean -= piece;
    }
    return count + (mean >= 64 ? large_poisson(stream, mean) : small_poisson(stream, mean));
}

/* Marsaglia (1972): a point in the unit disc, lifted to the sphere. */
vec random_direction(random_stream *stream)
{
    double x, y, square = point_in_disc(stream, &x, &y), lift = 2 * sqrt(1 - square);
    return vec_of(x * lift, y * lift, 1 - 2 * square);
}

void random_permutation(random_stream *stream, uint32_t *order, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        uint32_t j = random_below(stream, i + 1);
        order[i] = j < i ? order[j] : i;
        order[j] = i;
    }
}
