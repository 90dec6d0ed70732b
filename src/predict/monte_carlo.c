/* Metropolis Monte Carlo of the fluid that the options name, with its results by name. */
#include <stdlib.h>
#include <string.h>

#include "base/portable.h"
#include "base/status.h"
#include "config/start.h"
#include "config/theory_options.h"
#include "config/world.h"
#include "model/force_moments.h"
#include "predict/fluid.h"

enum { LEAST_USUAL_WARM_UP = 200 };

/* A random start is left to the Monte Carlo code; any other is the simulator's. */
static shsd_status start(shsd_monte_carlo *chain, shsd_error *error)
{
    shsd_options state = chain->options;
    const pair_fluid *f = &chain->fluid;
    double side = portable_cbrt((double)state.particles / f->density),
           sides[3] = {side, side, side};
    if ((!*state.start || strcmp(state.start, "random") == 0) && !state.per_site &&
        state.crystal_fraction == 0)
        return shsd_mc_create(f->pair, state.particles, sides, NULL, state.seed, &chain->mc, error);

    state.positions_only = true;
    TRY(world_plan(&state, &chain->world, error));
    TRY(world_populate(&state, &chain->world, &chain->notes, error));
    return monte_carlo_of(&chain->world, &chain->mc, error);
}

static shsd_status open_chain(shsd_monte_carlo *chain, shsd_error *error)
{
    shsd_options *o = &chain->options;
    TRY(options_refuse_others(o, MONTE_CARLO_BORROWS " seed threads", "Monte Carlo", error));
    TRY(refuse_theory_options(o, error));
    TRY(adopt_size_of_start(o, error));
    TRY(pair_fluid_open(o, &chain->fluid, &chain->notes, error));
    if (!o->particles)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--particles is missing, as in: --phi 1 --chi 1 --particles 1000");
    return start(chain, error);
}

shsd_status shsd_monte_carlo_create(const shsd_options *options, shsd_monte_carlo **chain,
                                    shsd_error *error)
{
    if (chain)
        *chain = NULL;
    NOT_NULL(options, error);
    shsd_monte_carlo *made = calloc(1, sizeof *made);
    if (!made)
        return OUT_OF_MEMORY(error);
    made->options = *options;
    shsd_status status = open_chain(made, error);
    if (status == SHSD_OK && chain)
        *chain = made;
    else
        shsd_monte_carlo_free(made);
    return status;
}

void shsd_monte_carlo_free(shsd_monte_carlo *chain)
{
    if (!chain)
        return;
    shsd_mc_free(chain->mc);
    world_close(&chain->world);
    pair_fluid_close(&chain->fluid);
    notes_close(&chain->notes);
    free(chain);
}

const char *shsd_monte_carlo_note(const shsd_monte_carlo *chain, size_t index)
{
    return chain ? notes_at(&chain->notes, index) : NULL;
}

uint64_t shsd_monte_carlo_usual_warm_up(uint64_t sweeps)
{
    return sweeps / 10 > LEAST_USUAL_WARM_UP ? sweeps / 10 : LEAST_USUAL_WARM_UP;
}

shsd_status shsd_monte_carlo_warm_up(shsd_monte_carlo *chain, uint64_t sweeps, shsd_error *error)
{
    NOT_NULL(chain, error);
    TRY(shsd_mc_warm_up(chain->mc, sweeps, error));
    chain->warm_sweeps += sweeps;
    return SHSD_OK;
}

shsd_status shsd_monte_carlo_run(shsd_monte_carlo *chain, uint64_t sweeps, shsd_error *error)
{
    NOT_NULL(chain, error);
    TRY(shsd_mc_run(chain->mc, sweeps, error));
    chain->sweeps += sweeps;
    return SHSD_OK;
}

static shsd_estimate pressure(const shsd_monte_carlo *chain, note_list *notes)
{
    const pair_fluid *f = &chain->fluid;
    shsd_estimate p = shsd_mc_compressibility_factor(chain->mc);
    double needed = samples_for_virial(&f->u, (double)chain->options.particles, f->density);
    if ((double)chain->sweeps < needed) {
        p.reliable = false;
        explain(notes_new(notes),
                "compressibility_factor may be far off: the steepest part of the potential is too "
                "thin to be sampled in fewer than %.2g sweeps. shsd run --engine exact takes p "
                "from collisions instead",
                needed);
    }
    return p;
}

shsd_status shsd_monte_carlo_results(const shsd_monte_carlo *chain, shsd_results **results,
                                     shsd_error *error)
{
    if (results)
        *results = NULL;
    NOT_NULL(chain, error);
    shsd_results r = {0};
    add_exact(&r, "particles", (double)chain->options.particles);
    add_state(&r, chain->fluid.phi, chain->options.chi);
    add_exact(&r, "warmup_sweeps", (double)chain->warm_sweeps);
    add_exact(&r, "sweeps", (double)chain->sweeps);
    results_given(&r, "compressibility_factor", pressure(chain, &r.notes));
    results_given(&r, "excess_energy", shsd_mc_excess_energy(chain->mc));
    results_given(&r, "acceptance", shsd_mc_acceptance(chain->mc));
    return hand_over(SHSD_OK, &r, results, error);
}
