/* shsd bench: the speed table, a section at a time. See docs/speed.md. */
#include <inttypes.h>
#include <omp.h>
#include <string.h>
#include <unistd.h>

#include "base/status.h"
#include "cli/bench/sections.h"
#include "cli/summary.h"
#include "io/number.h"
#include "io/spelling.h"
#include "validate/verify/origin.h"

static const bench_request USUAL_PLAN = {.rounds = 8, .seconds = 0.06, .max_particles = 10000000};

static const option options[] = {
    {"rounds", WHOLE(request, bench.rounds, 2, 1e4),
     HELP("N", "how many turns each row of a table gets (default: 8)")},
    {"seconds", REAL(request, bench.seconds, 1e-6, 1e3),
     HELP("X", "how long a turn lasts, unless it needs longer (default: 0.06)")},
    {"max-particles", WHOLE(request, bench.max_particles, 1000, 1e7),
     HELP("N", "shrink or leave out the larger fluids (default: ten million)")},
    {0},
};

typedef struct {
    const char *name, *title, *unit;
    bench_section *measure;
} section;

#define PER_TIME "microseconds per particle per unit of simulated time"

/* Memory is first: its processes are copies of this one, which must be small and have no threads.
 */
static const section sections[] = {
    {"memory", "the peak of a whole process", "bytes per particle", bench_memory},
    {"engines", "one fluid by each engine; exact has no bias", PER_TIME, bench_engines},
    {"density", "from a gas to a dense fluid", PER_TIME, bench_density},
    {"size", "from the first cache to main memory", PER_TIME, bench_size},
    {"simd", "each instruction set", PER_TIME, bench_simd},
    {"threads", "by the wall clock", PER_TIME, bench_threads},
    {"bead", "the paper's, of radius 1.375", PER_TIME, bench_bead},
    {"mc", "Metropolis Monte Carlo", "nanoseconds per trial move", bench_monte_carlo},
    {"hnc", "the hypernetted chain, from scratch", "milliseconds per solve", bench_hnc},
    {"dsmc", "the paper says that I-DSMC costs 2 to 4 times as much as DSMC", PER_TIME, bench_dsmc},
    {"spheres", "the paper says that SHSD is several times faster than event-driven hard spheres",
     PER_TIME, bench_hard_spheres},
    {"paper", "fast and exact, beside the paper's Algorithm 1 at its step", PER_TIME, bench_paper},
    {"potentials", "other cores beside the linear one", "nanoseconds per collision",
     bench_potentials},
    {"mixtures", "two species, and a melt, beside a pure fluid", "nanoseconds per collision",
     bench_mixtures},
    {"flows", "shear, obstacles and walls, beside a periodic box", PER_TIME, bench_flows},
    {"busy", "by the wall clock, with other work for every processor", PER_TIME, bench_busy},
};

enum { SECTIONS = sizeof sections / sizeof sections[0] };

static shsd_status choose_section(const char *name, bool chosen[SECTIONS], shsd_error *error)
{
    spelling s = {.word = name};
    for (size_t k = 0; k < SECTIONS; k++) {
        if (strcmp(sections[k].name, name) == 0) {
            chosen[k] = true;
            return SHSD_OK;
        }
        spelling_consider(&s, sections[k].name);
    }
    return spelling_refuse(&s, NULL, "section", error);
}

static void fill_in_defaults(request *r)
{
    bench_request *plan = &r->bench;
    plan->rounds = plan->rounds ? plan->rounds : USUAL_PLAN.rounds;
    plan->seconds = plan->seconds > 0 ? plan->seconds : USUAL_PLAN.seconds;
    plan->max_particles = plan->max_particles ? plan->max_particles : USUAL_PLAN.max_particles;
    if (!r->simulation.threads)
        r->simulation.threads = (uint64_t)omp_get_max_threads();
}

static shsd_status measure(request *r, const section *s, bench_table *table, shsd_error *error)
{
    if (r->json && !r->quiet && isatty(STDERR_FILENO))
        tell("measuring %s", s->name);
    timing run = {
        .plan = r->bench,
        .seed = r->simulation.seed,
        .threads = r->simulation.threads,
        .table = {.memory = &r->memory, .name = s->name, .title = s->title, .unit = s->unit},
    };
    shsd_status status = s->measure(&run, error);
    timing_close(&run);
    *table = run.table;
    return status;
}

static shsd_status print_tables(request *r, const bool chosen[SECTIONS], shsd_error *error)
{
    printf("shsd %s on %s\n"
           "Unless a row says otherwise: the fast engine on one thread, phi = chi = 1, and the\n"
           "default step, which keeps p within 0.4%%. Errors are from %" PRIu64 " rounds.\n",
           shsd_version(), describe_machine(&r->memory), r->bench.rounds);
    for (size_t k = 0; k < SECTIONS && fflush(stdout) == 0; k++) {
        if (!chosen[k])
            continue;
        bench_table table;
        TRY(measure(r, &sections[k], &table, error));
        table_print(&table, stdout);
    }
    return SHSD_OK;
}

static shsd_status gather_json(request *r, const bool chosen[SECTIONS], json_t *list,
                               shsd_error *error)
{
    for (size_t k = 0; k < SECTIONS; k++) {
        if (!chosen[k])
            continue;
        bench_table table;
        TRY(measure(r, &sections[k], &table, error));
        if (json_array_append_new(list, table_json(&table)) != 0)
            return OUT_OF_MEMORY(error);
    }
    return SHSD_OK;
}

static shsd_status print_object(request *r, const bool chosen[SECTIONS], shsd_error *error)
{
    const bench_request *plan = &r->bench;
    summary s =
        summary_open(r, arena_format(&r->memory,
                                     "--rounds %" PRIu64 " --seconds %s --max-particles %" PRIu64
                                     " --threads %" PRIu64,
                                     plan->rounds, format_number(plan->seconds).text,
                                     plan->max_particles, r->simulation.threads));
    summary_text(&s, "machine", describe_machine(&r->memory));
    summary_count(&s, "rounds", plan->rounds);
    json_t *list = json_array();
    shsd_status status = gather_json(r, chosen, list, error);
    summary_json(&s, "sections", list);
    if (status == SHSD_OK)
        status = summary_print(&s, "raise --rounds", error);
    summary_close(&s);
    return status;
}

static shsd_status execute(request *r, shsd_error *error)
{
    if (r->simulation.team)
        return FAIL(error, SHSD_BAD_INPUT,
                    "shsd bench times one process: leave out mpirun, or use bench/ranks");
    bool chosen[SECTIONS];
    for (size_t k = 0; k < SECTIONS; k++)
        chosen[k] = r->word_count == 0;
    for (size_t w = 0; w < r->word_count; w++)
        TRY(choose_section(r->words[w], chosen, error));
    fill_in_defaults(r);
    return (r->json ? print_object : print_tables)(r, chosen, error);
}

const command bench_command = {
    .name = "bench",
    .purpose = "Times the engines side by side.",
    .usage = "[SECTION ...] [OPTION ...], where a SECTION is one of\n"
             "         memory engines density size simd threads bead mc hnc dsmc spheres paper "
             "potentials mixtures flows busy",
    .example = "engines simd",
    .takes_words = true,
    .borrowed = "",
    .options = options,
    .execute = execute,
};
