#include "validate/cases/common/same_fluid.h"

#include <float.h>

static const double SPARSE_CORE = 0.4; /* bins of g within this hold too few pairs to judge */

curve velocity_autocorrelation_of(vcase *c, const fluid *f)
{
    return curve_between(result_curve_of(c, f, "velocity_autocorrelation"), DBL_MIN, INFINITY);
}

fluid_comparison comparing(const char *residual, const char *lines, double resolution)
{
    return (fluid_comparison){
        {"pair-correlation",
         "The pair correlation. Bins under 0.4 D hold few pairs, and are not judged.", "r / D",
         "g(r)", residual, trace_sub, .lines = lines},
        {"velocity-autocorrelation",
         "The velocity autocorrelation of a fluid particle, over its value at t = 0.", "t / t₀",
         "C(t)", residual, trace_sub, .lines = lines},
        resolution};
}

shsd_options with_pairs_and_velocities(shsd_options state)
{
    measure_pairs(&state, 1.5, 0.1);
    also_measure(&state, "velocity-autocorrelation");
    state.sample_every = 0.1;
    state.max_lag = 1.2;
    return state;
}

void draw_fluid(vcase *c, fluid_comparison how, pen p, const fluid *f)
{
    draw_curve(c, &how.pairs, p, pair_correlation_of(c, f));
    draw_curve(c, &how.velocities, p, velocity_autocorrelation_of(c, f));
}

static void compare_curves(vcase *c, const figure *f, pen p, curve measured, curve expected,
                           double resolution)
{
    expect_curve(c, text(c, "%s, %s", f->y, p.label), measured, expected,
                 WITHIN(.resolution = resolution, .floor = 1));
    draw_residuals(c, f, p, measured, expected);
}

void expect_same_fluid(vcase *c, fluid_comparison how, pen p, const fluid *f, const fluid *standard)
{
    expect_equal(c, text(c, "p, %s", p.label), pressure_of(c, f), pressure_of(c, standard),
                 WITHIN(.resolution = how.resolution));
    expect_equal(c, text(c, "Γ, %s", p.label), result(c, f, "collision_rate"),
                 result(c, standard, "collision_rate"), WITHIN(.resolution = 1.5 * how.resolution));
    compare_curves(
        c, &how.pairs, p, curve_between(pair_correlation_of(c, f), SPARSE_CORE, INFINITY),
        curve_between(pair_correlation_of(c, standard), SPARSE_CORE, INFINITY), 2 * how.resolution);
    compare_curves(c, &how.velocities, p, velocity_autocorrelation_of(c, f),
                   velocity_autocorrelation_of(c, standard), how.resolution);
    draw_fluid(c, how, p, f);
}
