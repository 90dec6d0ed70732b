#include "validate/cases/common/ideal_fluids.h"

const char *const ideal_fluid_names[IDEAL_FLUIDS] = {
    "Maxwell", "traditional", "Maxwell, hard-sphere rule", "traditional, hard-sphere rule"};

/* Streaming and these collisions each preserve the ideal gas by themselves. So it is stationary at
 * any time step, and there is nothing to extrapolate. */
fluid ideal_fluid(vcase *c, int which)
{
    shsd_options state = {.phi = which < 2 ? 0.5 : 1,
                          .chi = which < 2 ? 0.62 : 0.4,
                          .kernel = which % 2 ? KERNEL_TRADITIONAL : KERNEL_MAXWELL,
                          .rule = which < 2 ? RULE_USUAL : RULE_HARD_SPHERE,
                          .particles = (uint64_t)by_tier(c, 500, 1000, 10000),
                          .dt = 0.1,
                          .measure = "pair-correlation,structure-factor",
                          .max_distance = 2,
                          .bin_width = 0.1,
                          .max_wavenumber = 8,
                          .shell_width = 0.5};
    return sample_dynamics(c, (fluid_run){state, .time = by_tier(c, 600, 3000, 3000)});
}
