/* Figure 1, left. SHSD has exactly the g(r) of the linear core, which Monte Carlo samples, and
 * nearly that of the hypernetted-chain closure. */
#include "validate/cases/common/paper_fluids.h"

/* Pairs per particle in a bin. Below the first is the sparse core; below the second there are too
 * few for their mean to be normal. */
static const double SPARSE = 0.15, EMPTY = 0.004;

static void run(vcase *c)
{
    note_paper_fluids(c, paper_fluid(c, 0));
    note(c,
         "Monte Carlo has the same number of particles. Bins are D/12 wide; the sparse core is "
         "where they hold under %g pairs per particle.",
         SPARSE);
    figure f =
        add_figure(c, (plot_record){.name = "figure-1-left",
                                    .caption = "The paper's Figure 1, left: g(r) at χ = 1. The "
                                               "residuals are those outside the sparse core.",
                                    .x.label = "r / D",
                                    .y = {.label = "g(r)", .from = 0, .to = 1.25},
                                    .residual.label = "SHSD − MC (%)"});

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

        draw_curve(f, PEN(text(c, "φ = %g", shsd.phi), k + 1), g);
        draw_curve(f, PEN(NULL, k + 1, STYLE_OPEN_POINTS), g_mc);
        draw_function(f, PEN(NULL, k + 1, STYLE_LINE), hnc_g_at, hnc, 0, 2);
        draw_bin_residuals(f, k + 1, full, g, g_mc);
    }
    explain_style(f, STYLE_POINTS, "SHSD");
    explain_style(f, STYLE_OPEN_POINTS, "Monte Carlo");
    explain_style(f, STYLE_LINE, "HNC");
    draw_function(f, PEN("φ → 0", 0, STYLE_DASHED), boltzmann_factor_at, &(double){1}, 0, 2);
}

const case_type structure_pair_correlation = {
    "structure/pair-correlation",
    "SHSD has the pair correlation of the linear-core fluid at every density, and HNC describes "
    "it well.",
    run};
