/* Einstein's relation between drag and diffusion, the hydrodynamic radius, and the flow. */
#include "validate/cases/figures/beads.h"

/* The relation holds in any box, and a small one is cheap. By the first lag, the slowest shear wave
 * has given all but 0.3% of its share of the diffusion. */
static const double SMALL_BOX = 5, FIRST_LAG = 4.8, LAST_LAG = 6.4;

/* The Maxwell fluid is uniform at any step, so the fast engine must obey the relation too. */
static bead_sample sample_exactly(vcase *c, solvent which, shsd_options options, double time)
{
    if (which != MAXWELL_PHI_HALF) {
        options.engine = ENGINE_EXACT;
        options.dt = 0.1;
    }
    return sample_bead(c, which, (fluid_run){options, .time = by_tier(c, 0.035, 1, 16) * time});
}

static void check_einstein(vcase *c, solvent which, double free_time, double pulled_time)
{
    shsd_options options = bead_in(which, PAPER_RADIUS, SMALL_BOX);
    bead_sample dragged = sample_exactly(c, which, pulled(c, which, options), pulled_time);

    snprintf(options.measure, OPTION_TEXT, "bead-velocity-autocorrelation");
    options.sample_every = 0.1;
    options.max_lag = LAST_LAG;
    bead_sample alone = sample_exactly(c, which, options, free_time);
    curve spread = curve_between(result_curve_of(c, &alone.run, "bead_square_displacement"),
                                 FIRST_LAG - 0.01, INFINITY);
    trace diffusion = trace_scale(1 / (6 * (LAST_LAG - FIRST_LAG)),
                                  trace_sub(spread.y[spread.count - 1], spread.y[0]));
    expect_equal(
        c, text(c, "%s: kT times the mobility, against the diffusion", solvent_names[which]),
        mobility_of(c, &dragged), diffusion, WITHIN(.resolution = by_tier(c, 0.3, 0.05, 0.0125)));
}

/* What Stokes's law would give in the paper's box, if it were taken for a boundless fluid. */
static trace apparent_radius(trace radius)
{
    double ratio = trace_mean(radius) * PAPER_RADIUS / 25;
    double hindered = 1 - 2.837297 * ratio + sphere_volume(ratio);
    trace apparent = trace_scale(1 / (hindered * hindered), radius);
    return trace_shift(apparent, trace_mean(radius) / hindered - trace_mean(apparent));
}

/* Its size is only reported. That it is below 1 takes the standard tier to show. */
static void show_radius(vcase *c, const bead_sample *s)
{
    trace radius = relative_radius(c, s);
    if (!at_tier(c, TIER_QUICK))
        expect_below(c, text(c, "%s: R_H/A against 1", solvent_names[s->which]), radius,
                     exactly(1));
    note(c,
         "%s: pulled through a box of %g, the bead has R_H/A = %s. In the paper's box of 25, with "
         "no allowance for the box, that would appear as %s.",
         solvent_names[s->which], s->sphere.box_side, with_error(c, radius),
         with_error(c, apparent_radius(radius)));
}

CASE(bead_stokes_drag, "bead/stokes-drag",
     "The drag on a bead agrees with its diffusion, as Einstein's relation says.")
{
    note(c,
         "One bead of contact radius A = %g in a box of %g. In one run a force pulls it at about "
         "0.15, the fluid bears the opposite force, and the heat is taken away. In another it is "
         "free, and the slope of its mean square displacement is read from t = %g to %g. SHSD is "
         "run by the exact engine, and the Maxwell fluid by the fast one.",
         PAPER_RADIUS, SMALL_BOX, FIRST_LAG, LAST_LAG);
    check_einstein(c, MAXWELL_PHI_HALF, 170e3, 80e3);
    check_einstein(c, SHSD_PHI_HALF, 190e3, 90e3);

    for (solvent which = 0; which < SOLVENTS; which++) {
        bead_sample s = sample_pulled(c, which, PAPER_RADIUS);
        show_radius(c, &s);
    }
    note(c, "The paper finds R_H somewhat larger than A, and does not say that it allowed for its "
            "box, whose images add to the drag. Bounce-back stops the fluid at the surface itself, "
            "but within a mean free path of it the flow rises faster than the viscosity would "
            "allow. Seen from further out the fluid slips, which lowers R_H. That is not the whole "
            "cause: in bead/slip even a bead that slips freely has less drag than in a continuum.");
    draw_flow_past_held_bead(c, SHSD_PHI_HALF);
}
