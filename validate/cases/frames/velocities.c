/* The velocities of the frames. In each ensemble they are, given their kinetic energy, a point that
 * is spread evenly over a sphere in 3 (N - 1) dimensions. So their shape is judged apart from their
 * size, and with no error of order 1/N. */
#include <gsl/gsl_cdf.h>

#include "validate/cases/case.h"
#include "validate/cases/frames/frames.h"

static const double PEAK = 0.4;    /* of the normal distribution */
static const double JUDGED_TO = 3; /* the bins beyond hold too few */

FIGURE(VELOCITIES, "velocities",
       "The components of the velocities, over their root mean square in each frame. Those within "
       "three are judged.",
       "v / rms", "probability density", "frames − Maxwell", trace_sub);

/* The square of one coordinate of that point, over the radius, follows a beta distribution. */
static double share_below(double x, double freedoms)
{
    return 0.5 +
           copysign(gsl_cdf_beta_P(fmin(1, x * x / freedoms), 0.5, (freedoms - 1) / 2), x) / 2;
}

static void judge_shape(vcase *c, const comparison *k, double freedoms)
{
    const double width = VELOCITY_BIN_WIDTH;
    curve density =
        curve_from_frames(c, k,
                          observed_bins(c, &k->frames, &frame_velocity_probe, COLUMN_VELOCITY_BINS,
                                        VELOCITY_BINS, "v", width));
    curve exact = {.variable = "v"};
    for (size_t i = 0; i < density.count; i++) {
        double x = density.x[i] -= width * VELOCITY_BINS / 2;
        double share = share_below(x + width / 2, freedoms) - share_below(x - width / 2, freedoms);
        curve_append(c, &exact, x, exactly(share / width));
    }
    expect_curve(c, "distribution of the velocities against Maxwell's",
                 curve_between(density, -JUDGED_TO, JUDGED_TO),
                 curve_between(exact, -JUDGED_TO, JUDGED_TO), allowing_bias(k, 0.1, PEAK));
    expect_equal(
        c, "kurtosis of the velocities",
        from_frames(k, observed(c, &k->frames, &frame_velocity_probe, COLUMN_FOURTH_POWER)),
        exactly(3 * freedoms / (freedoms + 2)), allowing_bias(k, 0.1, 0));
    draw_curve_against(c, &VELOCITIES, POINTS("frames", 1), density, exact);
    draw_curve(c, &VELOCITIES, LINE("Maxwell", 0), exact);
}

static void judge_axes(vcase *c, const comparison *k)
{
    curve axes = {.variable = "axis"};
    for (size_t axis = 0; axis < 3; axis++)
        curve_append(c, &axes, (double)axis + 1,
                     from_frames(k, observed(c, &k->frames, &frame_velocity_probe,
                                             COLUMN_AXIS_SQUARES + axis)));
    expect_curve(c, "kinetic temperature along each axis, over their mean", axes,
                 curve_level(c, axes, 1), allowing_bias(k, 0.1, 0));
}

static void judge_temperature(vcase *c, const comparison *k, double freedoms)
{
    trace kt = from_frames(k, observed(c, &k->frames, &frame_velocity_probe, COLUMN_TEMPERATURE));
    double claimed = k->subject->temperature > 0 ? k->subject->temperature : 1;
    if (k->kind == ISOKINETIC && k->subject->temperature == 0) {
        note(
            c,
            "The kinetic temperature is %.4g. It is not judged, since in SHSD the positions do not "
            "depend on it; --temperature gives a value to hold it to.",
            trace_mean(kt));
        return;
    }
    expect_equal(c, "kinetic temperature", kt, exactly(claimed), allowing_bias(k, 0.05, 0));
    if (fabs(log(trace_mean(kt) / claimed)) > log(2))
        note_warning(c, "The kinetic temperature is so far off that the cause may be the units, or "
                        "a mass that the file does not give. --table-kt gives kT in the file's "
                        "units, and --temperature the kinetic temperature to expect in kT.");
    if (k->kind == CANONICAL)
        expect_equal(
            c, "variance of the kinetic energy, over the canonical one",
            trace_ratio(observed_variance(c, &k->frames, &frame_velocity_probe, COLUMN_TEMPERATURE),
                        trace_scale(2 / freedoms, trace_product(kt, kt))),
            exactly(1), for_variance(k));
}

void judge_velocities(vcase *c, const comparison *k)
{
    double freedoms = 3 * ((double)k->frames.particles - 1);
    judge_temperature(c, k, freedoms);
    judge_axes(c, k);
    judge_shape(c, k, freedoms);
}
