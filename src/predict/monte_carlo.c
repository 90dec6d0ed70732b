/* Metropolis Monte Carlo of the fluid that the options name, with its results by name. */
#include <stdlib.h>
#include <string.h>

#include "base/portable.h"
#include "base/status.h"
#include "config/chains.h"
#include "config/observers.h"
#include "config/pair_laws.h"
#include "config/potential.h"
#include "config/start.h"
#include "config/theory_options.h"
#include "config/world.h"
#include "measure/observers.h"
#include "model/force_moments.h"
#include "predict/fluid.h"
#include "theory/mc_system.h"

enum { LEAST_USUAL_WARM_UP = 200 };

/* The first two are measured in any case. */
#define OBSERVERS "potential-energy chains pair-correlation"

/* A pure fluid in a periodic cube, placed at random, is left to the Monte Carlo code. It takes
 * narrower boxes and denser fluids than a world does. */
static bool starts_alone(const shsd_options *o)
{
    return (!*o->start || strcmp(o->start, "random") == 0) && !o->per_site &&
           o->crystal_fraction == 0 && !names_mixture(o) && vec_is_zero(o->box) && !o->walls &&
           !*o->obstacle;
}

static shsd_status start_alone(shsd_monte_carlo *chain, shsd_error *error)
{
    const shsd_options *o = &chain->options;
    world *w = &chain->world;
    double density = 0;
    TRY(resolve_density(o, &density, error));
    TRY(potential_open(o, &w->law.potential, error));
    notes_append(&chain->notes, &w->law.potential.notes);
    if (!o->particles)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--particles is missing, as in: --phi 1 --chi 1 --particles 1000");
    double side = portable_cbrt((double)o->particles / density);
    w->law.range = w->law.potential.range;
    w->box = box_periodic(vec_of(side, side, side));
    w->count = o->particles;
    chain->phi = phi_of(o, density);
    shsd_pair *pair = NULL;
    TRY(theory_pair_of(&w->law.potential, &pair, error));
    shsd_status status =
        shsd_mc_create(pair, w->count, w->box.side.at, NULL, o->seed, &chain->mc, error);
    shsd_pair_free(pair);
    return status;
}

static shsd_status start_from_world(shsd_monte_carlo *chain, shsd_error *error)
{
    shsd_options o = chain->options;
    world *w = &chain->world;
    o.positions_only = true;
    o.engine = ENGINE_EXACT; /* which takes any strength */
    o.team = NULL;
    TRY(world_plan(&o, w, error));
    note_potentials(&o, w, &chain->notes);
    TRY(world_populate(&o, w, &chain->notes, error));
    note_species_of_chains(&o, w, &chain->notes);
    double density = world_density(w);
    chain->phi = vec_is_zero(o.box) ? phi_of(&o, density) : M_PI / 6 * density;
    return monte_carlo_of(w, &chain->mc, error);
}

static bool measures(const shsd_options *o, const char *name)
{
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_wanted(o, &(world){0}, k)); k++)
        if (strcmp(type->name, name) == 0)
            return true;
    return false;
}

static shsd_status check_measured(const shsd_options *o, shsd_error *error)
{
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_wanted(o, &(world){0}, k)); k++)
        if (type != &pressure_observer && !is_listed(type->name, OBSERVERS))
            return FAIL(error, SHSD_BAD_INPUT,
                        "Monte Carlo can --measure pair-correlation, potential-energy and chains, "
                        "but not %s",
                        type->name);
    return refuse_idle_settings(o, error);
}

/* In the bins that `run` would have. */
static shsd_status measure_g(shsd_monte_carlo *chain, shsd_error *error)
{
    const shsd_options *o = &chain->options;
    double half = box_shortest_side(&chain->world.box) / 2, range = chain->world.law.range;
    double reach = o->max_distance > 0 ? o->max_distance : fmin(3 * range, half);
    chain->bin_width = o->bin_width > 0 ? o->bin_width : range / 20;
    chain->bins = (size_t)(reach / chain->bin_width * (1 + 1e-12));
    if (chain->bins == 0)
        return FAIL(error, SHSD_BAD_INPUT, "--bin-width must be at most %g, where g(r) ends",
                    reach);
    return shsd_mc_measure_g(chain->mc, (double)chain->bins * chain->bin_width, chain->bins, 0,
                             error);
}

static shsd_status open_chain(shsd_monte_carlo *chain, shsd_error *error)
{
    shsd_options *o = &chain->options;
    TRY(options_refuse_others(o, MONTE_CARLO_BORROWS " seed threads", "Monte Carlo", error));
    TRY(refuse_theory_options(o, error));
    TRY(check_measured(o, error));
    TRY(adopt_size_of_start(o, error));
    note_decimal_comma(o, &chain->notes);
    TRY((starts_alone(o) ? start_alone : start_from_world)(chain, error));
    if (measures(o, "chains") && chain->world.bonds.count == 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--measure chains needs --chains, or a start with bonds");
    return measures(o, "pair-correlation") ? measure_g(chain, error) : SHSD_OK;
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
    const world *w = &chain->world;
    shsd_estimate p = shsd_mc_compressibility_factor(chain->mc);
    double needed = 0;
    for (unsigned a = 0; a < species_kinds(&w->species); a++)
        for (unsigned b = a; b < species_kinds(&w->species); b++)
            if (species_share(w, a) * species_share(w, b) > 0)
                needed = fmax(needed, samples_for_virial(&species_law(w, a, b)->potential,
                                                         (double)w->count * species_share(w, a),
                                                         world_density(w) * species_share(w, b)));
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

static void add_if_known(shsd_results *r, const char *name, shsd_estimate estimate)
{
    if (!isnan(estimate.value))
        results_given(r, name, estimate);
}

static void add_sizes(shsd_results *r, const shsd_mc *mc)
{
    add_if_known(r, "gyration_radius_squared", mc_gyration_radius_squared(mc));
    add_if_known(r, "end_to_end_squared", mc_end_to_end_squared(mc));
    add_if_known(r, "bond_length_squared", mc_bond_length_squared(mc));
    add_if_known(r, "hydrodynamic_radius", mc_hydrodynamic_radius(mc));
}

static void add_points(shsd_results *r, const shsd_monte_carlo *chain, const unsigned pair[2])
{
    for (size_t bin = 0; bin < chain->bins; bin++)
        results_point(r, ((double)bin + 0.5) * chain->bin_width,
                      mc_g_quantity(chain->mc, pair, bin));
}

static void add_pair_correlations(shsd_results *r, const shsd_monte_carlo *chain)
{
    const species_set *s = &chain->world.species;
    results_curve(r, "r", "g", "pair_correlation");
    add_points(r, chain, NULL);
    for (unsigned a = 0; a < s->count; a++)
        for (unsigned b = a; b < s->count; b++)
            if (s->members[a] > 0 && s->members[b] > (a == b)) {
                results_curve(r, "r", "g", "pair_correlation_%s_%s", s->name[a], s->name[b]);
                add_points(r, chain, (unsigned[]){a, b});
            }
}

shsd_status shsd_monte_carlo_results(const shsd_monte_carlo *chain, shsd_results **results,
                                     shsd_error *error)
{
    if (results)
        *results = NULL;
    NOT_NULL(chain, error);
    shsd_results r = {0};
    add_exact(&r, "particles", (double)chain->world.count);
    add_state(&r, chain->phi, chain->options.chi);
    add_exact(&r, "warmup_sweeps", (double)chain->warm_sweeps);
    add_exact(&r, "sweeps", (double)chain->sweeps);
    if (!flow_has_walls(&chain->world.flow) && !chain->world.flow.solids)
        results_given(&r, "compressibility_factor", pressure(chain, &r.notes));
    results_given(&r, "excess_energy", shsd_mc_excess_energy(chain->mc));
    results_given(&r, "acceptance", shsd_mc_acceptance(chain->mc));
    add_sizes(&r, chain->mc);
    if (chain->bins)
        add_pair_correlations(&r, chain);
    return hand_over(SHSD_OK, &r, results, error);
}
