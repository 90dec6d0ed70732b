/* shsd mc: Metropolis Monte Carlo of the potential whose equilibrium the collisions sample. */
#include <inttypes.h>

#include "base/status.h"
#include "cli/fluid.h"
#include "cli/progress.h"
#include "cli/summary.h"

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

static shsd_status print_results(request *r, const pair_fluid *f, const shsd_mc *mc,
                                 shsd_error *error)
{
    summary s = summary_open(r, arena_format(&r->memory, "--sweeps %" PRIu64 " --warmup %" PRIu64,
                                             r->sweeps, r->warm_sweeps));
    summary_count(&s, "particles", r->simulation.particles);
    summary_number(&s, "phi", f->phi);
    summary_count(&s, "warmup_sweeps", r->warm_sweeps);
    summary_count(&s, "sweeps", r->sweeps);
    summary_estimate(&s, "compressibility_factor", shsd_mc_compressibility_factor(mc));
    summary_estimate(&s, "excess_energy", shsd_mc_excess_energy(mc));
    summary_estimate(&s, "acceptance", shsd_mc_acceptance(mc));
    shsd_status status = summary_print(&s, "raise --sweeps or --warmup", error);
    summary_close(&s);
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

    double side = cbrt((double)particles / f->density);
    shsd_mc *mc = NULL;
    TRY(shsd_mc_create(f->pair, particles, (double[]){side, side, side}, NULL, r->simulation.seed,
                       &mc, error));
    job j = {.step = sweep,
             .subject = mc,
             .warm_up_steps = r->warm_sweeps,
             .measured_steps = r->sweeps,
             .quiet = r->quiet};
    shsd_status status = job_run(&j, error);
    if (status == SHSD_OK)
        status = print_results(r, f, mc, error);
    shsd_mc_free(mc);
    return status;
}

static shsd_status execute(request *r, shsd_error *error)
{
    return with_fluid(r, sample, error);
}

const command mc_command = {
    .name = "mc",
    .purpose = "Samples the same pair potential by Metropolis Monte Carlo.",
    .usage = "STATE --particles N --sweeps N [OPTION ...]",
    .example = "--phi 1 --chi 1 --particles 1000 --sweeps 2000",
    .borrowed = STATE_OPTIONS " particles",
    .options = options,
    .execute = execute,
};
