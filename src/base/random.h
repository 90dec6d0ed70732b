/* Random streams named by seed, purpose, step and place.
 *
 * Philox (Random123) turns the name into the state of a xoshiro256++ generator (Blackman and
 * Vigna, 2021), which then draws in a few cycles. No stream depends on how far another has been
 * read, so the order in which threads do their work cannot change a result. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdint.h>

#include "base/vec.h"

/* The numbers are part of every result: add to the list, and never renumber it. */
typedef enum {
    RANDOM_POSITION = 1,
    RANDOM_VELOCITY = 2,
    RANDOM_GRID = 3,
    RANDOM_COLLISIONS = 4,
    RANDOM_MONTE_CARLO = 5,
    RANDOM_REPLICA = 6,
    RANDOM_TEST = 7,
    RANDOM_WALLS = 12,
    RANDOM_PROFILES = 13,
    RANDOM_SPECIES = 14,
    RANDOM_CHAINS = 15,
    RANDOM_BONDS = 16
} random_purpose;

typedef struct {
    uint64_t state[4];
} random_stream;

random_stream random_open(uint64_t seed, random_purpose purpose, uint64_t step, uint64_t place);

static inline uint64_t rotate_left(uint64_t bits, int by)
{
    return bits << by | bits >> (64 - by);
}

static inline uint64_t random_bits(random_stream *stream)
{
    uint64_t *s = stream->state;
    uint64_t bits = rotate_left(s[0] + s[3], 23) + s[0];
    uint64_t shifted = s[1] << 17;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotate_left(s[3], 45);
    return bits;
}

/* The finaliser of SplitMix64: every bit of the input reaches every bit of the output. */
static inline uint64_t mix_bits(uint64_t bits)
{
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31;
}

/* In [0, 1). */
static inline double random_uniform(random_stream *stream)
{
    return (double)(int64_t)(random_bits(stream) >> 11) * 0x1p-53;
}

/* Maps 32 random bits to 0 ... count - 1. */
static inline uint32_t scale_bits(uint32_t bits, uint32_t count)
{
    return (uint32_t)((uint64_t)bits * count >> 32);
}

/* In 0 ... count - 1. */
static inline uint32_t random_below(random_stream *stream, uint32_t count)
{
    return (uint32_t)(__extension__(unsigned __int128) random_bits(stream) * count >> 64);
}

/* These give the same bits on every system. */
double random_exponential(random_stream *stream);
double random_normal(random_stream *stream);
double random_beta(random_stream *stream, double a, double b);                   /* a, b >= 1 */
void random_gammas(random_stream *stream, double shape, double *out, int count); /* shape >= 1 */
uint64_t random_poisson(random_stream *stream, double mean);

/* Uniform on the unit sphere. */
vec random_direction(random_stream *stream);

/* Fills order with 0 ... count - 1, every arrangement being as likely. */
void random_permutation(random_stream *stream, uint32_t *order, uint32_t count);

#endif
