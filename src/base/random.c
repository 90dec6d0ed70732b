#include "base/random.h"

#include <Random123/philox.h>
#include <gsl/gsl_randist.h>

random_stream random_open(uint64_t seed, random_purpose purpose, uint64_t step, uint64_t place)
{
    philox4x64_key_t key = {{seed, purpose}};
    philox4x64_ctr_t counter = {{step, place, 0, 0}};
    philox4x64_ctr_t bits = philox4x64(counter, key);
    return (random_stream){{bits.v[0], bits.v[1], bits.v[2], bits.v[3]}};
}

/* A stream dressed as a GSL generator, for GSL's distributions. */

static unsigned long next_integer(void *stream)
{
    return random_bits(stream) >> 32;
}

static double next_double(void *stream)
{
    return random_uniform(stream);
}

static const gsl_rng_type stream_type = {.name = "shsd",
                                         .max = UINT32_MAX,
                                         .size = sizeof(random_stream),
                                         .get = next_integer,
                                         .get_double = next_double};

#define AS_GSL(stream) (&(gsl_rng){&stream_type, (stream)})

double random_exponential(random_stream *stream)
{
    return -log(1 - random_uniform(stream));
}

double random_normal(random_stream *stream)
{
    return gsl_ran_gaussian_ziggurat(AS_GSL(stream), 1);
}

double random_beta(random_stream *stream, double a, double b)
{
    return gsl_ran_beta(AS_GSL(stream), a, b);
}

/* By inversion, which is several times faster than GSL at the small means of single cells. */
static uint64_t small_poisson(random_stream *stream, double mean)
{
    double term = exp(-mean), left = random_uniform(stream) - term;
    uint64_t count = 0;
    while (left >= 0 && term > 0) {
        term *= mean / (double)++count;
        left -= term;
    }
    return term > 0 ? count : (uint64_t)mean; /* rounding left the sum of the terms short of 1 */
}

uint64_t random_poisson(random_stream *stream, double mean)
{
    const double piece = 1e9; /* GSL counts in 32 bits */
    uint64_t count = 0;
    while (mean > piece) {
        count += gsl_ran_poisson(AS_GSL(stream), piece);
        mean -= piece;
    }
    return count +
           (mean < 64 ? small_poisson(stream, mean) : gsl_ran_poisson(AS_GSL(stream), mean));
}

/* Marsaglia (1972): a point in the unit disc, lifted to the sphere. */
vec random_direction(random_stream *stream)
{
    for (;;) {
        double a = 2 * random_uniform(stream) - 1;
        double b = 2 * random_uniform(stream) - 1;
        double square = a * a + b * b;
        if (square < 1) {
            double lift = 2 * sqrt(1 - square);
            return vec_of(a * lift, b * lift, 1 - 2 * square);
        }
    }
}

void random_permutation(random_stream *stream, uint32_t *order, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        uint32_t j = random_below(stream, i + 1);
        order[i] = j < i ? order[j] : i;
        order[j] = i;
    }
}
