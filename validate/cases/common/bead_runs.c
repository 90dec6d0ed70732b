#include "validate/cases/common/bead_runs.h"

/* Mach and Reynolds numbers this low change the drag by under half a percent. The second is of the
 * longest wave of the box. */
static const double FASTEST_PULL = 0.15, BOX_REYNOLDS_NUMBER = 0.35;

static const struct {
    double dt;
    double slip_length, large_slip_length; /* at the paper's bead, and at larger ones */
    double pull_time;                      /* at the standard tier */
} fluids[SOLVENTS] = {
    {0.05, SLIP_LENGTH_MAXWELL, NAN, 16e3},
    {0.025, SLIP_LENGTH_PHI_HALF, SLIP_LENGTH_PHI_HALF_LARGE, 10e3},
    {0.025, SLIP_LENGTH_PHI_ONE, SLIP_LENGTH_PHI_ONE_LARGE, 7e3},
};

shsd_options bead_in(solvent which, double radius, double side)
{
    shsd_options options = solvents[which];
    options.dt = fluids[which].dt;
    options.box = vec_of(side, side, side);
    options.bead_radius = radius;
    also_measure(&options, "bead");
    return options;
}

shsd_sphere sphere_in(vcase *c, solvent which, const shsd_options *options)
{
    shsd_hydrodynamics medium = measured_hydrodynamics(c, which);
    shsd_sphere sphere = theory_sphere_of(options, &medium);
    sphere.box_side = options->box.x;
    return sphere;
}

shsd_sphere without_box(shsd_sphere sphere)
{
    sphere.box_side = INFINITY;
    return sphere;
}

shsd_sphere with_known_slip(solvent which, shsd_sphere sphere)
{
    if (isinf(sphere.slip_length)) {
        sphere.radius *= SLIP_BEAD_RADIUS;
        return sphere;
    }
    sphere.slip_length =
        sphere.radius > PAPER_RADIUS ? fluids[which].large_slip_length : fluids[which].slip_length;
    return sphere;
}

bead_sample sample_bead(vcase *c, solvent which, fluid_run run)
{
    return (bead_sample){which, sample_dynamics(c, run), sphere_in(c, which, &run.options)};
}

shsd_options pulled(vcase *c, solvent which, shsd_options options)
{
    shsd_sphere sphere = sphere_in(c, which, &options);
    sphere.radius -= 0.2; /* about R_H, which the theory also takes in the smallest box */
    double viscous_speed = sphere.shear_viscosity / sphere.density * 2 * M_PI / sphere.box_side;
    double speed = fmin(FASTEST_PULL, BOX_REYNOLDS_NUMBER * viscous_speed);

    options.bead_force.x = round(10 * speed / shsd_sphere_mobility(&sphere)) / 10;
    return options;
}

bead_sample sample_pulled(vcase *c, solvent which, double radius)
{
    double side = fmax(by_tier(c, 8, 12, 12), 5 * radius);
    fluid_run run = {.options = pulled(c, which, bead_in(which, radius, side))};
    shsd_options *options = &run.options;
    also_measure(options, "bead-profile,bead-velocity-autocorrelation");
    options->sample_every = 0.05;
    options->max_lag = 3;
    options->bead_profile_depth = fmin(4, side / 2 - radius);
    options->bead_profile_bin = 0.1;
    run.time = by_tier(c, 0.06, 1, 16) * fluids[which].pull_time * PAPER_RADIUS / radius;
    run.warmup = round(0.15 * options->box.x * options->box.x); /* five times 1/(nu k^2) */
    return sample_bead(c, which, run);
}

/* With the total momentum zero, the fluid recoils at M/N of the bead's velocity, and the opposite
 * force on it does that much more work. A thermostat that fixes the energy of f degrees of freedom
 * answers as a bath at 2K/(f - 1) would. */
trace mobility_of(vcase *c, const bead_sample *s)
{
    double count = (double)s->run.particles, recoil = 1 + s->sphere.mass / count;
    double force = s->run.options->bead_force.x * recoil * recoil * (1 - 1 / (3 * count));
    return trace_scale(1 / force, result(c, &s->run, "bead_velocity_x"));
}

trace relative_radius(vcase *c, const bead_sample *s)
{
    trace mobility = mobility_of(c, s);
    trace radius = hydrodynamic_radius(&s->sphere, mobility);

    /* The radius depends on the product of the mobility and the viscosity. */
    shsd_estimate eta = trace_estimate(solvent_value(c, s->which, "shear_viscosity"));
    trace higher =
        hydrodynamic_radius(&s->sphere, trace_scale(1 + eta.error / eta.value, mobility));
    radius = trace_add(radius, published(0, fabs(trace_mean(higher) - trace_mean(radius))));
    return trace_scale(1 / s->sphere.radius, radius);
}

curve bead_vacf_of(vcase *c, const bead_sample *s)
{
    return result_curve_of(c, &s->run, "bead_velocity_autocorrelation");
}

trace mean_between(curve k, double from, double to)
{
    return trace_scale(1 / (to - from), curve_integral(k, from, to));
}

trace contact_density_of(vcase *c, const bead_sample *s)
{
    return trace_scale(1 / s->run.density, result(c, &s->run, "bead_contact_density"));
}

double first_slope_per_contact(const shsd_sphere *sphere)
{
    double reduced = sphere->mass / (sphere->mass + 1), share = sphere->slip_length > 0 ? 0.5 : 1;
    return -share * 16 / 3 * sphere->density * sphere->radius * sphere->radius *
           sqrt(2 * M_PI * reduced) / sphere->mass;
}

curve profile_of(vcase *c, const bead_sample *s, const char *name)
{
    curve k = result_curve_of(c, &s->run, name);
    for (size_t i = 0; i < k.count; i++)
        k.x[i] -= s->sphere.radius;
    return k;
}
