/* Three programs for one stochastic process: blocks and pair lists, the paper's Algorithm 1, and a
 * queue of events with no time step. As the step vanishes they must agree, in dynamics too. */
#include "validate/cases/common/same_fluid.h"

static fluid sample(vcase *c, engine_kind engine, double dt, double time)
{
    shsd_options state = {.phi = 0.5, .chi = 1, .particles = 500, .engine = engine, .dt = dt};
    return sample_limit(c, (fluid_run){with_likeness(state), .time = lengthened(c, time)});
}

static void run(vcase *c)
{
    note(c, "500 particles at φ = 0.5 and χ = 1. The fast and reference engines run at δt = 1/30 "
            "and 1/90 and are extrapolated to δt = 0; each is judged against the exact engine.");
    likeness l = likeness_open(c, "less the exact engine", sharpened(c, 0.009));
    fluid exact = sample(c, ENGINE_EXACT, 0.1, 1500);
    fluid fast = sample(c, ENGINE_FAST, 0.1 / 3, 1000);
    fluid reference = sample(c, ENGINE_REFERENCE, 0.1 / 3, 600);
    draw_likeness(l, PEN("exact engine", 0, STYLE_LINE), &exact);
    expect_same_fluid(l, PEN("fast engine", 1), &fast, &exact);
    expect_same_fluid(l, PEN("reference engine", 2, STYLE_OPEN_POINTS), &reference, &exact);
}

const case_type algorithm_engines_agree = {
    "algorithm/engines-agree",
    "The fast, reference and exact engines give the same p, collision rate, g(r) and velocity "
    "autocorrelation.",
    run};
