#include "validate/samplers/pair_bins.h"

const bool *bins_holding(vcase *c, const fluid *f, curve g, double least, double most)
{
    bool *chosen = scratch(c, g.count, sizeof *chosen);
    for (size_t i = 0; i < g.count; i++) {
        double shell = 4 * M_PI * g.x[i] * g.x[i] * f->options->bin_width;
        double pairs = f->density * shell * trace_mean(g.y[i]) / 2;
        chosen[i] = pairs >= least && pairs < most;
    }
    return chosen;
}

const bool *bins_shared(vcase *c, const fluid *one, const fluid *other, double least)
{
    curve sum =
        curve_combine(c, pair_correlation_of(c, one), trace_add, pair_correlation_of(c, other));
    return bins_holding(c, one, sum, 2 * least, INFINITY);
}

void expect_bins(vcase *c, const char *name, const bool *bins, curve measured, curve expected,
                 criterion rule)
{
    expect_curve(c, name, curve_where(c, measured, bins), curve_where(c, expected, bins), rule);
}

void draw_bins(vcase *c, const figure *f, pen p, const bool *bins, curve measured, curve expected)
{
    draw_curve(c, f, p, measured);
    draw_residuals(c, f, p, curve_where(c, measured, bins), curve_where(c, expected, bins));
}
