/* Simulations for the engines' tests. */
#ifndef TESTS_ENGINE_FIXTURES_H
#define TESTS_ENGINE_FIXTURES_H

#include "simulation.h"
#include "tests/test.h"

static inline shsd_simulation *simulation_of(shsd_options options)
{
    shsd_simulation *s = NULL;
    assert_ok(shsd_create(&options, &s, &error));
    return s;
}

static inline void shuffle_particles(world *w, random_stream *stream)
{
    for (uint32_t i = 1; i < w->count; i++) {
        uint32_t j = random_below(stream, i + 1);
        particle moved = w->particles[i];
        w->particles[i] = w->particles[j];
        w->particles[j] = moved;
    }
}

/* From dilute to dense, in a box of any shape down to the thinnest allowed. */
static inline shsd_options random_state(uint64_t seed, double particles)
{
    random_stream stream = random_open(seed, RANDOM_TEST, 0, 0);
    double phi = 0.02 * pow(200, random_uniform(&stream)), volume = particles * M_PI / (6 * phi);
    vec side = vec_of(3, 3, 3);
    while (side.x * side.y * side.z < volume)
        side.at[random_below(&stream, 3)] *= 1 + random_uniform(&stream) * 0.6;
    return (shsd_options){
        .phi = phi, .chi = 1, .box = side, .dt = 0.05, .seed = seed, .threads = 1};
}

#endif
