#include "validate/samplers/timing.h"

#include "base/status.h"
#include "validate/jobs/clock.h"
#include "validate/samplers/layout.h"

enum { ROUNDS = 32 };

/* After this long the collision rate of a random start is within a few percent of its mean. */
static const double WARM_UP_TIME = 0.5;

static const double DPD_STEP_SECONDS = 3e-7; /* a particle; for the estimate of the job alone */

typedef struct {
    timed_method method;
    uint64_t warm_up_steps, turn_steps;
    double work; /* of a turn: particles times time */
} turn_plan;

typedef struct {
    turn_plan turns[MOST_TIMED];
    int count;
} timing_plan;

/* One of the two. */
typedef struct {
    shsd_simulation *simulation;
    dpd *dpd;
} subject;

/* A simulation measures its pressure, as every run does, and so does DPD. */
static shsd_status advance(subject s, uint64_t steps, shsd_error *error)
{
    if (s.simulation)
        return shsd_run(s.simulation, steps, error);
    dpd_advance(s.dpd, steps);
    return SHSD_OK;
}

static shsd_status set_up(const turn_plan *turn, uint64_t seed, subject *s, shsd_error *error)
{
    if (turn->method.dpd.particles)
        s->dpd = dpd_create(turn->method.dpd, seed);
    else
        TRY(create_for_chain(turn->method.options, seed, &s->simulation, error));
    return advance(*s, turn->warm_up_steps, error);
}

/* Every other round goes backwards, so that a steady drift favours no method. */
static shsd_status take_turns(const timing_plan *plan, uint64_t seed, subject *subjects,
                              double *rows, shsd_error *error)
{
    for (int k = 0; k < plan->count; k++)
        TRY(set_up(&plan->turns[k], seed, &subjects[k], error));
    for (int round = 0; round < ROUNDS; round++)
        for (int turn = 0; turn < plan->count; turn++) {
            int k = round % 2 ? plan->count - 1 - turn : turn;
            double began = thread_seconds();
            TRY(advance(subjects[k], plan->turns[k].turn_steps, error));
            rows[round * MOST_TIMED + k] = (thread_seconds() - began) / plan->turns[k].work;
        }
    return SHSD_OK;
}

static shsd_status run_rounds(const void *plan, uint64_t seed, size_t batches, double *rows,
                              shsd_error *error)
{
    (void)batches;
    subject subjects[MOST_TIMED] = {0};
    shsd_status status = take_turns(plan, seed, subjects, rows, error);
    for (int k = 0; k < MOST_TIMED; k++) {
        shsd_free(subjects[k].simulation);
        dpd_free(subjects[k].dpd);
    }
    return status;
}

static turn_plan plan_turn(vcase *c, const timed_method *m, double turn)
{
    size_t particles = m->dpd.particles ? m->dpd.particles : planned_world(c, &m->options)->count;
    double dt = m->dpd.particles ? m->dpd.dt : planned_step(c, &m->options);
    double steps = ceil(turn / dt), unit = m->time_unit > 0 ? m->time_unit : 1;
    return (turn_plan){*m, (uint64_t)ceil(WARM_UP_TIME / dt), (uint64_t)steps,
                       (double)particles * steps * dt * unit};
}

static const char *in_words(vcase *c, const timed_method *m)
{
    const dpd_settings *d = &m->dpd;
    if (!d->particles)
        return described_in_full(c, &m->options);
    return text(c, "DPD of %zu at n = %g, a = %g, γ = %g, δt = %g", d->particles, d->density,
                d->repulsion, d->friction, d->dt);
}

static double seconds_a_unit_of_time(vcase *c, const timed_method *m)
{
    return m->dpd.particles ? DPD_STEP_SECONDS * (double)m->dpd.particles / m->dpd.dt
                            : seconds_per_unit_time(c, m->options);
}

timings time_methods(vcase *c, const timed_method *methods, int count, double turn)
{
    if (count > MOST_TIMED)
        require(c, FAIL(&c->error, SHSD_BAD_INPUT, "a job times at most %d methods", MOST_TIMED));
    timing_plan *plan = scratch(c, 1, sizeof *plan);
    experiment e = {text(c, "timing, turns of %g", turn), run_rounds, plan, MOST_TIMED,
                    .chains = 1};
    for (const timed_method *m = methods; m < methods + count; m++) {
        plan->turns[plan->count++] = plan_turn(c, m, turn);
        e.key = text(c, "%s; %s, unit %g", e.key, in_words(c, m), m->time_unit);
        e.seconds += ROUNDS * turn * seconds_a_unit_of_time(c, m);
    }
    return (timings){perform(c, e)->rows};
}

/* The geometric mean over the rounds, which is the same whichever method comes first. */
trace cost_ratio(timings t, int one, int other)
{
    double logs[ROUNDS];
    for (int round = 0; round < ROUNDS; round++)
        logs[round] = log(t.rows[round * MOST_TIMED + one] / t.rows[round * MOST_TIMED + other]);
    trace log_ratio = replicated(logs, ROUNDS);
    double mean = trace_mean(log_ratio);
    return trace_scale(exp(mean), trace_shift(log_ratio, 1 - mean));
}
