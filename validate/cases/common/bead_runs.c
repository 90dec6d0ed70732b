#include "validate/cases/common/bead_runs.h"

/* Mach and Reynolds numbers this low change the drag by under half a percent. The second is of the
 * longest wave of the box. */
static const double FASTEST_PULL = 0.15, BOX_REYNOLDS_NUMBER = 0.35;

static const double SAMPLE_SPACING = 0.05; /* of the samples, at the paper's radius */

static const struct {
    double dt;
    const viscosity_reference *viscosity;
    double slip_length;
    double free_time, pull_time; /* at the standard tier; the first is summed over the beads */
    double quick_share;          /* of the first, at the quick tier */
    double paper_time;           /* in viscous times: the sum of the paper's ten runs */
} fluids[SOLVENTS] = {
    {0.05, &VISCOSITY_MAXWELL, SLIP_LENGTH_MAXWELL, 120e3, 16e3, 0.08, 2e6},
    {0.025, &VISCOSITY_PHI_HALF, SLIP_LENGTH_PHI_HALF, 40e3, 10e3, 0.17, 1e6},
    {0.025, &VISCOSITY_PHI_ONE, SLIP_LENGTH_PHI_ONE, 35e3, 14e3, 0.125, 4.5e5},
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
    shsd_sphere sphere = sphere_of(c, options);
    double shear = fluids[which].viscosity->shear;
    /* The Maxwell fluid's rule has a rotational viscosity, which sound does not feel. */
    if (which == MAXWELL_PHI_HALF)
        sphere.longitudinal_viscosity += 4 * (shear - sphere.shear_viscosity) / 3;
    else
        sphere.longitudinal_viscosity = 4 * shear / 3 + fluids[which].viscosity->bulk;
    sphere.shear_viscosity = shear;
    sphere.box_side = options->box.x;
    sphere.slip_length = options->bead_surface == BEAD_SLIP ? INFINITY : 0;
    return sphere;
}

shsd_sphere without_box(shsd_sphere sphere)
{
    sphere.box_side = INFINITY;
    return sphere;
}

shsd_sphere with_known_slip(solvent which, shsd_sphere sphere)
{
    sphere.slip_length = fmax(sphere.slip_length, fluids[which].slip_length);
    return sphere;
}

bead_sample sample_bead(vcase *c, solvent which, fluid_run run)
{
    return (bead_sample){which, sample_dynamics(c, run), sphere_in(c, which, &run.options)};
}

/* Lengths grow as the radius, and viscous times as its square. */
bead_sample sample_free_beads(vcase *c, solvent which, double radius, bead_surface_kind kind)
{
    double scale = radius / PAPER_RADIUS;
    fluid_run run = {.options = bead_in(which, radius, scale * by_tier(c, 12, 25, 25))};
    shsd_options *options = &run.options;
    also_measure(options, "bead-velocity-autocorrelation");
    options->beads = (uint64_t)by_tier(c, 6, 32, 32);
    options->bead_surface = kind;
    options->sample_every = SAMPLE_SPACING;
    shsd_sphere sphere = sphere_in(c, which, options);
    options->max_lag = ceil(6 * sphere_viscous_time(&sphere));
    double usual = fluids[which].free_time;
    double bead_time = scale > 1 ? 2 * scale * scale * usual
                                 : by_tier(c, fluids[which].quick_share * usual, usual,
                                           fluids[which].paper_time * sphere_viscous_time(&sphere));
    run.time = bead_time / (double)options->beads;
    run.warmup = scale * scale * 15;
    return sample_bead(c, which, run);
}

void note_free_beads(vcase *c, const bead_sample *beads)
{
    const shsd_options *options = beads->run.options;
    double side = options->box.x;
    note(
        c,
        "Equilibrium runs of %ju neutrally buoyant beads of contact radius %g in a box of %g. They "
        "fill %.1f%% of it, and each gives its own C(t). The theory is that of one sphere of that "
        "radius in that box, in a viscous and compressible fluid with the measured viscosities; "
        "nothing in it is fitted to a bead.",
        (uintmax_t)options->beads, options->bead_radius, side,
        100 * (double)options->beads * sphere_volume(options->bead_radius) / pow(side, 3));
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
    run.time = by_tier(c, 0.05, 1, 16) * fluids[which].pull_time * PAPER_RADIUS / radius;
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
    const viscosity_reference *eta = fluids[s->which].viscosity;
    trace higher =
        hydrodynamic_radius(&s->sphere, trace_scale(1 + eta->error / eta->shear, mobility));
    radius = trace_add(radius, published(0, fabs(trace_mean(higher) - trace_mean(radius))));
    return trace_scale(1 / s->sphere.radius, radius);
}

curve bead_vacf_of(vcase *c, const bead_sample *s)
{
    return result_curve_of(c, &s->run, "bead_velocity_autocorrelation");
}

curve profile_of(vcase *c, const bead_sample *s, const char *name)
{
    curve k = result_curve_of(c, &s->run, name);
    for (size_t i = 0; i < k.count; i++)
        k.x[i] -= s->sphere.radius;
    return k;
}
