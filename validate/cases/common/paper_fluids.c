#include "validate/cases/common/paper_fluids.h"

static const double densities[PAPER_FLUIDS] = {0.25, 0.5, 1, 1.5};

static shsd_options state_of(const vcase *c, int which)
{
    return (shsd_options){.phi = densities[which],
                          .chi = 1,
                          .particles = (uint64_t)by_tier(c, 1000, 4000, 10000),
                          .measure = "potential-energy,pair-correlation",
                          .max_distance = 2,
                          .bin_width = 1.0 / 12};
}

/* With `times` as many particles, for that much less time. */
static fluid sample_enlarged(vcase *c, int which, uint64_t times)
{
    double standard = densities[which] < 1 ? 3600 : 2400; /* few collisions make a noisy p */
    fluid_run run = {state_of(c, which), .time = by_tier(c, 350, standard, 4000) / (double)times};
    run.options.particles *= times;
    measure_waves(&run.options, 12, 0.4);
    run.options.dt = by_tier(c, 1, 1, 0.5) * fmin(0.025, default_step_of(c, run.options));
    return sample_limit(c, run);
}

fluid paper_fluid(vcase *c, int which)
{
    return sample_enlarged(c, which, 1);
}

fluid paper_fluid_for_waves(vcase *c, int which)
{
    return sample_enlarged(c, which, at_tier(c, TIER_PAPER) ? 10 : 1);
}

fluid paper_fluid_by_monte_carlo(vcase *c, int which)
{
    return sample_monte_carlo(
        c, (fluid_run){state_of(c, which), .time = by_tier(c, 2500, 15000, 40000)});
}

void note_paper_fluids(vcase *c, fluid any)
{
    note(c,
         "%zu particles at χ = 1, with the fast engine. It runs at two time steps, one a third of "
         "the other, and every result is extrapolated to δt = 0.",
         any.particles);
}
