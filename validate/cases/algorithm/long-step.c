/* The paper finds little dependence on the step up to dt = 0.25, if a particle has under half a
 * collision in it. The second limit does bound the error of a dense fluid. The first is too wide
 * for a thin one: a pair that flies a good part of D in a step samples the core coarsely, however
 * seldom it collides. */
#include "validate/cases/case.h"

static const double PAPERS_STEP = 0.25, PAPERS_COLLISIONS = 0.5;

/* In percent of p - 1: more than the first is not a little, and less than the second is. */
static const double MUCH = 10, LITTLE = 5;

/* The last step of each is the longest that the paper allows. The times are the quick tier's. */
static const struct {
    double phi, time, steps[3];
} states[] = {{0.1, 100, {0.0625, 0.125, PAPERS_STEP}}, {1, 20, {0, 0, 0.042}}};

FIGURE(DEFICIT, "deficit",
       "How far the collisional pressure of Algorithm 1 lies below its limit δt → 0, at χ = 1. "
       "Every step shown is inside the paper's limits: δt ≤ 0.25, and under half a collision for a "
       "particle.",
       "δt / t₀", "deficit in p − 1 (%)", .x_range = {0, 0.27});

static fluid sample(vcase *c, int k, engine_kind engine, double dt)
{
    shsd_options state = {
        .phi = states[k].phi, .chi = 1, .particles = 500, .engine = engine, .dt = dt};
    if (engine == ENGINE_EXACT)
        also_measure(&state, "potential-energy");
    double time = lengthened(c, states[k].time);
    return sample_dynamics(c, (fluid_run){state, .time = engine == ENGINE_EXACT ? time : 2 * time});
}

static trace deficit_of(vcase *c, int k, const fluid *run)
{
    fluid exact = sample(c, k, ENGINE_EXACT, 0);
    trace limit = result(c, &exact, "structural_compressibility_factor");
    return trace_scale(-1,
                       percent_off(trace_shift(pressure_of(c, run), -1), trace_shift(limit, -1)));
}

static void judge(vcase *c, int k, double dt, bool longest)
{
    fluid run = sample(c, k, ENGINE_REFERENCE, dt);
    trace deficit = deficit_of(c, k, &run);
    draw_point(c, &DEFICIT, POINTS(text(c, "φ = %g", states[k].phi), k + 1), dt, deficit);
    if (!longest)
        return;
    const char *state = text(c, "φ = %g, δt = %g", states[k].phi, dt);
    const char *name = text(c, "deficit of p − 1 in percent, %s", state);
    if (dt == PAPERS_STEP)
        expect_above(c, name, deficit, exactly(MUCH));
    else
        expect_below(c, name, deficit, exactly(LITTLE));
    expect_below(c, text(c, "collisions of a particle in a step, %s", state),
                 trace_scale(dt, result(c, &run, "collision_rate")), exactly(PAPERS_COLLISIONS));
}

CASE(
    algorithm_long_step, "algorithm/long-step",
    "Inside the paper's limits on the step, Algorithm 1 has nearly all the collisional pressure of "
    "a dense fluid, but lacks over a tenth of that of a thin one.")
{
    note(c, "500 particles at χ = 1. The limit of a vanishing step is the pressure that the "
            "positions give in the exact engine, at the same N.");
    for (int k = 0; k < COUNT(states); k++)
        for (int i = 0; i < COUNT(states[k].steps); i++)
            if (states[k].steps[i] > 0)
                judge(c, k, states[k].steps[i], i + 1 == COUNT(states[k].steps));
    draw_level(c, &DEFICIT, DASHED("a tenth", 0), MUCH, 0, DEFICIT.x_range[1]);
}
