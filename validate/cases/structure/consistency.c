/* Figure 2, inset. The size of long density waves and the slope of the pressure give the same
 * compressibility: S(k -> 0) = 1 / (p + phi dp/dphi). This is the paper's central claim. */
#include "validate/cases/common/compressibility.h"

/* The quick tier has the first QUICK_STATES. A run's `length` is in parts of the usual one. */
static const struct {
    double phi, chi, length;
} states[] = {{0.25, 1, 1},   {0.5, 1, 1},   {1, 1, 1},        {0.5, 0.5, 0.4},
              {0.5, 2, 0.4},  {1, 0.5, 0.4}, {2, 0.5, 0.15},   {0.1, 2, 0.4},
              {0.25, 2, 0.4}, {1, 2, 0.25},  {0.25, 0.5, 0.4}, {2, 1, 0.15}};
enum { QUICK_STATES = 3 };

static const double strengths[] = {0.5, 1, 2};

FIGURE(ROUTES, "figure-2-inset",
       "The inset of the paper's Figure 2: the compressibility S(0) from density fluctuations, S(k "
       "→ 0), and from the slope of the pressure. In a consistent fluid they are equal.",
       "φ", "S(0)", "gap (%)", percent_off, LOG_Y, .points = "S(k → 0)",
       .open_points = "1/(p + φ dp/dφ)", .lines = "HNC");

/* Returns the larger of the two corrections that were made, as a fraction. */
static double compare_routes(vcase *c, int colour, double phi, double chi, double length)
{
    fluid_run waves = {{.phi = phi,
                        .chi = chi,
                        .engine = ENGINE_EXACT,
                        .particles = (uint64_t)by_tier(c, 1000, 2000, 100000)},
                       .time = by_tier(c, 500, 6000, 1000) * sqrt(phi) * length};
    fluid_run pressures = waves;
    pressures.time /= 6;

    fluid shsd = sample_long_waves(c, sample_dynamics, waves);
    curve s_hnc = hnc_structure_factor(c, hnc_of(c, shsd.options), &shsd);
    double fit_bias =
        trace_mean(s0_from_fluctuations(c, &shsd, s_hnc)) / theory_result(c, shsd.options, "s0");
    double slope_bias = bias_of_s0_from_pressure(c, pressures.options);
    trace fluctuations =
        trace_scale(1 / fit_bias, s0_from_fluctuations(c, &shsd, structure_factor_of(c, &shsd)));
    trace slope = trace_scale(1 / slope_bias, s0_from_pressure(c, sample_dynamics, pressures));
    expect_equal(
        c,
        text(c, "S(k → 0) against 1/(p + φ dp/dφ), φ = %g%s", phi,
             chi == 1 ? "" : text(c, ", χ = %g", chi)),
        fluctuations, slope,
        WITHIN(.resolution = by_tier(c, 0.12, 0.02, 0.01) * (length < 1 ? 1.5 / sqrt(length) : 1)));

    draw_point_against(c, &ROUTES, POINTS(text(c, "χ = %g", chi), colour), phi, fluctuations,
                       slope);
    draw_point(c, &ROUTES, OPEN(NULL, colour), phi, slope);
    return fmax(fabs(fit_bias - 1), fabs(slope_bias - 1));
}

CASE(structure_consistency, "structure/consistency",
     "SHSD is thermodynamically consistent: density fluctuations and the pressure give the same "
     "compressibility.")
{
    note(c, "The exact engine. S(0) comes from a parabola in k² through 1/S(k) for kD ≤ 3, and the "
            "slope of the pressure from runs at 0.8 φ and 1.2 φ.");
    int count = at_tier(c, TIER_QUICK) ? QUICK_STATES : COUNT(states);
    double correction = 0;
    for (int k = 0; k < COUNT(strengths); k++) {
        double densest = 0;
        for (int i = 0; i < count; i++)
            if (states[i].chi == strengths[k]) {
                correction = fmax(correction, compare_routes(c, k + 1, states[i].phi, states[i].chi,
                                                             states[i].length));
                densest = fmax(densest, states[i].phi);
            }
        if (densest > 0)
            draw_theory(c, &ROUTES, LINE(NULL, k + 1),
                        THEORY(formula_named(c, "s0"), strengths[k], 0.05, 1.1 * densest));
    }
    note(c, "Tried on HNC, the fit and the slope are off by at most %.2f%%. That is taken out.",
         100 * correction);
}
