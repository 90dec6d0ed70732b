/* shsd mc: Metropolis Monte Carlo of the potential whose equilibrium the collisions sample. */
#include <inttypes.h>
#include <string.h>

#include "base/portable.h"
#include "cli/fluid.h"
#include "cli/summary.h"
#include "cli/task.h"
#include "config/start.h"
#include "config/world.h"
#include "model/force_moments.h"
#include "validate/samplers/bridge.h"

enum { LEAST_USUAL_WARMUP = 200 };

static const option options[] = {
    {"sweeps", WHOLE(request, sweeps, 1, 1e12),
     HELP("N", "the measured sweeps, of one trial move a particle")},
    {"warmup", WHOLE(request, warm_sweeps, 0, 1e12),
     HELP("SWEEPS", "the sweeps before them (default: a tenth as many, and at least 200)")},
    {0},
};

static shsd_status sweep(void *mc, uint64_t sweeps, bool measured, shsd_error *error)
{
    return (measured ? shsd_mc_run : shsd_mc_warm_up)(mc, sweeps, error);
}

static shsd_estimate pressure(request *r, const pair_fluid *f, const shsd_mc *mc)
{
    shsd_estimate p = shsd_mc_compressibility_factor(mc);
    double needed = samples_for_virial(f->u, (double)r->simulation.particles, f->density);
    if ((double)r->sweeps < needed) {
        p.reliable = false;
        add_note(r, arena_format(
                        &r->memory,
                        "compressibility_factor may be far off: the steepest part of the potential "
                        "is too thin to be sampled in fewer than %.2g sweeps. shsd run --engine "
                        "exact takes p "
                        "from collisions instead",
                        needed));
    }
    return p;
}

static shsd_status print_results(request *r, const pair_fluid *f, const shsd_mc *mc,
                                 shsd_error *error)
{
    shsd_estimate p = pressure(r, f, mc);
    summary s = summary_open(r, arena_format(&r->memory, "--sweeps %" PRIu64 " --warmup %" PRIu64,
                                             r->sweeps, r->warm_sweeps));
    summary_count(&s, "particles", r->simulation.particles);
    summary_state(&s, &r->simulation, f->phi);
    summary_count(&s, "warmup_sweeps", r->warm_sweeps);
    summary_count(&s, "sweeps", r->sweeps);
    summary_estimate(&s, "compressibility_factor", p);
    summary_estimate(&s, "excess_energy", shsd_mc_excess_energy(mc));
    summary_estimate(&s, "acceptance", shsd_mc_acceptance(mc));
    return summary_finish(&s, "raise --sweeps or --warmup", error);
}

/* A random start is left to the Monte Carlo code; any other is the simulator's. */
static shsd_status start(request *r, const pair_fluid *f, shsd_mc **mc, shsd_error *error)
{
    shsd_options state = r->simulation;
    double side = portable_cbrt((double)state.particles / f->density),
           sides[3] = {side, side, side};
    if ((!*state.start || strcmp(state.start, "random") == 0) && !state.per_site &&
        state.crystal_fraction == 0)
        return shsd_mc_create(f->pair, state.particles, sides, NULL, state.seed, mc, error);

    world w;
    state.positions_only = true;
    shsd_status status = populate_aloud(r, &state, &w, error);
    if (status == SHSD_OK)
        status = monte_carlo_from(&w, f->pair, mc, error);
    world_close(&w);
    return status;
}

static shsd_status sample(request *r, const pair_fluid *f, shsd_error *error)
{
    uint64_t particles = r->simulation.particles;
    if (!particles || !r->sweeps)
        return FAIL(error, SHSD_BAD_INPUT, "--%s is missing, as in: shsd mc %s",
                    particles ? "sweeps" : "particles", mc_command.example);
    if (r->warm_sweeps == NOT_GIVEN)
        r->warm_sweeps = r->sweeps / 10 > LEAST_USUAL_WARMUP ? r->sweeps / 10 : LEAST_USUAL_WARMUP;

    shsd_mc *mc = NULL;
    TRY(start(r, f, &mc, error));
    task t = {.step = sweep,
              .subject = mc,
              .warm_up_steps = r->warm_sweeps,
              .measured_steps = r->sweeps,
              .quiet = r->quiet};
    shsd_status status = task_run(&t, error);
    if (status == SHSD_OK)
        status = print_results(r, f, mc, error);
    shsd_mc_free(mc);
    return status;
}

static shsd_status execute(request *r, shsd_error *error)
{
    TRY(adopt_size_of_start(&r->simulation, error));
    return with_fluid(r, sample, error);
}

const command mc_command = {
    .name = "mc",
    .purpose = "Samples the same pair potential by Metropolis Monte Carlo.",
    .usage = "STATE --particles N --sweeps N [OPTION ...]",
    .example = "--phi 1 --chi 1 --particles 1000 --sweeps 2000",
    .borrowed = STATE_OPTIONS " particles start table-units-of per-site crystal-fraction",
    .options = options,
    .execute = execute,
};
