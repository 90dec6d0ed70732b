/* Sampling a fluid with one of the simulator's engines. */
#include "api/simulation.h"
#include "base/status.h"
#include "config/engine.h"
#include "config/world.h"
#include "model/time_scales.h"
#include "validate/samplers/cost.h"
#include "validate/samplers/layout.h"

static fluid_plan *plan_dynamics(vcase *c, const fluid_run *run, const world *w)
{
    fluid_plan *plan = plan_fluid(c, run, w);
    plan->step_cost = step_cost(&run->options, w, plan->fluid.dt);
    for (size_t k = 0; k < plan->fluid.part_count; k++)
        plan->sampling[k].cost = sample_cost(plan->fluid.parts[k].type, &run->options, w);
    return plan;
}

double seconds_per_unit_time(vcase *c, shsd_options options)
{
    const fluid_plan *plan =
        plan_dynamics(c, &(fluid_run){.options = options}, planned_world(c, &options));
    return seconds_per_step(plan) / plan->fluid.dt;
}

double default_step_of(vcase *c, shsd_options options)
{
    options.dt = 0;
    return planned_step(c, &options);
}

shsd_status create_for_chain(shsd_options options, uint64_t seed, shsd_simulation **s,
                             shsd_error *error)
{
    options.seed = seed;
    options.threads = 1;
    return shsd_create(&options, s, error);
}

static shsd_status measure(shsd_simulation *s, const fluid_plan *plan, size_t batches, double *rows,
                           shsd_error *error)
{
    const fluid *f = &plan->fluid;
    for (size_t k = 0; k < f->part_count; k++) {
        TRY(simulation_observe(s, f->parts[k].type, f->options, error));
        simulation_observer(s, f->parts[k].type)->interval = plan->sampling[k].interval;
    }
    TRY(shsd_warm_up(s, plan->warmup, error));
    for (double *row = rows; row < rows + batches * f->width; row += f->width) {
        TRY(shsd_run(s, plan->batch, error));
        for (size_t k = 0; k < f->part_count; k++)
            take_means(simulation_observer(s, f->parts[k].type), &f->parts[k], row);
    }
    return SHSD_OK;
}

static shsd_status run_chain(const void *plan, uint64_t seed, size_t batches, double *rows,
                             shsd_error *error)
{
    shsd_simulation *s = NULL;
    TRY(create_for_chain(((const fluid_plan *)plan)->run.options, seed, &s, error));
    shsd_status status = measure(s, plan, batches, rows, error);
    shsd_free(s);
    return status;
}

fluid sample_dynamics(vcase *c, fluid_run run)
{
    const world *w = planned_world(c, &run.options);
    fluid_plan *plan = plan_dynamics(c, &run, w);
    double warmup = run.warmup > 0 ? run.warmup : settling_time(w, sees_long_waves(&plan->fluid));
    return perform_fluid(c, plan, "run", warmup / plan->fluid.dt, run.time / plan->fluid.dt,
                         run_chain);
}

fluid sample_limit(vcase *c, fluid_run run)
{
    if (!engine_of(&run.options)->time_driven)
        return sample_dynamics(c, run);

    /* The coarse run has little weight, but is cheap, and must be long enough to be trusted. */
    fluid_run shorter = run;
    shorter.time = run.time / 2;
    fluid coarse = sample_dynamics(c, shorter);
    run.options.dt = coarse.dt / 3;
    fluid limit = sample_dynamics(c, run);

    size_t count = BATCHES * limit.width;
    double *rows = scratch(c, count, sizeof *rows);
    for (size_t k = 0; k < count; k++)
        rows[k] = limit.rows[k] + (limit.rows[k] - coarse.rows[k]) / 8;
    limit.rows = rows;
    limit.dt = 0;
    return limit;
}
