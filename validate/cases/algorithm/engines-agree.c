/* Three programs for one stochastic process: blocks and pair lists, the paper's Algorithm 1, and a
 * queue of events with no time step. As the step vanishes they must agree, in dynamics too. */
#include "validate/cases/common/same_fluid.h"

static fluid sample(vcase *c, engine_kind engine, double dt, double time)
{
    shsd_options state = {.phi = 0.5, .chi = 1, .particles = 500, .engine = engine, .dt = dt};
    return sample_limit(c,
                        (fluid_run){with_pairs_and_velocities(state), .time = lengthened(c, time)});
}

CASE(algorithm_engines_agree, "algorithm/engines-agree",
     "The fast, reference and exact engines give the same p, collision rate, g(r) and velocity "
     "autocorrelation.")
{
    note(c, "500 particles at φ = 0.5 and χ = 1. The fast and reference engines run at δt = 1/30 "
            "and 1/90 and are extrapolated to δt = 0; each is judged against the exact engine.");
    fluid_comparison how = comparing("less the exact engine", NULL, sharpened(c, 0.009));
    fluid exact = sample(c, ENGINE_EXACT, 0.1, 1500);
    fluid fast = sample(c, ENGINE_FAST, 0.1 / 3, 1000);
    fluid reference = sample(c, ENGINE_REFERENCE, 0.1 / 3, 600);
    draw_fluid(c, how, LINE("exact engine", 0), &exact);
    expect_same_fluid(c, how, POINTS("fast engine", 1), &fast, &exact);
    expect_same_fluid(c, how, OPEN("reference engine", 2), &reference, &exact);
}
