/* Figure 1, left. SHSD has exactly the g(r) of the linear core, which Monte Carlo samples, and
 * nearly that of the hypernetted-chain closure. */
#include "validate/cases/common/paper_fluids.h"

/* Pairs per particle in a bin. Below the first is the sparse core; below the second there are too
 * few for their mean to be normal. */
static const double SPARSE = 0.15, EMPTY = 0.004;

FIGURE(PAIRS, "figure-1-left",
       "The paper's Figure 1, left: the pair correlation at χ = 1 and four densities. Bins at "
       "small r that hold few pairs have no residual.",
       "r / D", "g(r)", "SHSD − MC (%)", percent_off, .y_range = {0, 1.25}, .points = "SHSD",
       .open_points = "Monte Carlo", .lines = "HNC");

CASE(structure_pair_correlation, "structure/pair-correlation",
     "SHSD has the pair correlation of the linear-core fluid at every density, and HNC describes "
     "it well.")
{
    note_paper_fluids(c, paper_fluid(c, 0));
    note(c,
         "Monte Carlo has the same number of particles. Bins are D/12 wide; the sparse core is "
         "where they hold under %g pairs per particle.",
         SPARSE);

    for (int k = 0; k < PAPER_FLUIDS; k++) {
        fluid shsd = paper_fluid(c, k), mc = paper_fluid_by_monte_carlo(c, k);
        const shsd_hnc *hnc = hnc_of(c, shsd.options);
        curve g = pair_correlation_of(c, &shsd), g_mc = pair_correlation_of(c, &mc);
        curve g_hnc = hnc_pair_correlation(c, hnc, &shsd);
        const bool *full = bins_holding(c, &shsd, g_hnc, SPARSE, INFINITY);
        const bool *core = bins_holding(c, &shsd, g_hnc, EMPTY, SPARSE);

        expect_bins(c, text(c, "g against Monte Carlo, φ = %g", shsd.phi), full, g, g_mc,
                    WITHIN(.resolution = by_tier(c, 0.03, 0.005, 0.005)));
        expect_bins(c, text(c, "g in the sparse core against Monte Carlo, φ = %g", shsd.phi), core,
                    g, g_mc, WITHIN(.resolution = by_tier(c, 0.16, 0.03, 0.03)));
        expect_bins(c, text(c, "g against HNC, φ = %g", shsd.phi), full, g, g_hnc,
                    WITHIN(.resolution = by_tier(c, 0.022, 0.005, 0.005), .model = HNC_G_TOLERANCE,
                           .reason = HNC_REASON));

        draw_bins(c, &PAIRS, POINTS(text(c, "φ = %g", shsd.phi), k + 1), full, g, g_mc);
        draw_curve(c, &PAIRS, OPEN(NULL, k + 1), g_mc);
        draw_function(c, &PAIRS, LINE(NULL, k + 1), hnc_g_at, hnc, 0, 2);
    }
    draw_function(c, &PAIRS, DASHED("φ → 0", 0), boltzmann_factor_at, &(double){1}, 0, 2);
}
