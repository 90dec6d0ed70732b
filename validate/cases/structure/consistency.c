/* Figure 2, inset. The size of long density waves and the slope of the pressure give the same
 * compressibility: S(k -> 0) = 1 / (p + phi dp/dphi). This is the paper's central claim. */
#include "validate/cases/common/compressibility.h"

static const double densities[] = {0.25, 0.5, 1};

FIGURE(ROUTES, "figure-2-inset",
       "The inset of the paper's Figure 2: the compressibility by both routes.", "φ", "S(0)",
       "gap (%)", percent_off, LOG_Y);

CASE(structure_consistency, "structure/consistency",
     "SHSD is thermodynamically consistent: density fluctuations and the pressure give the same "
     "compressibility.")
{
    note(c,
         "The exact engine at χ = 1. S(0) comes from a parabola in k² "
         "through 1/S(k) for kD ≤ 3, and the slope of the pressure from runs at 0.8 φ and 1.2 φ.");

    for (int k = 0; k < COUNT(densities); k++) {
        double phi = densities[k];
        fluid_run waves = {{.phi = phi,
                            .chi = 1,
                            .engine = ENGINE_EXACT,
                            .particles = (uint64_t)by_tier(c, 1000, 2000, 100000)},
                           .time = by_tier(c, 500, 6000, 1000) * sqrt(phi)};
        fluid_run pressures = waves;
        pressures.time /= 6;

        fluid shsd = sample_long_waves(c, sample_dynamics, waves);
        curve s_hnc = hnc_structure_factor(c, hnc_of(c, shsd.options), &shsd);
        double fit_bias = trace_mean(s0_from_fluctuations(c, &shsd, s_hnc)) /
                          theory_result(c, shsd.options, "s0");
        double slope_bias = bias_of_s0_from_pressure(c, pressures.options);
        trace fluctuations = trace_scale(
            1 / fit_bias, s0_from_fluctuations(c, &shsd, structure_factor_of(c, &shsd)));
        trace slope = trace_scale(1 / slope_bias, s0_from_pressure(c, sample_dynamics, pressures));
        expect_equal(c, text(c, "S(k → 0) against 1/(p + φ dp/dφ), φ = %g", phi), fluctuations,
                     slope, WITHIN(.resolution = by_tier(c, 0.12, 0.02, 0.01)));
        note(c,
             "At φ = %g, tried on HNC, the fit is off by %+.2f%% and the slope by %+.2f%%. Both "
             "are taken out.",
             phi, 100 * (fit_bias - 1), 100 * (slope_bias - 1));

        draw_point_against(c, &ROUTES, POINTS("S(k → 0)", 1), phi, fluctuations, slope);
        draw_point(c, &ROUTES, OPEN("1/(p + φ dp/dφ)", 2), phi, slope);
    }
    draw_theory(c, &ROUTES, LINE("HNC", 0), THEORY(formula_named(c, "s0"), 1, 0.05, 1.1));
}
