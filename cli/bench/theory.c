/* The sections on what the simulations are judged against: Monte Carlo and HNC, at chi = 1. */
#include <math.h>

#include "base/status.h"
#include "cli/bench/sections.h"
#include "shsd_theory.h"

enum { STATES = 3, UNIT_PHI = 1 };
static const double phis[STATES] = {0.1, [UNIT_PHI] = 1, 2};

static shsd_status sweep(void *mc, uint64_t sweeps, bool measured, shsd_error *error)
{
    return (measured ? shsd_mc_run : shsd_mc_warm_up)(mc, sweeps, error);
}

static void release_mc(void *mc)
{
    shsd_mc_free(mc);
}

static shsd_status add_monte_carlo(timing *r, double phi, shsd_error *error)
{
    size_t particles = usual_fluid(r, FEW).particles;
    double side = cbrt((double)particles * M_PI / (6 * phi)), sides[3] = {side, side, side};
    shsd_pair *pair = NULL;
    shsd_mc *mc = NULL;
    TRY(shsd_pair_linear(1, &pair, error));
    shsd_status status = shsd_mc_create(pair, particles, sides, NULL, r->seed, &mc, error);
    shsd_pair_free(pair);
    TRY(status);
    timing_add(r, (workload){.name = arena_format(r->table.memory, "phi = %g", phi),
                             .particles = particles,
                             .subject = mc,
                             .advance = sweep,
                             .release = release_mc,
                             .warm_up_steps = 40,
                             .turn_steps = 1,
                             .cost_per_second = 1e9 / (double)particles});
    return SHSD_OK;
}

shsd_status bench_monte_carlo(timing *r, shsd_error *error)
{
    for (int k = 0; k < STATES; k++)
        TRY(add_monte_carlo(r, phis[k], error));
    return timing_run(r, error);
}

typedef struct {
    shsd_pair *pair;
    double phi;
} closure;

/* Each solve begins from nothing: no grid, plan or guess is kept. */
static shsd_status solve(void *subject, uint64_t times, bool measured, shsd_error *error)
{
    (void)measured;
    const closure *c = subject;
    for (uint64_t done = 0; done < times; done++) {
        shsd_hnc *hnc = NULL;
        TRY(shsd_hnc_solve(c->pair, c->phi, &hnc, error));
        shsd_hnc_free(hnc);
    }
    return SHSD_OK;
}

static void release_closure(void *subject)
{
    shsd_pair_free(((closure *)subject)->pair);
}

shsd_status bench_hnc(timing *r, shsd_error *error)
{
    for (int k = 0; k < STATES; k++) {
        closure *c = arena_allocate(r->table.memory, 1, sizeof *c);
        c->phi = phis[k];
        TRY(shsd_pair_linear(1, &c->pair, error));
        timing_add(r, (workload){.name = arena_format(r->table.memory, "phi = %g", c->phi),
                                 .subject = c,
                                 .advance = solve,
                                 .release = release_closure,
                                 .warm_up_steps = 4,
                                 .turn_steps = 1,
                                 .cost_per_second = 1e3});
    }
    TRY(timing_run(r, error));
    table_add_target(&r->table, (bench_target){"milliseconds for a solve at phi = 1",
                                               r->table.rows[UNIT_PHI].cost, AT_MOST, 3});
    return SHSD_OK;
}
