/* Two exact results. The velocities are uniform on the sphere of fixed energy and momentum, so
 * M C(0)/kT = 1 - M/M_total. And the first hits come from a Maxwellian gas at the density of
 * contact, so M C'(0)/kT = -(16/3) n_c A^2 sqrt(2 pi mu kT)/M, or half of that with slip. */
#include "validate/cases/common/bead_runs.h"

static const double STEP = 0.004, LAGS_FITTED = 5, LAGS_DRAWN = 40;

FIGURE(START, "first-slope",
       "The start of the velocity autocorrelation C(t) of a bead of mass M, drawn from its exact "
       "C(0). The lines have the slope that the density of the fluid at the bead's surface gives.",
       "t / t₀", "M C / kT", .lines = "slope from the contact density");

static double length_of(const vcase *c)
{
    return by_tier(c, 0.1, 0.6, 10);
}

/* The first slope has terms of order 1/N, which only the quick tier is too coarse to see. */
static double side_of(const vcase *c)
{
    return by_tier(c, 4, 5, 5);
}

static bead_sample sample_finely(vcase *c, solvent which, bead_surface_kind kind, double time)
{
    fluid_run run = {.options = bead_in(which, PAPER_RADIUS, side_of(c)),
                     .time = length_of(c) * time};
    shsd_options *options = &run.options;
    also_measure(options, "bead-profile,bead-velocity-autocorrelation");
    options->engine = which == MAXWELL_PHI_HALF ? ENGINE_EXACT : ENGINE_FAST;
    options->bead_surface = kind;
    options->dt = options->sample_every = STEP;
    options->max_lag = LAGS_DRAWN * STEP;
    options->bead_profile_depth = 0.12;
    options->bead_profile_bin = 0.02;
    return sample_bead(c, which, run);
}

static trace at_zero(vcase *c, curve k, size_t terms)
{
    trace coefficients[3];
    fit_powers(c, k, NULL, (const double[]){0, 1, 2}, terms, coefficients);
    return coefficients[0];
}

/* C(0) - C(t) is half the mean square change of the velocity, and far less noisy than C. */
static curve fall_of(vcase *c, curve k, double start)
{
    curve fall = curve_like(c, k, NULL);
    for (size_t i = 0; i < k.count; i++)
        fall.y[i] = trace_shift(trace_sub(k.y[i], k.y[0]), start);
    return fall;
}

static trace first_slope(vcase *c, curve fall, double start)
{
    curve rate = {.variable = "t"};
    for (size_t i = 1; i <= (size_t)LAGS_FITTED; i++)
        curve_append(c, &rate, fall.x[i],
                     trace_scale(start / fall.x[i], trace_log(trace_scale(1 / start, fall.y[i]))));
    return at_zero(c, rate, 2);
}

static void add_bead(vcase *c, solvent which, bead_surface_kind kind, double time)
{
    bead_sample s = sample_finely(c, which, kind, time);
    const char *name =
        text(c, "%s, %s", solvent_names[which], kind == BEAD_SLIP ? "slip" : "no slip");
    double mass = s.sphere.mass, start = 1 - mass / (mass + (double)s.run.particles);
    double resolution = 0.045 / sqrt(length_of(c));
    curve k = bead_vacf_of(c, &s), fall = fall_of(c, k, start);
    expect_equal(c, text(c, "%s: M C(0)/kT against 1 − M/M_total", name), k.y[0], exactly(start),
                 WITHIN(.resolution = resolution));

    trace contact = contact_density_of(c, &s);
    trace nearest =
        trace_scale(1 / s.run.density, at_zero(c, profile_of(c, &s, "bead_density"), 3));
    expect_equal(c, text(c, "%s: the contact density from the hits, against the profile", name),
                 contact, nearest, WITHIN(.resolution = resolution));
    trace slope = trace_scale(first_slope_per_contact(&s.sphere), contact);
    expect_equal(c, text(c, "%s: the first slope, against that from the contact density", name),
                 first_slope(c, fall, start), slope, WITHIN(.resolution = resolution));
    note(c, "%s: the density at contact is %s times that far away.", name, with_error(c, contact));

    draw_curve(c, &START, POINTS(name, (int)which + 1), fall);
    draw_value(c, &START, LINE(NULL, (int)which + 1), 0, start);
    draw_value(c, &START, LINE(NULL, (int)which + 1), 0.1, start + 0.1 * trace_mean(slope));
}

CASE(bead_equipartition, "bead/equipartition",
     "A bead has its share of the thermal energy, and its velocity first decays at the rate that "
     "the density at its surface gives.")
{
    note(c,
         "One bead of contact radius %g in a box of %g. The Maxwell fluid is run by the exact "
         "engine, and SHSD by the fast one, at a step of only %g. The profile is carried to the "
         "surface by a parabola through the nearest shells, and the slope comes from the first %g "
         "lags.",
         PAPER_RADIUS, side_of(c), STEP, LAGS_FITTED);
    add_bead(c, SHSD_PHI_HALF, BEAD_NO_SLIP, 8000);
    add_bead(c, MAXWELL_PHI_HALF, BEAD_SLIP, 15000);
}
