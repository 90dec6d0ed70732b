/* Figure 2, right. With a finite step the fluid is a different one, for which nothing guarantees
 * consistency. As in the paper, dt and chi are held fixed while the density is varied. */
#include "data/tolerances.h"
#include "validate/cases/common/compressibility.h"

static const double steps[] = {0.025, 0.05, 0.1, 0.25, 0.5};
static const double densities[] = {0.25, 1};
static const double VISIBLE = 5; /* percent */

static void run(vcase *c)
{
    note(c, "The reference engine, which is the paper's Algorithm 1, at χ = 1. The routes are "
            "those of structure/consistency.");
    figure f =
        add_figure(c, (plot_record){.name = "figure-2-right",
                                    .caption = "The paper's Figure 2, right: the two routes to the "
                                               "compressibility part as the time step grows.",
                                    .x = {.label = "δt", .logarithmic = true},
                                    .y.label = "S(0)",
                                    .residual.label = "S(k → 0) − slope (%)"});

    for (int k = 0; k < COUNT(densities); k++)
        for (int i = 0; i < COUNT(steps); i++) {
            double phi = densities[k], dt = steps[i];
            fluid_run waves = {{.phi = phi,
                                .chi = 1,
                                .dt = dt,
                                .engine = ENGINE_REFERENCE,
                                .particles = (uint64_t)by_tier(c, 400, 1000, 100000)},
                               .time = by_tier(c, 300, 1500, 500) / sqrt(phi)};
            fluid_run pressures = waves;
            pressures.time /= 6;

            fluid shsd = sample_long_waves(c, sample_dynamics, waves);
            trace fluctuations = s0_from_fluctuations(c, &shsd, structure_factor_of(c, &shsd));
            trace slope = s0_from_pressure(c, sample_dynamics, pressures);
            trace gap = percent_off(fluctuations, slope);
            if (i == 0)
                expect_equal(c,
                             text(c, "S(k → 0) against 1/(p + φ dp/dφ), φ = %g, δt = %g", phi, dt),
                             fluctuations, slope,
                             WITHIN(.resolution = by_tier(c, 0.18, 0.05, 0.02),
                                    .model = 2 * DEFAULT_STEP_BIAS,
                                    .reason = "the bias of this step, in either route"));
            if (i == COUNT(steps) - 1)
                expect_above(c, text(c, "their gap in percent, φ = %g, δt = %g", phi, dt),
                             trace_abs(gap), exactly(VISIBLE));

            draw_point(f, PEN(text(c, "φ = %g", phi), k + 1), dt, fluctuations);
            draw_point(f, PEN(NULL, k + 1, STYLE_LINE), dt, slope);
            draw_point(f, RESIDUAL_PEN(k + 1), dt, gap);
        }
    explain_style(f, STYLE_POINTS, "S(k → 0)");
    explain_style(f, STYLE_LINE, "1/(p + φ dp/dφ)");
}

const case_type structure_consistency_time_step = {
    "structure/consistency-time-step",
    "Thermodynamic consistency holds at a small time step, and visibly breaks at a large one.",
    run};
