/* Streaming and colliding in turn is a symmetric splitting of the true dynamics, so its bias is of
 * second order in the step. Monte Carlo at the same N gives the limit. */
#include "validate/cases/case.h"

static const shsd_options states[] = {
    {.phi = 1, .chi = 1}, {.phi = 0.2, .chi = 0.5}, {.phi = 0.4, .chi = 3}, {.phi = 3, .chi = 0.5}};

static const double multiples[] = {1, 2, 3, 4}; /* of the default step */
static const double PROMISE = 0.4;              /* percent */

/* How much too low p is, in percent, at each multiple of the default step. */
static curve bias_against_step(vcase *c, shsd_options state)
{
    state.particles = 1000;
    double step = default_step_of(c, state), length = by_tier(c, 1, 8, 80);
    fluid mc = sample_monte_carlo(c, (fluid_run){state, .time = 1500 * length});
    curve bias = {.variable = "δt"};
    for (int i = 0; i < COUNT(multiples); i++) {
        state.dt = multiples[i] * step;
        fluid shsd = sample_dynamics(c, (fluid_run){state, .time = 6000 * length * state.dt});
        curve_append(c, &bias, state.dt,
                     trace_scale(-1, percent_off(pressure_of(c, &shsd), pressure_of(c, &mc))));
    }
    return bias;
}

static double parabola(double dt, const void *coefficient)
{
    return *(const double *)coefficient * dt * dt;
}

static void run(vcase *c)
{
    note(c,
         "1000 particles with the fast engine, at 1 to 4 times its default step. The exponent is "
         "taken between 2 and 4 times, where the bias stands clear of the noise.");
    figure f = add_figure(
        c, (plot_record){.name = "bias",
                         .caption = "How far the pressure lies below its limit. The lines are δt², "
                                    "fitted; the first point of each fluid is at its default step.",
                         .x = {.label = "δt", .logarithmic = true},
                         .y = {.label = "bias in p (%)", .logarithmic = true},
                         .residual.label = "less the line (%)"});

    for (int k = 0; k < COUNT(states); k++) {
        const char *state = text(c, "φ = %g, χ = %g", states[k].phi, states[k].chi);
        curve bias = bias_against_step(c, states[k]);
        trace exponent = trace_scale(1 / log(2), trace_log(trace_ratio(bias.y[3], bias.y[1])));
        expect_equal(c, text(c, "exponent of the bias, %s", state), exponent, exactly(2),
                     WITHIN(.resolution = by_tier(c, 0.35, 0.15, 0.05), .model = 0.1,
                            .reason = "terms of higher order, at four times the default step"));

        trace coefficient;
        fit_powers(c, curve_between(bias, 0, bias.x[2]), NULL, (const double[]){2}, 1,
                   &coefficient);
        expect_below(c, text(c, "bias in percent at the default step, from the fit, %s", state),
                     trace_scale(bias.x[0] * bias.x[0], coefficient), exactly(PROMISE));
        expect_equal(c, text(c, "the same, measured at that step, %s", state), bias.y[0],
                     exactly(0),
                     WITHIN(.resolution = by_tier(c, 1, 0.35, 0.12), .model = PROMISE, .floor = 1,
                            .reason = "what the default step promises"));

        double fitted = trace_mean(coefficient);
        draw_curve(f, PEN(state, k + 1), bias);
        draw_function(f, PEN(NULL, k + 1, STYLE_LINE), parabola, &fitted, bias.x[0], bias.x[3]);
        for (size_t i = 0; i < bias.count; i++)
            draw_point(f, RESIDUAL_PEN(k + 1), bias.x[i],
                       trace_shift(bias.y[i], -parabola(bias.x[i], &fitted)));
    }
    draw_value(f, PEN("0.4%", 0, STYLE_DASHED), 0.005, PROMISE);
    draw_value(f, PEN("0.4%", 0, STYLE_DASHED), 0.4, PROMISE);
}

const case_type algorithm_time_step = {
    "algorithm/time-step",
    "The bias of the time step falls as δt², and the default step keeps it under 0.4% in p.", run};
