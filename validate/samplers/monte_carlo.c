/* Sampling a fluid with the theory's Metropolis Monte Carlo. */
#include "base/status.h"
#include "config/observers.h"
#include "config/start.h"
#include "config/world.h"
#include "model/time_scales.h"
#include "theory/mc_system.h"
#include "validate/samplers/bridge.h"
#include "validate/samplers/cost.h"
#include "validate/samplers/layout.h"

/* Sweeps that do about as much as the dynamics does in unit time: for the longest waves, and for
 * the structure close by. */
static const double SWEEPS_PER_SETTLING_TIME = 30, SWEEPS_PER_SAMPLING_TIME = 20;

/* g(r) costs more than a sweep, and changes little in one. */
enum { SWEEPS_PER_HISTOGRAM = 3 };

typedef struct {
    const fluid_plan *plan;
    world world; /* holds the start, and then each configuration that observers are shown */
    shsd_mc *mc;
    observer observers[MOST_PARTS]; /* by part; unused for the Monte Carlo code's own */
} chain;

static bool is_own(const observer_type *type)
{
    return type == &pressure_observer || type == &potential_energy_observer ||
           type == &pair_correlation_observer;
}

/* A row of g(r) has the whole, and in a mixture then each pair of species. */
static size_t bins_of(const world *w, const row_part *part)
{
    size_t species = w->species.count;
    return part->width / (species > 1 ? 1 + species * (species + 1) / 2 : 1);
}

static shsd_status open_observers(chain *k, const shsd_options *options, shsd_error *error)
{
    const fluid *f = &k->plan->fluid;
    for (size_t p = 0; p < f->part_count; p++) {
        const row_part *part = &f->parts[p];
        size_t bins = bins_of(&k->world, part);
        if (part->type == &pair_correlation_observer)
            TRY(shsd_mc_measure_g(k->mc, options->bin_width * (double)bins, bins,
                                  SWEEPS_PER_HISTOGRAM, error));
        if (is_own(part->type))
            continue;
        observer *o = &k->observers[p];
        TRY(observer_configure(o, part->type, options, &k->world, k->plan->method, error));
        o->interval = k->plan->sampling[p].interval;
    }
    return SHSD_OK;
}

static shsd_status open_chain(chain *k, uint64_t seed, shsd_error *error)
{
    shsd_options options = k->plan->run.options;
    options.seed = seed;
    world *w = &k->world;
    TRY(world_plan(&options, w, error));
    TRY(world_populate(&options, w, NULL, error));
    TRY(monte_carlo_of(w, &k->mc, error));
    return open_observers(k, &options, error);
}

static void close_chain(chain *k)
{
    for (size_t p = 0; p < MOST_PARTS; p++)
        observer_close(&k->observers[p]);
    shsd_mc_free(k->mc);
    world_close(&k->world);
}

static shsd_status sweep(chain *k, shsd_error *error)
{
    TRY(shsd_mc_run(k->mc, 1, error));
    for (observer *o = k->observers; o < k->observers + MOST_PARTS; o++) {
        if (!o->plan.type || ++o->waited < o->interval)
            continue;
        monte_carlo_show(k->mc, &k->world);
        TRY(observer_sample(o, &k->world, error));
    }
    return SHSD_OK;
}

static void take_pair_correlations(const chain *k, size_t bins, double *columns)
{
    size_t species = k->world.species.count;
    for (size_t bin = 0; bin < bins; bin++)
        *columns++ = shsd_mc_g(k->mc, bin).value;
    for (unsigned a = 0; species > 1 && a < species; a++)
        for (unsigned b = a; b < species; b++)
            for (size_t bin = 0; bin < bins; bin++)
                *columns++ = mc_partial_g(k->mc, a, b, bin).value;
}

/* Columns that Monte Carlo knows nothing of, such as the collision rate, are NaN. */
static void take_own_means(const chain *k, const row_part *part, double *columns)
{
    const shsd_mc *mc = k->mc;
    for (size_t column = 0; column < part->width; column++)
        columns[column] = NAN;
    if (part->type == &pair_correlation_observer)
        take_pair_correlations(k, bins_of(&k->world, part), columns);
    if (part->type == &pressure_observer)
        columns[COLUMN_PRESSURE] = shsd_mc_compressibility_factor(mc).value;
    if (part->type == &potential_energy_observer)
        columns[COLUMN_EXCESS_ENERGY] = shsd_mc_excess_energy(mc).value;
}

static shsd_status measure(chain *k, size_t batches, double *rows, shsd_error *error)
{
    const fluid *f = &k->plan->fluid;
    TRY(shsd_mc_warm_up(k->mc, k->plan->warmup, error));
    for (double *row = rows; row < rows + batches * f->width; row += f->width) {
        shsd_mc_clear(k->mc);
        for (uint64_t done = 0; done < k->plan->batch; done++)
            TRY(sweep(k, error));
        for (size_t p = 0; p < f->part_count; p++)
            if (is_own(f->parts[p].type))
                take_own_means(k, &f->parts[p], row + f->parts[p].first);
            else
                take_means(&k->observers[p], &f->parts[p], row);
    }
    return SHSD_OK;
}

static shsd_status run_chain(const void *plan, uint64_t seed, size_t batches, double *rows,
                             shsd_error *error)
{
    chain k = {.plan = plan};
    shsd_status status = open_chain(&k, seed, error);
    if (status == SHSD_OK)
        status = measure(&k, batches, rows, error);
    close_chain(&k);
    return status;
}

/* The Monte Carlo code keeps its own pressure and energy, whose cost is in that of a sweep. */
static fluid_plan *plan_monte_carlo(vcase *c, fluid_run run, const world *w)
{
    run.options.engine = ENGINE_EXACT; /* so that observers take a sweep for a frame */
    run.options.dt = 1 / (SWEEPS_PER_SAMPLING_TIME * sqrt(w->temperature));
    fluid_plan *plan = plan_fluid(c, &run, w);
    plan->step_cost = sweep_cost(w);
    for (size_t p = 0; p < plan->fluid.part_count; p++) {
        const observer_type *type = plan->fluid.parts[p].type;
        part_sampling *s = &plan->sampling[p];
        if (type == &pair_correlation_observer)
            *s = (part_sampling){SWEEPS_PER_HISTOGRAM, histogram_cost(&run.options, w)};
        else if (is_own(type))
            *s = (part_sampling){1, 0};
        else
            s->cost = sample_cost(type, &run.options, w);
    }
    return plan;
}

double seconds_per_sweep(vcase *c, shsd_options options)
{
    return seconds_per_step(
        plan_monte_carlo(c, (fluid_run){.options = options}, planned_world(c, &options)));
}

fluid sample_monte_carlo(vcase *c, fluid_run run)
{
    const world *w = planned_world(c, &run.options);
    fluid_plan *plan = plan_monte_carlo(c, run, w);
    double warmup = run.warmup;
    if (warmup == 0)
        warmup = SWEEPS_PER_SETTLING_TIME * settling_time(w, sees_long_waves(&plan->fluid));
    return perform_fluid(c, plan, "mc", warmup, run.time, run_chain);
}
