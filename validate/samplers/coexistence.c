/* Coexistence in a symmetric mixture. Its two phases have the same density and equal chemical
 * potentials, so one box whose particles change species freely visits them without an interface. */
#include "base/status.h"
#include "config/start.h"
#include "config/world.h"
#include "theory/mc_system.h"
#include "validate/jobs/experiment.h"
#include "validate/samplers/cost.h"
#include "validate/samplers/layout.h"
#include "validate/samplers/prediction.h"

enum { WARM_UP_SWEEPS = 400 };

static const double COST_OVER_PURE = 1.7; /* of a sweep */

typedef struct {
    shsd_options options;
    uint64_t batch; /* sweeps */
} coexistence_plan;

static shsd_status sample_shares(const coexistence_plan *plan, shsd_mc *mc, size_t batches,
                                 double *rows, shsd_error *error)
{
    TRY(mc_free_the_species(mc, (double[MOST_SPECIES]){0}, error));
    TRY(shsd_mc_warm_up(mc, WARM_UP_SWEEPS, error));
    for (size_t b = 0; b < batches; b++) {
        shsd_mc_clear(mc);
        TRY(shsd_mc_run(mc, plan->batch, error));
        rows[b] = mc_minority_share(mc).value;
    }
    return SHSD_OK;
}

/* It starts as one species, since two domains would take long to become one. */
static shsd_status start(const shsd_options *options, world *w, shsd_mc **mc, shsd_error *error)
{
    TRY(world_plan(options, w, error));
    TRY(world_populate(options, w, NULL, error));
    if (w->species.count != 2 || w->bonds.count)
        return FAIL(error, SHSD_BAD_INPUT, "coexistence is found for two species and no bonds");
    for (size_t id = 0; id < w->count; id++)
        w->species.of[id] = 0;
    return monte_carlo_of(w, mc, error);
}

static shsd_status run_chain(const void *context, uint64_t seed, size_t batches, double *rows,
                             shsd_error *error)
{
    const coexistence_plan *plan = context;
    shsd_options options = plan->options;
    options.seed = seed;
    world w = {0};
    shsd_mc *mc = NULL;
    shsd_status status = start(&options, &w, &mc, error);
    if (status == SHSD_OK)
        status = sample_shares(plan, mc, batches, rows, error);
    shsd_mc_free(mc);
    world_close(&w);
    return status;
}

trace coexisting_share(vcase *c, shsd_options options, double sweeps)
{
    coexistence_plan *plan = scratch(c, 1, sizeof *plan);
    *plan = (coexistence_plan){options, (uint64_t)ceil(sweeps / BATCHES)};
    const char *key = text(c, "semi-grand mc %s, batches of %ju sweeps", describe(c, &options),
                           (uintmax_t)plan->batch);
    double seconds =
        (sweeps + WARM_UP_SWEEPS) * COST_OVER_PURE * sweep_cost(planned_world(c, &options));
    return column_of(perform(c, (experiment){key, run_chain, plan, 1, 1, seconds})->rows, 1, 0);
}
