/* Timing side by side. In each round every entrant has one turn, so that a machine whose speed
 * wanders slows them all alike. */
#ifndef CLI_BENCH_RACE_H
#define CLI_BENCH_RACE_H

#include "cli/bench/request.h"
#include "cli/bench/table.h"

typedef struct entrant {
    const char *name;
    const struct entrant *against; /* NULL, or the one that it is compared with */
    size_t particles;              /* 0 if it has none */
    double dt;                     /* 0 if it takes no time steps */

    void *subject;
    shsd_status (*advance)(void *subject, uint64_t steps, bool measured, shsd_error *error);
    void (*release)(void *subject);
    uint64_t warm_up_steps; /* at least 1 */
    uint64_t turn_steps;    /* the fewest; the race raises it to fill a turn */
    double cost_per_second; /* turns the seconds of a step into the unit of the table */

    double *costs; /* the outcome, for each round */
} entrant;

typedef struct {
    bench_request plan; /* with the defaults filled in */
    uint64_t seed, threads;
    bool wall_clock; /* rather than this thread's processor time */
    bench_table table;
    entrant **entrants;
    size_t entrant_count;
} race;

/* The race takes over the subject. The copy lasts as long as the table's memory. */
entrant *race_enter(race *r, entrant e);

/* Warms the entrants up, times them, and adds a row for each to the table. */
shsd_status race_run(race *r, shsd_error *error);

/* The cost of one entrant over that of another, after the race. */
shsd_estimate race_ratio(const race *r, const entrant *over, const entrant *under);

void race_close(race *r);

#endif
