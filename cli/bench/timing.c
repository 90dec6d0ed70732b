#include "cli/bench/timing.h"

#include <math.h>

#include "base/status.h"
#include "validate/jobs/clock.h"

workload *timing_add(timing *r, workload e)
{
    arena *memory = r->table.memory;
    workload *copy = arena_allocate(memory, 1, sizeof *copy);
    *copy = e;
    copy->costs = arena_allocate(memory, r->plan.rounds, sizeof *copy->costs);
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): it is an array of pointers */
    *APPEND(memory, r->workloads, r->workload_count) = copy;
    return copy;
}

void timing_close(timing *r)
{
    for (size_t k = 0; k < r->workload_count; k++)
        r->workloads[k]->release(r->workloads[k]->subject);
    r->workload_count = 0;
}

static double read_clock(const timing *r)
{
    return r->wall_clock ? seconds_now() : thread_seconds();
}

static shsd_status time_steps(const timing *r, const workload *e, uint64_t steps, bool measured,
                              double *seconds_each, shsd_error *error)
{
    double start = read_clock(r);
    TRY(e->advance(e->subject, steps, measured, error));
    *seconds_each = (read_clock(r) - start) / (double)steps;
    return SHSD_OK;
}

/* The second half of the warm-up tells how many steps fill a turn. */
static shsd_status warm_up(const timing *r, workload *e, shsd_error *error)
{
    static const double shortest_step = 1e-6; /* should the clock be too coarse to see them */
    uint64_t first_half = e->warm_up_steps / 2;
    double seconds = 0;
    TRY(e->advance(e->subject, first_half, false, error));
    TRY(time_steps(r, e, e->warm_up_steps - first_half, false, &seconds, error));
    double filling = round(r->plan.seconds / fmax(seconds, shortest_step));
    e->turn_steps = (uint64_t)fmax((double)e->turn_steps, filling);
    return SHSD_OK;
}

/* Every other round goes backwards, which cancels a steady drift in the machine's speed. */
static shsd_status run_round(const timing *r, size_t number, shsd_error *error)
{
    for (size_t turn = 0; turn < r->workload_count; turn++) {
        workload *e = r->workloads[number % 2 ? r->workload_count - 1 - turn : turn];
        double seconds = 0;
        TRY(time_steps(r, e, e->turn_steps, true, &seconds, error));
        e->costs[number] = seconds * e->cost_per_second;
    }
    return SHSD_OK;
}

shsd_estimate timing_ratio(const timing *r, const workload *over, const workload *under)
{
    return rounds_ratio(over->costs, under->costs, r->plan.rounds);
}

static bench_row result_of(const timing *r, const workload *e)
{
    bench_row row = {e->name, e->particles, e->dt, .cost = rounds_mean(e->costs, r->plan.rounds)};
    if (e->against && e->against != e) {
        row.against = e->against->name;
        row.ratio = timing_ratio(r, e, e->against);
    }
    return row;
}

shsd_status timing_measure(timing *r, shsd_error *error)
{
    for (size_t k = 0; k < r->workload_count; k++)
        TRY(warm_up(r, r->workloads[k], error));
    for (size_t number = 0; number < r->plan.rounds; number++)
        TRY(run_round(r, number, error));
    return SHSD_OK;
}

void timing_add_rows(timing *r)
{
    for (size_t k = 0; k < r->workload_count; k++)
        table_add_row(&r->table, result_of(r, r->workloads[k]));
}

shsd_status timing_run(timing *r, shsd_error *error)
{
    TRY(timing_measure(r, error));
    timing_add_rows(r);
    return SHSD_OK;
}
