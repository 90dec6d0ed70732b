/* Collisions depend on relative positions and velocities alone. The engines' cells and blocks only
 * find the pairs, so it must not matter how fast the fluid moves through them, even with a long
 * step. */
#include "validate/cases/common/blocks.h"
#include "validate/cases/common/same_fluid.h"

static const struct {
    engine_kind kind;
    const char *name;
    double time;
} engines[] = {{ENGINE_FAST, "fast engine", 430},
               {ENGINE_REFERENCE, "reference engine", 380},
               {ENGINE_EXACT, "exact engine", 430}};

CASE(
    algorithm_galilean_invariance, "algorithm/galilean-invariance",
    "A uniform boost changes neither p, the collision rate, g(r) nor the velocity autocorrelation.")
{
    note(c, "φ = 0.5, χ = 1 and δt = 0.1, in the box of algorithm/engines-agree. Each engine is "
            "judged against itself: at rest, and in an independent run that moves at (5, −3, 2), "
            "about half a diameter a step.");
    fluid_comparison how = comparing("moving − at rest", "at rest", sharpened(c, 0.012));
    for (int e = 0; e < COUNT(engines); e++) {
        shsd_options state = {.phi = 0.5,
                              .chi = 1,
                              .box = box_of_two_blocks(0.5, 5.2),
                              .engine = engines[e].kind,
                              .dt = 0.1};
        fluid_run gas = {with_pairs_and_velocities(state), .time = lengthened(c, engines[e].time)};
        fluid resting = sample_dynamics(c, gas);
        gas.options.boost = vec_of(5, -3, 2);
        fluid moving = sample_dynamics(c, gas);
        pen p = e ? OPEN(engines[e].name, e + 1) : POINTS(engines[e].name, 1);
        draw_fluid(c, how, LINE(NULL, e + 1), &resting);
        expect_same_fluid(c, how, p, &moving, &resting);
    }
}
