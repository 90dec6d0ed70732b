/* Three programs for one stochastic process: timed trials in blocks, the paper's Algorithm 1, and
 * one with no time step. As the step vanishes they must agree, in dynamics too. */
#include "validate/cases/common/blocks.h"
#include "validate/cases/common/same_fluid.h"

static fluid sample(vcase *c, engine_kind engine, double dt, double time)
{
    shsd_options state = {
        .phi = 0.5, .chi = 1, .box = box_of_two_blocks(0.5, 5.2), .engine = engine, .dt = dt};
    return sample_limit(c,
                        (fluid_run){with_pairs_and_velocities(state), .time = lengthened(c, time)});
}

CASE(algorithm_engines_agree, "algorithm/engines-agree",
     "The fast, reference and exact engines give the same p, collision rate, g(r) and velocity "
     "autocorrelation.")
{
    double step = 0.1 / by_tier(c, 2, 3, 3);
    fluid_comparison how = comparing("engine − exact", NULL, sharpened(c, 0.009));
    fluid exact = sample(c, ENGINE_EXACT, 0.1, 1300);
    fluid fast = sample(c, ENGINE_FAST, 0.1, 700);
    fluid reference = sample(c, ENGINE_REFERENCE, step, 690);
    note(c,
         "%zu particles at φ = 0.5 and χ = 1, in a box that is long enough for two of the fast "
         "engine's blocks. That engine runs at δt = 0.1 and the reference engine at %.2g. Both run "
         "at a third of that too, are extrapolated to δt = 0, and are judged against the exact "
         "engine.",
         exact.particles, step);
    draw_fluid(c, how, LINE("exact engine", 0), &exact);
    expect_same_fluid(c, how, POINTS("fast engine", 1), &fast, &exact);
    expect_same_fluid(c, how, OPEN("reference engine", 2), &reference, &exact);
}
