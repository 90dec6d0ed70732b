/* The sections that change one thing at a time about the usual fluid. */
#include <inttypes.h>

#include "base/status.h"
#include "cli/bench/sections.h"

shsd_status bench_engines(race *r, shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, USUAL);
    entrant *fast = NULL;
    TRY(enter_fluid(r, "fast", &fluid, NULL, &fast, error));
    fluid.engine = ENGINE_REFERENCE;
    TRY(enter_fluid(r, "reference", &fluid, fast, NULL, error));
    fluid.engine = ENGINE_EXACT;
    TRY(enter_fluid(r, "exact", &fluid, fast, NULL, error));
    return race_run(r, error);
}

static void compare_all_with(race *r, const entrant *usual)
{
    for (size_t k = 0; k < r->entrant_count; k++)
        r->entrants[k]->against = usual;
}

shsd_status bench_density(race *r, shsd_error *error)
{
    static const double phis[] = {0.1, 0.25, 0.5, 1, 2};
    shsd_options fluid = usual_fluid(r, USUAL);
    entrant *usual = NULL;
    for (size_t k = 0; k < sizeof phis / sizeof phis[0]; k++) {
        fluid.phi = phis[k];
        TRY(enter_fluid(r, arena_format(r->table.memory, "phi = %g", fluid.phi), &fluid, NULL,
                        fluid.phi == 1 ? &usual : NULL, error));
    }
    compare_all_with(r, usual);
    return race_run(r, error);
}

shsd_status bench_size(race *r, shsd_error *error)
{
    static const uint64_t sizes[] = {1000, FEW, USUAL, MANY, MILLION, 10 * (uint64_t)MILLION};
    entrant *usual = NULL, *million = NULL;
    for (size_t k = 0; k < sizeof sizes / sizeof sizes[0] && sizes[k] <= r->plan.max_particles;
         k++) {
        shsd_options fluid = usual_fluid(r, sizes[k]);
        entrant *e = NULL;
        TRY(enter_fluid(r, arena_format(r->table.memory, "N = %" PRIu64, sizes[k]), &fluid, NULL,
                        &e, error));
        usual = sizes[k] <= USUAL ? e : usual;
        million = sizes[k] == MILLION ? e : million;
    }
    compare_all_with(r, usual);
    TRY(race_run(r, error));
    if (million)
        table_add_target(&r->table,
                         (bench_target){"cost at a million particles over that at 33,000",
                                        race_ratio(r, million, usual), AT_MOST, 1.3});
    return SHSD_OK;
}

shsd_status bench_simd(race *r, shsd_error *error)
{
    const char *const *names = option_named(simulation_options, "simd")->choices;
    shsd_options fluid = usual_fluid(r, USUAL);
    entrant *plain = NULL;
    fluid.simd = SIMD_NONE;
    TRY(enter_fluid(r, names[SIMD_NONE], &fluid, NULL, &plain, error));
    for (fluid.simd++; names[fluid.simd]; fluid.simd++) {
        shsd_status status = enter_fluid(r, names[fluid.simd], &fluid, plain, NULL, error);
        if (status == SHSD_BAD_INPUT)
            table_add_note(&r->table, arena_format(r->table.memory, "this processor has no %s",
                                                   names[fluid.simd]));
        else
            TRY(status);
    }
    return race_run(r, error);
}

shsd_status bench_threads(race *r, shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, MANY);
    entrant *one = NULL, *two = NULL;
    TRY(enter_fluid(r, "1 thread", &fluid, NULL, &one, error));
    while (fluid.threads < r->threads) {
        fluid.threads = 2 * fluid.threads < r->threads ? 2 * fluid.threads : r->threads;
        TRY(enter_fluid(r, arena_format(r->table.memory, "%" PRIu64 " threads", fluid.threads),
                        &fluid, one, two ? NULL : &two, error));
    }
    r->wall_clock = true;
    TRY(race_run(r, error));
    if (two && fluid.particles == MANY)
        table_add_target(&r->table, (bench_target){"speed of two threads over that of one",
                                                   race_ratio(r, one, two), AT_LEAST, 1.7});
    return SHSD_OK;
}

shsd_status bench_bead(race *r, shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, USUAL);
    entrant *alone = NULL;
    TRY(enter_fluid(r, "no bead", &fluid, NULL, &alone, error));
    fluid.bead_radius = 1.375;
    TRY(enter_fluid(r, "one bead", &fluid, alone, NULL, error));
    return race_run(r, error);
}
