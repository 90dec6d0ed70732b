/* The sections that change one thing at a time about the usual fluid. */
#include <inttypes.h>

#include "base/status.h"
#include "cli/bench/sections.h"

shsd_status bench_engines(timing *r, shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, USUAL);
    workload *fast = NULL;
    TRY(add_fluid(r, "fast", &fluid, NULL, &fast, error));
    fluid.engine = ENGINE_REFERENCE;
    TRY(add_fluid(r, "reference", &fluid, fast, NULL, error));
    fluid.engine = ENGINE_EXACT;
    TRY(add_fluid(r, "exact", &fluid, fast, NULL, error));
    return timing_run(r, error);
}

static void compare_all_with(timing *r, const workload *usual)
{
    for (size_t k = 0; k < r->workload_count; k++)
        r->workloads[k]->against = usual;
}

shsd_status bench_density(timing *r, shsd_error *error)
{
    static const double phis[] = {0.1, 0.25, 0.5, 1, 2};
    shsd_options fluid = usual_fluid(r, USUAL);
    workload *usual = NULL;
    for (size_t k = 0; k < sizeof phis / sizeof phis[0]; k++) {
        fluid.phi = phis[k];
        TRY(add_fluid(r, arena_format(r->table.memory, "phi = %g", fluid.phi), &fluid, NULL,
                      fluid.phi == 1 ? &usual : NULL, error));
    }
    compare_all_with(r, usual);
    return timing_run(r, error);
}

shsd_status bench_size(timing *r, shsd_error *error)
{
    static const uint64_t sizes[] = {1000, FEW, USUAL, MANY, MILLION, 10 * (uint64_t)MILLION};
    workload *usual = NULL, *million = NULL;
    for (size_t k = 0; k < sizeof sizes / sizeof sizes[0] && sizes[k] <= r->plan.max_particles;
         k++) {
        shsd_options fluid = usual_fluid(r, sizes[k]);
        workload *e = NULL;
        TRY(add_fluid(r, arena_format(r->table.memory, "N = %" PRIu64, sizes[k]), &fluid, NULL, &e,
                      error));
        usual = sizes[k] <= USUAL ? e : usual;
        million = sizes[k] == MILLION ? e : million;
    }
    compare_all_with(r, usual);
    TRY(timing_run(r, error));
    if (million)
        table_add_target(&r->table,
                         (bench_target){"cost at a million particles over that at 33,000",
                                        timing_ratio(r, million, usual), AT_MOST, 1.3});
    return SHSD_OK;
}

shsd_status bench_simd(timing *r, shsd_error *error)
{
    const char *const *names = option_named(simulation_options, "simd")->choices;
    shsd_options fluid = usual_fluid(r, USUAL);
    workload *plain = NULL;
    fluid.simd = SIMD_NONE;
    TRY(add_fluid(r, names[SIMD_NONE], &fluid, NULL, &plain, error));
    for (fluid.simd++; names[fluid.simd]; fluid.simd++) {
        shsd_status status = add_fluid(r, names[fluid.simd], &fluid, plain, NULL, error);
        if (status == SHSD_BAD_INPUT)
            table_add_note(&r->table, arena_format(r->table.memory, "this processor has no %s",
                                                   names[fluid.simd]));
        else
            TRY(status);
    }
    return timing_run(r, error);
}

shsd_status bench_threads(timing *r, shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, MANY);
    workload *one = NULL, *two = NULL;
    TRY(add_fluid(r, "1 thread", &fluid, NULL, &one, error));
    while (fluid.threads < r->threads) {
        fluid.threads = 2 * fluid.threads < r->threads ? 2 * fluid.threads : r->threads;
        TRY(add_fluid(r, arena_format(r->table.memory, "%" PRIu64 " threads", fluid.threads),
                      &fluid, one, two ? NULL : &two, error));
    }
    r->wall_clock = true;
    TRY(timing_run(r, error));
    if (two && fluid.particles == MANY)
        table_add_target(&r->table, (bench_target){"speed of two threads over that of one",
                                                   timing_ratio(r, one, two), AT_LEAST, 1.7});
    return SHSD_OK;
}

shsd_status bench_bead(timing *r, shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, USUAL);
    workload *alone = NULL;
    TRY(add_fluid(r, "no bead", &fluid, NULL, &alone, error));
    fluid.bead_radius = 1.375;
    TRY(add_fluid(r, "one bead", &fluid, alone, NULL, error));
    return timing_run(r, error);
}
