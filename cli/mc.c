/* shsd mc: Metropolis Monte Carlo of the potential whose equilibrium the collisions sample. */
#include <inttypes.h>

#include "cli/fluid.h"
#include "cli/sweep/sweep.h"
#include "cli/task.h"

static const option options[] = {
    {"sweeps", WHOLE(request, sweeps, 1, 1e12),
     HELP("N", "the measured sweeps, of one trial move a particle")},
    {"warmup", WHOLE(request, warm_sweeps, 0, 1e12),
     HELP("SWEEPS", "the sweeps before them (default: a tenth as many, and at least 200)")},
    VARY_OPTION,
    SWEEP_OUT_OPTION,
    {0},
};

static const option reworded[] = {
    {"measure", AS_TEXT,
     HELP("LIST", "pair-correlation; the energy and any chains are measured in any case")},
    {0},
};

static shsd_status take_sweeps(void *chain, uint64_t sweeps, bool measured, shsd_error *error)
{
    return (measured ? shsd_monte_carlo_run : shsd_monte_carlo_warm_up)(chain, sweeps, error);
}

static shsd_status print_results(request *r, const shsd_monte_carlo *chain, shsd_error *error)
{
    shsd_results *sampled = NULL;
    TRY(shsd_monte_carlo_results(chain, &sampled, error));
    add_notes(r, &sampled->notes);
    summary s = summary_open(r, arena_format(&r->memory, "--sweeps %" PRIu64 " --warmup %" PRIu64,
                                             r->sweeps, r->warm_sweeps));
    summary_composition(&s, &chain->world);
    summary_of_fluid(&s, sampled, summary_estimate);
    for (size_t k = 0; k < sampled->curve_count; k++)
        summary_curve(&s, &sampled->curves[k]);
    shsd_status status = summary_finish(&s, "raise --sweeps or --warmup", error);
    shsd_results_free(sampled);
    return status;
}

static shsd_status sample(request *r, shsd_monte_carlo *chain, shsd_error *error)
{
    r->simulation = chain->options; /* with the size of a start from a file */
    add_notes(r, &chain->notes);
    if (r->warm_sweeps == NOT_GIVEN)
        r->warm_sweeps = shsd_monte_carlo_usual_warm_up(r->sweeps);
    task t = {.step = take_sweeps,
              .subject = chain,
              .warm_up_steps = r->warm_sweeps,
              .measured_steps = r->sweeps,
              .member = r->member,
              .quiet = r->quiet};
    TRY(task_run(&t, error));
    return print_results(r, chain, error);
}

static shsd_status one_state(request *r, shsd_error *error)
{
    const shsd_options *o = &r->simulation;
    /* A missing size is the first thing to tell, and the library does that. */
    bool has_size = o->particles || o->chains || *o->start || !vec_is_zero(o->box);
    if (has_size && !r->sweeps)
        return FAIL(error, SHSD_BAD_INPUT, "--sweeps is missing, as in: shsd mc %s",
                    mc_command.example);
    shsd_monte_carlo *chain = NULL;
    TRY(shsd_monte_carlo_create(&r->simulation, &chain, error));
    shsd_status status = sample(r, chain, error);
    shsd_monte_carlo_free(chain);
    return status;
}

static shsd_status execute(request *r, shsd_error *error)
{
    return sweep_or(one_state, r, error);
}

const command mc_command = {
    .name = "mc",
    .purpose = "Samples the same pair potential by Metropolis Monte Carlo.",
    .usage = "STATE --particles N --sweeps N [OPTION ...]",
    .example = "--phi 1 --chi 1 --particles 1000 --sweeps 2000",
    .borrowed = MONTE_CARLO_BORROWS,
    .reworded = reworded,
    .options = options,
    .execute = execute,
};
