#include "cli/bench/race.h"

#include <math.h>

#include "base/status.h"
#include "validate/jobs/clock.h"

entrant *race_enter(race *r, entrant e)
{
    arena *memory = r->table.memory;
    entrant *copy = arena_allocate(memory, 1, sizeof *copy);
    *copy = e;
    copy->costs = arena_allocate(memory, r->plan.rounds, sizeof *copy->costs);
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): it is an array of pointers */
    *APPEND(memory, r->entrants, r->entrant_count) = copy;
    return copy;
}

void race_close(race *r)
{
    for (size_t k = 0; k < r->entrant_count; k++)
        r->entrants[k]->release(r->entrants[k]->subject);
    r->entrant_count = 0;
}

static double read_clock(const race *r)
{
    return r->wall_clock ? seconds_now() : thread_seconds();
}

static shsd_status time_steps(const race *r, const entrant *e, uint64_t steps, bool measured,
                              double *seconds_each, shsd_error *error)
{
    double start = read_clock(r);
    TRY(e->advance(e->subject, steps, measured, error));
    *seconds_each = (read_clock(r) - start) / (double)steps;
    return SHSD_OK;
}

/* The second half of the warm-up tells how many steps fill a turn. */
static shsd_status warm_up(const race *r, entrant *e, shsd_error *error)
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
static shsd_status run_round(const race *r, size_t number, shsd_error *error)
{
    for (size_t turn = 0; turn < r->entrant_count; turn++) {
        entrant *e = r->entrants[number % 2 ? r->entrant_count - 1 - turn : turn];
        double seconds = 0;
        TRY(time_steps(r, e, e->turn_steps, true, &seconds, error));
        e->costs[number] = seconds * e->cost_per_second;
    }
    return SHSD_OK;
}

shsd_estimate race_ratio(const race *r, const entrant *over, const entrant *under)
{
    return rounds_ratio(over->costs, under->costs, r->plan.rounds);
}

static bench_row result_of(const race *r, const entrant *e)
{
    bench_row row = {e->name, e->particles, e->dt, .cost = rounds_mean(e->costs, r->plan.rounds)};
    if (e->against && e->against != e) {
        row.against = e->against->name;
        row.ratio = race_ratio(r, e, e->against);
    }
    return row;
}

shsd_status race_run(race *r, shsd_error *error)
{
    for (size_t k = 0; k < r->entrant_count; k++)
        TRY(warm_up(r, r->entrants[k], error));
    for (size_t number = 0; number < r->plan.rounds; number++)
        TRY(run_round(r, number, error));
    for (size_t k = 0; k < r->entrant_count; k++)
        table_add_row(&r->table, result_of(r, r->entrants[k]));
    return SHSD_OK;
}
