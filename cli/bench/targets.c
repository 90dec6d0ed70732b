/* The sections that hold the engines to their targets in speed. */
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

#include "base/status.h"
#include "cli/bench/sections.h"

typedef struct {
    workload *engine, *paper;
} pairing;

static shsd_status add_beside_algorithm_1(timing *r, shsd_options fluid, pairing *both,
                                          shsd_error *error)
{
    const char *name = option_named(simulation_options, "engine")->choices[fluid.engine];
    TRY(add_fluid(r, name, &fluid, NULL, &both->engine, error));
    fluid.engine = ENGINE_REFERENCE;
    fluid.dt = 0.025;
    name = arena_format(r->table.memory, "reference, beside %s", name);
    return add_fluid(r, name, &fluid, both->engine, &both->paper, error);
}

static void add_speed_target(timing *r, pairing both, size_t particles, double least)
{
    const char *name =
        arena_format(r->table.memory, "speed of %s over that of the reference", both.engine->name);
    if (both.engine->particles == particles)
        table_add_target(&r->table, (bench_target){name, timing_ratio(r, both.paper, both.engine),
                                                   AT_LEAST, least});
}

shsd_status bench_paper(timing *r, shsd_error *error)
{
    shsd_options small = usual_fluid(r, SMALL);
    small.engine = ENGINE_EXACT;
    pairing fast = {0}, exact = {0};
    TRY(add_beside_algorithm_1(r, usual_fluid(r, USUAL), &fast, error));
    TRY(add_beside_algorithm_1(r, small, &exact, error));
    TRY(timing_run(r, error));
    add_speed_target(r, fast, USUAL, 9);
    add_speed_target(r, exact, SMALL, 4);
    return SHSD_OK;
}

/* ---- Potentials ---- */

static double linear_core(double r, const void *context)
{
    (void)context;
    return 3 * (1 - r);
}

static shsd_status add_potentials(timing *r, shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, USUAL), table = fluid;
    workload *linear = NULL;
    TRY(add_fluid(r, "linear", &fluid, NULL, &linear, error));
    table.chi = NAN;
    TRY(shsd_options_set_potential(&table, linear_core, NULL, 1, error));
    TRY(add_fluid(r, "a table of it", &table, linear, NULL, error));
    TRY(shsd_options_set(&fluid, "potential", "quadratic", error));
    TRY(add_fluid(r, "quadratic, chi = 1", &fluid, linear, NULL, error));
    fluid.chi = 2.5; /* which collides as often as the linear core */
    return add_fluid(r, "quadratic, chi = 2.5", &fluid, linear, NULL, error);
}

shsd_status bench_potentials(timing *r, shsd_error *error)
{
    TRY(add_potentials(r, error));
    TRY(time_collisions(r, error));
    for (size_t k = 1; k < r->workload_count && r->workloads[0]->particles == USUAL; k++)
        table_add_target(&r->table, (bench_target){arena_format(r->table.memory, "%s, over linear",
                                                                r->workloads[k]->name),
                                                   r->table.rows[k].ratio, AT_MOST, 1.5});
    return SHSD_OK;
}

/* ---- A machine with other work ---- */

static void *keep_busy(void *stop)
{
    while (!atomic_load_explicit((atomic_bool *)stop, memory_order_relaxed))
        continue;
    return NULL;
}

/* With a thread that spins for each processor. */
static shsd_status run_beside_other_work(timing *r, shsd_error *error)
{
    size_t wanted = (size_t)fmax(1, (double)sysconf(_SC_NPROCESSORS_ONLN)), started = 0;
    pthread_t *others = arena_allocate(r->table.memory, wanted, sizeof *others);
    atomic_bool stop = false;
    while (started < wanted && pthread_create(&others[started], NULL, keep_busy, &stop) == 0)
        started++;
    shsd_status status = started == wanted
                             ? timing_run(r, error)
                             : FAIL(error, SHSD_NO_MEMORY, "cannot start %zu threads", wanted);
    stop = true;
    while (started > 0)
        pthread_join(others[--started], NULL);
    return status;
}

shsd_status bench_busy(timing *r, shsd_error *error)
{
    static const uint64_t sizes[] = {SMALL, 9000, USUAL,
                                     MANY}; /* the second is just cut into blocks */
    arena *a = r->table.memory;
    for (size_t k = 0;
         k < sizeof sizes / sizeof sizes[0] && (k == 0 || sizes[k] <= r->plan.max_particles); k++) {
        shsd_options fluid = usual_fluid(r, sizes[k]);
        workload *one = NULL;
        TRY(add_fluid(r, arena_format(a, "1 thread, N = %zu", (size_t)fluid.particles), &fluid,
                      NULL, &one, error));
        fluid.threads = 2;
        TRY(add_fluid(r, arena_format(a, "2 threads, N = %zu", one->particles), &fluid, one, NULL,
                      error));
    }
    r->wall_clock = true;
    TRY(run_beside_other_work(r, error));
    for (const bench_row *row = r->table.rows; row < r->table.rows + r->table.row_count; row++)
        if (row->against && row->particles >= SMALL)
            table_add_target(&r->table,
                             (bench_target){arena_format(a, "cost of %s, over one", row->name),
                                            row->ratio, AT_MOST, 1.3});
    return SHSD_OK;
}
