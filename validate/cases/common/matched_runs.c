#include "validate/cases/common/matched_runs.h"

static const double FEW_PAIRS = 0.03; /* per particle in a bin */

void expect_same(vcase *c, const matched_runs *runs, const char *quantity, const char *name,
                 double resolution)
{
    expect_equal(c, text(c, "%s against Monte Carlo, %s", quantity, runs->name),
                 result(c, &runs->shsd, name), result(c, &runs->mc, name),
                 WITHIN(.resolution = sharpened(c, resolution), .floor = 1));
}

void expect_same_pairs(vcase *c, const figure *f, int colour, const matched_runs *runs,
                       double resolution)
{
    curve g = pair_correlation_of(c, &runs->shsd), g_mc = pair_correlation_of(c, &runs->mc);
    const bool *bins = bins_shared(c, &runs->shsd, &runs->mc, FEW_PAIRS);
    expect_bins(c, text(c, "g against Monte Carlo, %s", runs->name), bins, g, g_mc,
                WITHIN(.resolution = sharpened(c, resolution), .floor = 1));
    draw_bins(c, f, colour > 1 ? OPEN(runs->name, colour) : POINTS(runs->name, colour), bins, g,
              g_mc);
    if (colour == 1)
        draw_curve(c, f, LINE("Monte Carlo", 0), g_mc);
}
