/* The options of shsd bench. */
#ifndef CLI_BENCH_REQUEST_H
#define CLI_BENCH_REQUEST_H

typedef struct {
    double seconds;
} bench_request;

#endif
