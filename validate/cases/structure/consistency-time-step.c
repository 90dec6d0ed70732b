/* Figure 2, right. With a finite step the fluid is a different one, for which nothing guarantees
 * consistency. As in the paper, dt and chi are held fixed while the density is varied. */
#include "validate/cases/common/compressibility.h"

static const double steps[] = {0.025, 0.05, 0.1, 0.25, 0.5};
static const double SMALL = 0.025, LARGE = 0.25; /* the two that are judged */

/* The denser fluids are several times as costly, and are left to the longer tiers. The densest has
 * more than one collision a step from DENSE_ONSET on, and is not run at the longest step. */
static const double densities[] = {0.25, 0.5, 1};
static const double DENSE = 1, DENSE_ONSET = 0.1;

FIGURE(ROUTES, "figure-2-right",
       "The paper's Figure 2, right: the compressibility S(0) from density fluctuations and from "
       "the slope of the pressure. The two part as the time step grows.",
       "δt / t₀", "S(0)", "gap (%)", percent_off, LOG_X, .points = "S(k → 0)",
       .open_points = "1/(p + φ dp/dφ)");

static fluid_run run_at(const vcase *c, double phi, double dt)
{
    /* The longest step is fitted over longer waves, and needs a larger box. */
    double side = by_tier(c, 9, 10, 46) * (dt > LARGE ? 1.5 : 1);
    /* The steps that are only drawn need less. */
    double effort = dt == LARGE ? 8 : dt == SMALL ? 1.5 : by_tier(c, 0.4, 1, 1);
    if (phi == DENSE)
        effort = dt == SMALL ? 0.75 : dt >= DENSE_ONSET ? 2 : 0.5;
    return (fluid_run){{.phi = phi,
                        .chi = 1,
                        .dt = dt,
                        .engine = ENGINE_REFERENCE,
                        .particles = (uint64_t)(6 * phi / M_PI * side * side * side)},
                       .time = by_tier(c, 500, 1000, 300) * effort};
}

static void compare_routes(vcase *c, int colour, double phi, double dt)
{
    fluid_run waves = run_at(c, phi, dt), pressures = waves;
    pressures.time /= 6;
    fluid shsd = sample_long_waves(c, sample_dynamics, waves);
    trace fluctuations = s0_from_fluctuations(c, &shsd, structure_factor_of(c, &shsd));
    trace slope = s0_from_pressure(c, sample_dynamics, pressures);
    trace gap = percent_off(fluctuations, slope);

    if (dt == SMALL)
        expect_equal(
            c, text(c, "S(k → 0) against 1/(p + φ dp/dφ), φ = %g, δt = %g", phi, dt), fluctuations,
            slope,
            WITHIN(.resolution = by_tier(c, 0.085, 0.055, 0.015) * (phi == DENSE ? 1.4 : 1),
                   .model = DEFAULT_STEP_BIAS, .reason = "the bias of this step"));
    if (dt == LARGE)
        expect_above(c,
                     text(c, "their gap in percent, against that bias, φ = %g, δt = %g", phi, dt),
                     trace_abs(gap), exactly(100 * DEFAULT_STEP_BIAS));
    if (phi == DENSE && dt == DENSE_ONSET)
        report_gap(c, text(c, "S(k → 0) against 1/(p + φ dp/dφ), φ = %g, δt = %g", phi, dt),
                   fluctuations, slope, "a particle has just over one collision in a step");

    draw_point_against(c, &ROUTES, POINTS(text(c, "φ = %g", phi), colour), dt, fluctuations, slope);
    draw_point(c, &ROUTES, LINE(NULL, colour), dt, slope);
    draw_point(c, &ROUTES, OPEN(NULL, colour), dt, slope);
}

CASE(structure_consistency_time_step, "structure/consistency-time-step",
     "Thermodynamic consistency holds at a small time step, and visibly breaks at a large one.")
{
    note(c, "The reference engine, which is the paper's Algorithm 1, at χ = 1. The routes are "
            "those of structure/consistency.");

    for (int k = 0; k < (int)by_tier(c, 1, 3, 3); k++)
        for (int i = 0; i < COUNT(steps); i++)
            if (densities[k] < DENSE || steps[i] <= LARGE)
                compare_routes(c, k + 1, densities[k], steps[i]);
}
