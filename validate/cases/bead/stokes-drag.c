/* Einstein's relation between drag and diffusion, the hydrodynamic radius, and the flow. */
#include "validate/cases/common/hydrodynamic_values.h"
#include "validate/cases/figures/beads.h"

/* The relation holds in any box, and a small one is cheap. By the first lag, the slowest shear wave
 * has given all but 0.3% of its share of the diffusion. */
static const double SMALL_BOX = 5, FIRST_LAG = 4.8, LAST_LAG = 6.4;

static const double PAPER_BOX_FORCE = 15; /* gives a speed of 0.3 at phi = 1 */

FIGURE(EINSTEIN, "einstein",
       "Einstein's relation: kT times the mobility of a pulled bead should equal the diffusion "
       "coefficient of a free one.",
       "fluid, numbered as in the legend", "diffusion coefficient × t₀ / D²", "gap (%)",
       percent_off, .x_range = {0.5, 2.5}, .points = "kT × mobility",
       .open_points = "free diffusion");
FIGURE(RADII, "hydrodynamic-radius",
       "The hydrodynamic radius R_H, from the drag on a pulled bead, over its contact radius A. "
       "The periodic images add to the drag, so the radius seems larger if they are ignored.",
       "fluid, numbered as in the legend", "R_H / A", .x_range = {0.5, SOLVENTS + 0.5},
       .points = "allowing for the box", .open_points = "ignoring it");

/* The solvents are numbered from 1 along the x axis, and so are their colours. */
static pen pen_for(vcase *c, solvent which)
{
    return POINTS(text(c, "%d: %s", (int)which + 1, solvent_names[which]), (int)which + 1);
}

/* The Maxwell fluid is uniform at any step, so the fast engine must obey the relation too. */
static bead_sample sample_exactly(vcase *c, solvent which, shsd_options options, double time)
{
    if (which != MAXWELL_PHI_HALF) {
        options.engine = ENGINE_EXACT;
        options.dt = 0.1;
    }
    return sample_bead(c, which, (fluid_run){options, .time = by_tier(c, 0.035, 0.5, 16) * time});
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
        mobility_of(c, &dragged), diffusion, WITHIN(.resolution = by_tier(c, 0.3, 0.075, 0.0125)));
    pen p = pen_for(c, which);
    draw_point_against(c, &EINSTEIN, p, p.colour - 0.04, mobility_of(c, &dragged), diffusion);
    draw_point(c, &EINSTEIN, OPEN(NULL, p.colour), p.colour + 0.04, diffusion);
}

/* The paper's way: Stokes's law, as if the fluid had no bounds. Over A. */
static trace uncorrected_radius(vcase *c, const bead_sample *s, trace mobility)
{
    trace drag = trace_product(mobility, solvent_value(c, s->which, "shear_viscosity"));
    return trace_ratio(exactly(1 / (6 * M_PI * s->sphere.radius)), drag);
}

/* What inertia takes from the mobility at this speed along x, by Oseen's equations: a wave of the
 * flow is carried past the sphere at the rate k_x v while it decays at nu k^2. */
static double lost_to_inertia(const shsd_sphere *sphere, double speed)
{
    double step = 2 * M_PI / sphere->box_side, eta = sphere->shear_viscosity, sum = 0;
    int last = (int)(2 * M_PI / (sphere->radius * step));
    for (int x = 1; x <= last; x++)
        for (int y = -last; y <= last; y++)
            for (int z = -last; z <= last; z++) {
                double k = step * sqrt(x * x + y * y + z * z), along = step * x / k;
                double carried = pow(along * speed * sphere->density / (eta * k), 2);
                double size = pow(sin(k * sphere->radius) / (k * sphere->radius), 2);
                sum += 2 * size * (1 - along * along) / (k * k) * carried / (1 + carried);
            }
    return sum / (eta * pow(sphere->box_side, 3));
}

/* The mobility that a sample implies for the paper's box, at that speed. */
static trace mobility_in_paper_box(vcase *c, const bead_sample *s, double speed)
{
    shsd_sphere here = s->sphere;
    here.radius *= c->rehearsal ? 1 : trace_mean(relative_radius(c, s));
    shsd_sphere there = here;
    there.box_side = PAPER_BOX;
    return trace_shift(mobility_of(c, s), shsd_sphere_mobility(&there) -
                                              shsd_sphere_mobility(&here) -
                                              lost_to_inertia(&there, speed));
}

/* That R_H is below A, and on which side of A the paper's way puts it, take the standard tier. */
static void check_radius(vcase *c, const bead_sample *s)
{
    const char *name = solvent_names[s->which];
    trace radius = relative_radius(c, s), uncorrected = uncorrected_radius(c, s, mobility_of(c, s));
    expect_hydrodynamic_value(c, text(c, "%s: R_H/A", name), radius, by_tier(c, 0.5, 0.17, 0.12));
    if (!at_tier(c, TIER_QUICK))
        expect_below(c, text(c, "%s: R_H/A against 1", name), radius, exactly(1));
    if (!at_tier(c, TIER_QUICK) && s->which == SHSD_PHI_ONE)
        expect_above(c, text(c, "%s: the same with no allowance for the box, against 1", name),
                     uncorrected, exactly(1));
    note(c,
         "%s: pulled through a box of %g, the bead has R_H/A = %s. With no allowance for the box "
         "that appears as %s, and in the paper's box of %g it would as %s.",
         name, s->sphere.box_side, with_error(c, radius), with_error(c, uncorrected), PAPER_BOX,
         with_error(c, uncorrected_radius(c, s, mobility_in_paper_box(c, s, 0))));
    pen p = pen_for(c, s->which);
    draw_point(c, &RADII, p, p.colour, radius);
    draw_point(c, &RADII, OPEN(NULL, p.colour), p.colour, uncorrected);
}

/* The cost falls as the square of the speed, so this pull is fast enough for inertia to show. */
static void check_paper_box(vcase *c, const bead_sample *in_small_box)
{
    solvent which = in_small_box->which;
    fluid_run run = {bead_in(which, PAPER_RADIUS, PAPER_BOX), .time = by_tier(c, 0, 1800, 20e3),
                     .warmup = 50};
    run.options.bead_force.x = PAPER_BOX_FORCE;
    bead_sample s = sample_bead(c, which, run);
    double speed = trace_mean(result(c, &s.run, "bead_velocity_x"));
    trace radius = uncorrected_radius(c, &s, mobility_of(c, &s));
    expect_equal(c, "mobility in the paper's box, against that from the small one",
                 mobility_of(c, &s), mobility_in_paper_box(c, in_small_box, speed),
                 WITHIN(.resolution = by_tier(c, 0, 0.17, 0.05), .model = BEAD_BOX_TOLERANCE,
                        .reason = "the box and inertia enter to first order only"));
    note(c,
         "%s, measured the paper's way: one bead is pulled through its box of %g at a speed of "
         "%.2f, and Stokes's law gives R_H/A = %s. Inertia makes about %.0f%% of that.",
         solvent_names[which], PAPER_BOX, speed, with_error(c, radius),
         100 * lost_to_inertia(&s.sphere, speed) / trace_mean(mobility_of(c, &s)));
}

CASE(bead_stokes_drag, "bead/stokes-drag",
     "The drag on a bead agrees with its diffusion, as Einstein's relation says, and its "
     "hydrodynamic radius is below the contact radius, unless the drag of the box is counted in.")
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
        check_radius(c, &s);
        if (which == SHSD_PHI_ONE && !at_tier(c, TIER_QUICK))
            check_paper_box(c, &s);
    }
    note(c, "The paper finds R_H somewhat larger than A, and makes no allowance for its box, whose "
            "images add to the drag. So which is larger is a matter of definition: that way the "
            "radius depends on the box, and at φ = 1 it is above A in one that is smaller than "
            "about the paper's. Bounce-back stops the fluid at the surface itself, but within a "
            "mean free path of it the flow rises faster than the viscosity would allow. Seen from "
            "further out the fluid slips, which lowers R_H. That is not the whole cause: in "
            "bead/slip even a bead that slips freely has less drag than in a continuum.");
    draw_level(c, &RADII, DASHED(NULL, 0), 1, 0.5, SOLVENTS + 0.5);
    draw_flow_past_held_bead(c, SHSD_PHI_HALF);
}
