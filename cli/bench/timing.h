/* Timing side by side. In each round every workload has one turn, so that a machine whose speed
 * wanders slows them all alike. */
#ifndef CLI_BENCH_TIMING_H
#define CLI_BENCH_TIMING_H

#include "cli/bench/request.h"
#include "cli/bench/table.h"

typedef struct workload {
    const char *name;
    const struct workload *against; /* NULL, or the one that it is compared with */
    size_t particles;               /* 0 if it has none */
    double dt;                      /* 0 if it takes no time steps */

    void *subject;
    shsd_status (*advance)(void *subject, uint64_t steps, bool measured, shsd_error *error);
    void (*release)(void *subject);
    uint64_t warm_up_steps; /* at least 1 */
    uint64_t turn_steps;    /* the fewest; the timing raises it to fill a turn */
    double cost_per_second; /* turns the seconds of a step into the unit of the table */

    double *costs; /* the outcome, for each round */
} workload;

typedef struct {
    bench_request plan; /* with the defaults filled in */
    uint64_t seed, threads;
    bool wall_clock; /* rather than this thread's processor time */
    bench_table table;
    workload **workloads;
    size_t workload_count;
} timing;

/* The timing takes over the subject. The copy lasts as long as the table's memory. */
workload *timing_add(timing *r, workload e);

/* Warms the workloads up and times them; adds a row for each to the table; and does both. */
shsd_status timing_measure(timing *r, shsd_error *error);
void timing_add_rows(timing *r);
shsd_status timing_run(timing *r, shsd_error *error);

/* The cost of one workload over that of another, after the timing. */
shsd_estimate timing_ratio(const timing *r, const workload *over, const workload *under);

void timing_close(timing *r);

#endif
