#include "validate/cases/common/ideal_fluids.h"

const char *const ideal_fluid_names[IDEAL_FLUIDS] = {
    "Maxwell", "traditional", "Maxwell, hard-sphere rule", "traditional, hard-sphere rule"};

/* The fast engine's lists miss a share of the collisions that grows as dt^2, and is 0.05% here at
 * dt = 0.1. Each tier's step keeps that under half a standard error. */
fluid ideal_fluid(vcase *c, int which)
{
    shsd_options state = {.phi = which < 2 ? 0.5 : 1,
                          .chi = which < 2 ? 0.62 : 0.4,
                          .kernel = which % 2 ? KERNEL_TRADITIONAL : KERNEL_MAXWELL,
                          .rule = which < 2 ? 0 : RULE_HARD_SPHERE,
                          .particles = (uint64_t)by_tier(c, 500, 1000, 10000),
                          .dt = by_tier(c, 0.1, 0.05, 0.025),
                          .measure = "pair-correlation,structure-factor",
                          .max_distance = 2,
                          .bin_width = 0.1,
                          .max_wavenumber = 8,
                          .shell_width = 0.5};
    return sample_dynamics(c, (fluid_run){state, .time = by_tier(c, 600, 3000, 3000)});
}

/* At fixed energy the mean of a speed is 1 + 1/(4 d) times the Maxwellian one, where
 * d = 3 (N - 1) is the number of free velocity components. */
double fixed_energy_factor(const fluid *f)
{
    return f->options->kernel == KERNEL_MAXWELL ? 1 : 1 + 1 / (12 * ((double)f->particles - 1));
}

/* Each particle has N - 1 partners. */
double ideal_collision_rate(const fluid *f)
{
    double partners = 1 - 1 / (double)f->particles;
    return fixed_energy_factor(f) * (24 * f->phi * f->options->chi / sqrt(M_PI) * partners);
}
