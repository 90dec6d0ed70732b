#include "validate/samplers/layout.h"

#include "base/status.h"
#include "config/engine.h"
#include "config/observers.h"
#include "config/world.h"

static const size_t MOST_CHAINS = 16;
static const double WARMUP_SHARE = 0.06; /* of the measured time, that more chains may cost */

static void release_world(void *w)
{
    world_close(w);
}

const world *planned_world(vcase *c, const shsd_options *options)
{
    world *w = scratch(c, 1, sizeof *w);
    keep(c, w, release_world);
    require(c, world_plan(options, w, &c->error));
    return w;
}

const engine_settings *planned_engine(vcase *c, const shsd_options *options, const world *w)
{
    engine_settings *method = scratch(c, 1, sizeof *method);
    require(c, engine_plan(options, w, options->dt, method, &c->error));
    return method;
}

double planned_step(vcase *c, const shsd_options *options)
{
    return planned_engine(c, options, planned_world(c, options))->dt;
}

static void add_part(vcase *c, fluid_plan *plan, const observer_type *type, const world *w)
{
    fluid *f = &plan->fluid;
    if (f->part_count == MOST_PARTS)
        require(c, FAIL(&c->error, SHSD_BAD_INPUT, "a run takes at most %d observers", MOST_PARTS));
    observer o;
    shsd_status status = observer_configure(&o, type, f->options, w, plan->method, &c->error);
    plan->sampling[f->part_count].interval = o.interval;
    f->parts[f->part_count++] = (row_part){type, f->width, .width = o.width};
    f->width += o.width;
    observer_close(&o);
    require(c, status);
}

fluid_plan *plan_fluid(vcase *c, const fluid_run *run, const world *w)
{
    fluid_plan *plan = scratch(c, 1, sizeof *plan);
    plan->run = *run;
    plan->method = planned_engine(c, &run->options, w);
    plan->run.options.seed = plan->run.options.threads = 0;
    plan->fluid = (fluid){.options = &plan->run.options,
                          .particles = w->count,
                          .side = w->box.side,
                          .phi = M_PI / 6 * world_density(w),
                          .density = world_density(w),
                          .dt = plan->method->dt};

    const observer_type *type = NULL; /* with no world, only those that were asked for */
    for (size_t k = 0; (type = observer_wanted(&run->options, &(world){0}, k)); k++)
        add_part(c, plan, type, w);
    for (int k = 0; k < MOST_PROBES && run->probes[k]; k++)
        add_part(c, plan, run->probes[k], w);
    return plan;
}

bool sees_long_waves(const fluid *f)
{
    for (size_t k = 0; k < f->part_count; k++)
        if (f->parts[k].type->long_waves)
            return true;
    return false;
}

const char *described_in_full(vcase *c, const shsd_options *options)
{
    const char *words =
        text(c, "%s%s%s", describe(c, options), options->variant.fixed_order ? ", fixed order" : "",
             options->variant.global_bound ? ", global bound" : "");
    if (options->displacement_diameter > 0)
        return text(c, "%s, displaced by %.17g", words, options->displacement_diameter);
    return words;
}

static const char *key_of(vcase *c, const fluid_plan *plan, const char *method, size_t chains)
{
    const char *options = described_in_full(c, &plan->run.options);
    const char *key = text(c, "%s %s, %zu chains of %ju + %zu x %ju steps", method, options, chains,
                           (uintmax_t)plan->warmup, BATCHES / chains, (uintmax_t)plan->batch);
    for (int k = 0; k < MOST_PROBES && plan->run.probes[k]; k++)
        key = text(c, "%s, %s", key, plan->run.probes[k]->name);
    return key;
}

double seconds_per_step(const fluid_plan *plan)
{
    double seconds = plan->step_cost;
    for (const part_sampling *s = plan->sampling; s < plan->sampling + plan->fluid.part_count; s++)
        seconds += s->cost / (double)s->interval;
    return seconds;
}

static double cost_of(const fluid_plan *plan, size_t chains)
{
    return BATCHES * (double)plan->batch * seconds_per_step(plan) +
           (double)chains * (double)plan->warmup * plan->step_cost;
}

fluid perform_fluid(vcase *c, fluid_plan *plan, const char *method, double warmup_steps,
                    double steps, chain_function *run)
{
    plan->warmup = (uint64_t)ceil(warmup_steps);
    plan->batch = (uint64_t)fmax(1, ceil(steps / BATCHES - 0.25));
    for (size_t k = 0; k < plan->fluid.part_count; k++) {
        if (plan->sampling[k].interval > plan->batch) /* every batch needs a sample */
            plan->sampling[k].interval = plan->batch;
        plan->fluid.parts[k].samples = plan->batch / plan->sampling[k].interval;
    }
    size_t chains = plan->run.chains;
    if (chains == 0) {
        chains = MOST_CHAINS;
        while (chains > 1 && (double)chains * warmup_steps > WARMUP_SHARE * steps)
            chains /= 2;
    }
    experiment e = {.key = key_of(c, plan, method, chains),
                    .run = run,
                    .plan = plan,
                    .width = plan->fluid.width,
                    .chains = chains,
                    .seconds = cost_of(plan, chains)};
    fluid f = plan->fluid;
    f.rows = perform(c, e)->rows;
    f.results = scratch(c, 1, sizeof *f.results);
    return f;
}

void take_means(observer *o, const row_part *part, double *row)
{
    for (size_t column = 0; column < part->width; column++)
        row[part->first + column] = series_mean(o->series, column);
    series_clear(o->series);
}
