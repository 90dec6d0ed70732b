/* The walls of a slit add to the drag on a sphere. Faxen's series gives how much, midway between
 * them (Happel and Brenner, Low Reynolds Number Hydrodynamics, section 7-4). Here the bead is held
 * and both walls slide, which is the same flow seen from the bead. */
#include <gsl/gsl_sf_bessel.h>

#include "validate/cases/common/bead_runs.h"
#include "validate/cases/common/channel.h"

static const solvent FLUID = SHSD_PHI_ONE;
static const double SPEED = 0.3, SIDE_PER_WIDTH = 1.6;

/* The layer at a wall holds as much fluid as this much more of the slit would; see docs/beads.md.
 */
static const double LAYER = 0.24;

/* Slip acts on the flow along a surface alone. To move the surface instead is right to first order
 * in the slip length, and the second order is about (0.4/3)^2 at the walls and (0.2/1.4)^2 at the
 * bead. */
static const double SLIP_TOLERANCE = 0.04;

FIGURE(MOBILITY, "mobility",
       "The mobility of a bead midway between two walls, over that in an unbounded fluid. R_H is "
       "its hydrodynamic radius, and the line is Faxén's series.",
       "R_H / half the width", "mobility over the bulk's", "SHSD − Faxén (%)", percent_off);

static double faxen(double x, const void *unused)
{
    (void)unused;
    return 1 - 1.004 * x + 0.418 * pow(x, 3) + 0.21 * pow(x, 4) - 0.169 * pow(x, 5);
}

/* What the periodic images add to eta times the mobility. In an endless slit the longest waves of
 * the flow have a backflow, and the box's uniform flow has none. That is the first term, in which a
 * sphere feels the mean of a parabola over its surface. The second is the slowest shear wave across
 * the slit, from the four nearest images. */
static double added_by_images(double radius, double half_width, double side)
{
    double felt = 1 - radius * radius / (3 * half_width * half_width);
    return 3 * half_width * felt * felt / (16 * side * side) +
           gsl_sf_bessel_K0(M_PI * side / (2 * half_width)) / (M_PI * half_width);
}

static shsd_options slit(double width, double lower_speed)
{
    shsd_options options = bead_in(FLUID, 0, SIDE_PER_WIDTH * width);
    *options.measure = 0;
    options.box.y = width;
    options.phi *= 1 + 2 * LAYER / width;
    options.walls = SURFACE_THERMAL;
    options.lower_wall_velocity.x = lower_speed;
    options.upper_wall_velocity.x = SPEED;
    return options;
}

/* Of the flow, which slips at the walls. In Couette flow the stress is eta SPEED over it. */
static trace half_width_of(vcase *c, const fluid *empty, trace viscosity)
{
    return trace_ratio(trace_scale(SPEED, viscosity),
                       trace_abs(across_walls(c, empty, "stress_x")));
}

static void judge(vcase *c, double width, double time)
{
    shsd_options sheared = slit(width, -SPEED), held = slit(width, SPEED);
    sheared.box.x = sheared.box.z = 5;
    sheared.slabs = (uint64_t)(2 * width);
    fluid empty = sample_between_walls(c, (fluid_run){sheared, .time = time, .warmup = 40});
    trace viscosity = solvent_value(c, FLUID, "shear_viscosity"),
          half_width = half_width_of(c, &empty, viscosity);

    held.bead_radius = PAPER_RADIUS;
    held.bead_held = true;
    also_measure(&held, "bead");
    fluid past = sample_dynamics(c, (fluid_run){held, .time = time, .warmup = 40});
    trace radius =
        published(PAPER_RADIUS * BULK_BEAD_RADIUS.value, PAPER_RADIUS * BULK_BEAD_RADIUS.error);
    double a = trace_mean(radius), h = c->rehearsal ? width / 2 : trace_mean(half_width);
    trace in_box = trace_ratio(trace_scale(SPEED, viscosity), result(c, &past, "bead_force_x"));
    trace relative = trace_product(trace_scale(6 * M_PI, radius),
                                   trace_shift(in_box, -added_by_images(a, h, past.side.x)));

    double slope = (faxen(a / (1.01 * h), NULL) - faxen(a / h, NULL)) / (0.01 * h);
    trace expected =
        trace_shift(trace_scale(slope, trace_shift(half_width, -h)), faxen(a / h, NULL));
    expect_equal(c, text(c, "mobility against Faxén's, width %g", width), relative, expected,
                 WITHIN(.resolution = by_tier(c, 0.35, 0.13, 0.08), .model = SLIP_TOLERANCE,
                        .reason = "slip enters to first order only"));
    expect_below(c, text(c, "mobility against the bulk's, width %g", width), relative, exactly(1));
    note(c,
         "With slip, a slit %g D wide acts on the flow as one of half width %s. The density in "
         "its middle is %s.",
         width, with_error(c, half_width),
         with_error(c, result_curve_of(c, &empty, "density").y[sheared.slabs / 2]));
    draw_point_against(c, &MOBILITY, POINTS("SHSD", 1), a / h, relative, expected);
}

CASE(flows_bead_in_channel, "flows/bead-in-channel",
     "A bead in the middle of a slit has Faxén's drag, relative to its own in the bulk.")
{
    note(
        c,
        "A bead of contact radius %g is held in the fluid of φ = χ = 1, between thermal walls that "
        "both slide at %g. Its radius R_H is that of bead/stokes-drag. The width comes from "
        "Couette flow in the empty slit, and the share of the bead's periodic images is taken out.",
        PAPER_RADIUS, SPEED);
    judge(c, 5.5, by_tier(c, 800, 6e3, 60e3));
    if (!at_tier(c, TIER_QUICK))
        judge(c, 8, by_tier(c, 0, 4e3, 40e3));
    draw_function(c, &MOBILITY, LINE("Faxén", 0), faxen, NULL, 0, 0.45);
}
