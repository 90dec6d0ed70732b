/* Each replica is a chain, and its rows are its stages. */
#include "validate/samplers/replicas.h"

#include "api/simulation.h"
#include "base/status.h"
#include "validate/samplers/bridge.h"
#include "validate/samplers/layout.h"
#include "validate/samplers/prediction.h"

enum { WIDTH = COLUMN_OCCUPANCY_SHARES };

typedef struct {
    replica_run run;
    bool monte_carlo;  /* or else the dynamics */
    uint64_t interval; /* between samples, in steps or sweeps */
} replica_plan;

static shsd_status advance(shsd_simulation *s, shsd_mc *mc, uint64_t interval, bool tuning,
                           shsd_error *error)
{
    if (!mc)
        return shsd_warm_up(s, interval, error);
    if (tuning)
        TRY(shsd_mc_warm_up(mc, interval, error));
    else
        monte_carlo_advance(mc, interval);
    monte_carlo_show(mc, &s->world);
    return SHSD_OK;
}

static shsd_status observe(const replica_plan *plan, shsd_simulation *s, shsd_mc *mc, double *row,
                           shsd_error *error)
{
    TRY(simulation_observe(s, &crystal_observer, &plan->run.start, error));
    observer *o = simulation_observer(s, &crystal_observer);
    for (int stage = 0; stage < STAGES; stage++, row += WIDTH) {
        bool tuning = stage <= 1 || plan->run.keeps_tuning; /* it breaks detailed balance */
        for (int n = 0; n < plan->run.samples; n++) {
            TRY(advance(s, mc, stage ? plan->interval : 0, tuning, error));
            TRY(observer_sample(o, &s->world, error));
        }
        take_means(o, &(row_part){.width = WIDTH}, row);
    }
    return SHSD_OK;
}

static shsd_status run_replica(const void *context, uint64_t seed, size_t batches, double *rows,
                               shsd_error *error)
{
    (void)batches;
    const replica_plan *plan = context;
    shsd_simulation *s = NULL;
    shsd_mc *mc = NULL;
    TRY(create_for_chain(plan->run.start, seed, &s, error));
    shsd_status status = plan->monte_carlo ? monte_carlo_of(&s->world, &mc, error) : SHSD_OK;
    if (status == SHSD_OK)
        status = observe(plan, s, mc, rows, error);
    shsd_mc_free(mc);
    shsd_free(s);
    return status;
}

static history follow(vcase *c, replica_run run, bool monte_carlo, double steps, double seconds)
{
    replica_plan *plan = scratch(c, 1, sizeof *plan);
    *plan = (replica_plan){run, monte_carlo, (uint64_t)ceil(steps / (STAGES - 1) / run.samples)};
    const char *key = text(c, "replicas of %s %s, stages of %d x %ju steps%s",
                           monte_carlo ? "mc" : "run", describe(c, &run.start), run.samples,
                           (uintmax_t)plan->interval, run.keeps_tuning ? ", tuning" : "");
    experiment e = {key, run_replica, plan, WIDTH, REPLICAS, REPLICAS * seconds};
    return (history){perform(c, e)->rows};
}

history follow_dynamics(vcase *c, replica_run run)
{
    return follow(c, run, false, run.length / planned_step(c, &run.start),
                  run.length * seconds_per_unit_time(c, run.start));
}

history follow_monte_carlo(vcase *c, replica_run run)
{
    return follow(c, run, true, run.length, run.length * seconds_per_sweep(c, run.start));
}

static trace over_stages(history h, size_t column, int first, int count)
{
    double means[REPLICAS] = {0};
    for (int replica = 0; replica < REPLICAS; replica++)
        for (int stage = first; stage < first + count; stage++)
            means[replica] += h.rows[(size_t)(replica * STAGES + stage) * WIDTH + column] / count;
    return replicated(means, REPLICAS);
}

trace at_the_end(history h, size_t column, int stages)
{
    return over_stages(h, column, STAGES - stages, stages);
}

void draw_histories(vcase *c, const figure *f, pen p, history shsd, history mc, size_t column)
{
    for (int stage = 0; stage < STAGES; stage++) {
        double x = stage / (STAGES - 1.0);
        trace one = over_stages(shsd, column, stage, 1), other = over_stages(mc, column, stage, 1);
        draw_point_against(c, f, p, x, one, other);
        draw_point(c, f, OPEN(NULL, p.colour), x, other);
    }
}
