#include "validate/cases/common/matched_runs.h"

static const double FEW_PAIRS = 0.03; /* per particle in a bin */

void expect_same(vcase *c, const matched_runs *runs, const char *quantity,
                 const observer_type *type, size_t column, double resolution)
{
    expect_equal(c, text(c, "%s against Monte Carlo, %s", quantity, runs->name),
                 observed(c, &runs->shsd, type, column), observed(c, &runs->mc, type, column),
                 WITHIN(.resolution = sharpened(c, resolution), .floor = 1));
}

figure add_pair_figure(vcase *c, const char *name, const char *caption)
{
    return add_figure(
        c, (plot_record){.name = name,
                         .caption = text(c,
                                         "%s Lines are Monte Carlo. Bins with under %g pairs per "
                                         "particle are not judged, and have no residual.",
                                         caption, FEW_PAIRS),
                         .x.label = "r / D",
                         .y.label = "g(r)",
                         .residual.label = "SHSD − MC (%)"});
}

void expect_same_pairs(figure f, int colour, const matched_runs *runs, double resolution)
{
    vcase *c = f.c;
    curve g = pair_correlation_of(c, &runs->shsd), g_mc = pair_correlation_of(c, &runs->mc);
    const bool *bins = bins_shared(c, &runs->shsd, &runs->mc, FEW_PAIRS);
    expect_bins(c, text(c, "g against Monte Carlo, %s", runs->name), bins, g, g_mc,
                WITHIN(.resolution = sharpened(c, resolution), .floor = 1));
    draw_curve(f, PEN(runs->name, colour, colour > 1 ? STYLE_OPEN_POINTS : STYLE_POINTS), g);
    draw_curve(f, PEN(NULL, colour, STYLE_LINE), g_mc);
    draw_bin_residuals(f, colour, bins, g, g_mc);
}
