/* The options of shsd bench. Zero stands for the default. */
#ifndef CLI_BENCH_REQUEST_H
#define CLI_BENCH_REQUEST_H

#include <stdint.h>

typedef struct {
    uint64_t rounds;
    double seconds; /* that a turn should last */
    uint64_t max_particles;
} bench_request;

#endif
