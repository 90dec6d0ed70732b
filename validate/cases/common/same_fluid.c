#include "validate/cases/common/same_fluid.h"

static const double SPARSE_CORE = 0.4; /* bins of g within this hold too few pairs to judge */

shsd_options with_likeness(shsd_options state)
{
    measure_pairs(&state, 1.5, 0.1);
    also_measure(&state, "velocity-autocorrelation");
    state.sample_every = 0.1;
    state.max_lag = 1.2;
    return state;
}

likeness likeness_open(vcase *c, const char *difference, double resolution)
{
    likeness l = {.resolution = resolution};
    l.pairs =
        add_figure(c, (plot_record){.name = "pair-correlation",
                                    .caption = "g(r), which is judged outside the sparse core.",
                                    .x.label = "r / D",
                                    .y.label = "g(r)",
                                    .residual.label = difference});
    l.velocities =
        add_figure(c, (plot_record){.name = "velocity-autocorrelation",
                                    .caption = "The velocity autocorrelation of a "
                                               "fluid particle, over its value at t = 0.",
                                    .x.label = "t",
                                    .y.label = "C(t)",
                                    .residual.label = difference});
    return l;
}

void draw_likeness(likeness l, pen p, const fluid *f)
{
    draw_curve(l.pairs, p, pair_correlation_of(l.pairs.c, f));
    draw_curve(l.velocities, p, velocity_autocorrelation_of(l.pairs.c, f));
}

static void compare_curves(figure f, pen p, const char *name, curve measured, curve expected,
                           double resolution)
{
    expect_curve(f.c, text(f.c, "%s, %s", name, p.label), measured, expected,
                 WITHIN(.resolution = resolution, .floor = 1));
    draw_residuals(f, p.colour, measured, trace_sub, expected);
}

void expect_same_fluid(likeness l, pen p, const fluid *f, const fluid *standard)
{
    vcase *c = l.pairs.c;
    expect_equal(c, text(c, "p, %s", p.label), pressure_of(c, f), pressure_of(c, standard),
                 WITHIN(.resolution = l.resolution));
    expect_equal(c, text(c, "Γ, %s", p.label), collision_rate_of(c, f),
                 collision_rate_of(c, standard), WITHIN(.resolution = 1.5 * l.resolution));
    compare_curves(
        l.pairs, p, "g(r)", curve_between(pair_correlation_of(c, f), SPARSE_CORE, INFINITY),
        curve_between(pair_correlation_of(c, standard), SPARSE_CORE, INFINITY), 2 * l.resolution);
    compare_curves(l.velocities, p, "C(t)", velocity_autocorrelation_of(c, f),
                   velocity_autocorrelation_of(c, standard), l.resolution);
    draw_likeness(l, p, f);
}
