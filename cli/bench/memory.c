/* The peak of resident memory, as the system counts it. A peak cannot be reset, so each run has a
 * process of its own, and the whole of that process is charged to the particles. */
#include <errno.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/status.h"
#include "cli/bench/sections.h"

enum { RUNS = 3, STEPS = 2 };

typedef struct {
    shsd_status status;
    shsd_error error;
    double bytes;
} peak;

static peak measure_here(const shsd_options *fluid)
{
    peak w = {0};
    shsd_simulation *s = NULL;
    w.status = shsd_create(fluid, &s, &w.error);
    if (w.status == SHSD_OK)
        w.status = shsd_run(s, STEPS, &w.error);
    shsd_free(s);
    struct rusage usage = {0};
    getrusage(RUSAGE_SELF, &usage);
    w.bytes = 1024 * (double)usage.ru_maxrss;
    return w;
}

static shsd_status measure_in_child(const shsd_options *fluid, double *bytes, shsd_error *error)
{
    int ends[2];
    if (pipe(ends) != 0)
        return FAIL(error, SHSD_IO_ERROR, "cannot open a pipe: %s", strerror(errno));
    peak w = {0};
    pid_t child = fork();
    if (child == 0) {
        w = measure_here(fluid);
        _exit(write(ends[1], &w, sizeof w) != sizeof w);
    }
    close(ends[1]);
    bool answered = read(ends[0], &w, sizeof w) == sizeof w;
    close(ends[0]);
    if (child > 0)
        waitpid(child, NULL, 0);
    if (!answered)
        return FAIL(error, SHSD_NO_MEMORY,
                    "the process that measures memory gave no answer; try a smaller "
                    "--max-particles");
    *bytes = w.bytes;
    return w.status == SHSD_OK ? SHSD_OK : FAIL(error, w.status, "%s", w.error.message);
}

static shsd_status measure_engine(timing *r, engine_kind engine, uint64_t particles,
                                  shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, particles);
    fluid.engine = engine;
    if (engine == ENGINE_EXACT)
        fluid.dt = 1e-3; /* its events take time, and no further memory */
    double bytes[RUNS] = {0};
    for (int run = 0; run < RUNS; run++, fluid.seed++) {
        TRY(measure_in_child(&fluid, &bytes[run], error));
        bytes[run] /= (double)fluid.particles;
    }
    bench_row row = {option_named(simulation_options, "engine")->choices[engine], fluid.particles,
                     .cost = rounds_mean(bytes, RUNS)};
    table_add_row(&r->table, row);
    if (fluid.particles == MILLION)
        table_add_target(
            &r->table, (bench_target){"bytes each at a million particles", row.cost, AT_MOST, 128});
    return SHSD_OK;
}

shsd_status bench_memory(timing *r, shsd_error *error)
{
    TRY(measure_engine(r, ENGINE_FAST, MILLION, error));
    TRY(measure_engine(r, ENGINE_REFERENCE, MANY, error));
    TRY(measure_engine(r, ENGINE_EXACT, MANY, error));
    return measure_engine(r, ENGINE_GRID, MANY, error);
}
