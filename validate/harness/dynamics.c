/* Sampling a fluid with one of the simulator's engines. */
#include "base/status.h"
#include "model/time_scales.h"
#include "setup.h"
#include "simulation.h"
#include "validate/harness/layout.h"

/* Seconds a step on a recent core. It orders the jobs and sizes a comparison, so it need only be
 * right to a factor of two; and it is a formula, since results must not depend on a clock. */
static double step_cost(const shsd_options *options, const world *w)
{
    double range = w->law.range, neighbours = world_density(w) * range * range * range;
    double collisions = rough_collision_rate(w) * w->dt;
    double nanoseconds = 25 + 6 * neighbours + 40 * collisions;
    if (options->engine == ENGINE_REFERENCE)
        nanoseconds = 150 + 900 * collisions * (law_is_level(&w->law) ? 1 : 5);
    else if (!engine_of(options)->time_driven)
        nanoseconds = 150 + (600 + 200 * neighbours) * collisions;
    else if (!law_is_level(&w->law))
        nanoseconds += 25 * neighbours + 250 * collisions;
    double count = (double)w->count + 60; /* a step has a fixed cost too */
    return 1e-9 * nanoseconds * count * (*options->measure ? 1.3 : 1);
}

double seconds_per_unit_time(vcase *c, shsd_options options)
{
    const world *w = planned_world(c, &options);
    return step_cost(&options, w) / w->dt;
}

double seconds_per_limit_time(vcase *c, shsd_options options)
{
    double coarse = seconds_per_unit_time(c, options);
    if (!engine_of(&options)->time_driven)
        return coarse;
    options.dt = planned_world(c, &options)->dt / 3;
    return coarse / 2 + seconds_per_unit_time(c, options);
}

double default_step_of(vcase *c, shsd_options options)
{
    options.dt = 0;
    return planned_world(c, &options)->dt;
}

static shsd_status measure(shsd_simulation *s, const fluid_plan *plan, size_t batches, double *rows,
                           shsd_error *error)
{
    const fluid *f = &plan->fluid;
    for (size_t k = 0; k < f->part_count; k++) {
        TRY(simulation_observe(s, f->parts[k].type, f->options, error));
        observer *o = simulation_observer(s, f->parts[k].type);
        if (o->interval > plan->batch) /* every batch needs a sample */
            o->interval = plan->batch;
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
    shsd_options options = ((const fluid_plan *)plan)->run.options;
    options.seed = seed;
    options.threads = 1;
    shsd_simulation *s = NULL;
    TRY(shsd_create(&options, &s, error));
    shsd_status status = measure(s, plan, batches, rows, error);
    shsd_free(s);
    return status;
}

fluid sample_dynamics(vcase *c, fluid_run run)
{
    const world *w = planned_world(c, &run.options);
    fluid_plan *plan = plan_fluid(c, &run, w);
    double warmup = run.warmup > 0 ? run.warmup : settling_time(w, sees_long_waves(&plan->fluid));
    return perform_fluid(c, plan, "run", warmup / w->dt, run.time / w->dt,
                         step_cost(&run.options, w), run_chain);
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
