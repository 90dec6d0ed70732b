/* A simulation as a workload. It measures the pressure, as every run does. */
#include <math.h>

#include "base/status.h"
#include "cli/bench/sections.h"

/* From a random start the collision rate is first too high, and then a tenth too low. After this
 * long it is within a few percent of its mean. */
static const double WARM_UP_TIME = 0.5;

/* The fast engine's particles drift out of their order in memory, and are put back every 64 steps.
 * The usual number of turns of this length spans that cycle, which takes too long beyond a million
 * particles. */
enum { FAST_TURN_STEPS = 8 };

shsd_options usual_fluid(const timing *r, uint64_t particles)
{
    uint64_t most = r->plan.max_particles;
    return (shsd_options){.phi = 1,
                          .chi = 1,
                          .particles = particles < most ? particles : most,
                          .seed = r->seed,
                          .threads = 1};
}

static shsd_status advance(void *simulation, uint64_t steps, bool measured, shsd_error *error)
{
    return (measured ? shsd_run : shsd_warm_up)(simulation, steps, error);
}

static void release(void *simulation)
{
    shsd_free(simulation);
}

shsd_status add_fluid(timing *r, const char *name, const shsd_options *options,
                      const workload *against, workload **added, shsd_error *error)
{
    shsd_simulation *s = NULL;
    TRY(shsd_create(options, &s, error));
    size_t particles = shsd_particle_count(s);
    double dt = shsd_time_step(s);
    bool whole_cycle = options->engine == ENGINE_FAST && particles <= MILLION;
    workload *e = timing_add(r, (workload){
                                    .name = name,
                                    .against = against,
                                    .particles = particles,
                                    .dt = dt,
                                    .subject = s,
                                    .advance = advance,
                                    .release = release,
                                    .warm_up_steps = (uint64_t)ceil(WARM_UP_TIME / dt),
                                    .turn_steps = whole_cycle ? FAST_TURN_STEPS : 1,
                                    .cost_per_second = 1e6 / ((double)particles * dt),
                                });
    if (added)
        *added = e;
    return SHSD_OK;
}

/* From microseconds per particle and time to nanoseconds per collision. */
static shsd_status charge_to_collisions(const timing *r, workload *w, shsd_error *error)
{
    shsd_results *results = NULL;
    shsd_estimate rate = {0};
    TRY(shsd_results_create(w->subject, &results, error));
    shsd_status status = shsd_number(results, "collision_rate", &rate, error);
    shsd_results_free(results);
    for (size_t round = 0; round < r->plan.rounds; round++)
        w->costs[round] *= 2e3 / rate.value;
    w->dt = 0;
    return status;
}

shsd_status time_collisions(timing *r, shsd_error *error)
{
    TRY(timing_measure(r, error));
    for (size_t k = 0; k < r->workload_count; k++)
        TRY(charge_to_collisions(r, r->workloads[k], error));
    timing_add_rows(r);
    return SHSD_OK;
}
