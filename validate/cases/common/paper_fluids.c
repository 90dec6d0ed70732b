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

/* The thinnest fluid has the fewest pairs in its core. */
static double quick_length(int which, double usual)
{
    return which == 0 ? 1.3 * usual : usual;
}

/* With `times` as many particles, for that much less time. */
static fluid sample_enlarged(vcase *c, int which, uint64_t times)
{
    double standard = densities[which] < 1 ? 2800 : 1900; /* few collisions make a noisy p */
    fluid_run run = {state_of(c, which),
                     .time = by_tier(c, quick_length(which, 256), standard, 3100) / (double)times};
    run.options.particles *= times;
    run.options.engine = ENGINE_EXACT;
    measure_waves(&run.options, 12, 0.4);
    return sample_dynamics(c, run);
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
        c, (fluid_run){state_of(c, which),
                       .time = by_tier(c, quick_length(which, 2050), 19200, 52000)});
}

void note_paper_fluids(vcase *c, fluid any)
{
    note(c, "%zu particles at χ = 1, with the exact engine.", any.particles);
}
