/* Streaming and colliding in turn is a symmetric splitting of the true dynamics, so its bias is of
 * second order in the step. Monte Carlo at the same N gives the limit. */
#include "validate/cases/case.h"

static const shsd_options states[] = {
    {.phi = 1, .chi = 1}, {.phi = 0.2, .chi = 0.5}, {.phi = 0.4, .chi = 3}, {.phi = 3, .chi = 0.5}};

static const double multiples[] = {1, 1.7, 2.5, 3.4}; /* of the default step */
static const double PROMISE = 0.4;                    /* percent */

FIGURE(BIAS, "bias",
       "How far the pressure lies below its limit. The lines are fits of a δt² + b δt³; the first "
       "point of each fluid is at its default step.",
       "δt", "bias in p (%)", "less the fit (%)", trace_sub, LOG_X | LOG_Y);

/* How much too low p is, in percent, at each multiple of the default step. */
static curve bias_against_step(vcase *c, shsd_options state, double effort)
{
    state.particles = 1000;
    double step = default_step_of(c, state), length = effort * by_tier(c, 1, 5, 40);
    fluid mc = sample_monte_carlo(c, (fluid_run){state, .time = 1000 * length});
    curve bias = {.variable = "δt"};
    for (int i = 0; i < COUNT(multiples); i++) {
        state.dt = multiples[i] * step;
        double steps = (i == 1 ? 10000 : 3000) * length;
        fluid shsd = sample_dynamics(c, (fluid_run){state, .time = steps * state.dt});
        curve_append(c, &bias, state.dt,
                     trace_scale(-1, percent_off(pressure_of(c, &shsd), pressure_of(c, &mc))));
    }
    return bias;
}

/* The coefficients of dt^2 and dt^3. */
static double fitted_bias(double dt, const void *coefficients)
{
    const double *a = coefficients;
    return dt * dt * (a[0] + a[1] * dt);
}

static void check_exponent(vcase *c, curve bias, const char *state)
{
    trace exponent = trace_scale(1 / log(2), trace_log(trace_ratio(bias.y[3], bias.y[1])));
    expect_equal(c, text(c, "exponent of the bias between 1.7 and 3.4 default steps, %s", state),
                 exponent, exactly(2),
                 WITHIN(.resolution = by_tier(c, 0.27, 0.135, 0.045), .model = EXPONENT_TOLERANCE,
                        .reason = "terms of higher order in δt"));
}

/* Returns the bias at the default step, from a fit to all the steps. */
static trace check_default(vcase *c, int colour, curve bias, const char *state)
{
    trace terms[2]; /* each point is weighted by the time that it ran for */
    fit_powers(c, bias, (const double[]){1, 5.7, 2.5, 3.4}, (const double[]){2, 3}, 2, terms);
    double dt = bias.x[0], fit[2] = {trace_mean(terms[0]), trace_mean(terms[1])};
    trace at_default = trace_mix(dt * dt, terms[0], dt * dt * dt, terms[1]);
    expect_equal(c, text(c, "bias in percent at the default step, from the fit, %s", state),
                 at_default, exactly(0),
                 WITHIN(.resolution = by_tier(c, 0.45, 0.23, 0.07), .model = PROMISE, .floor = 1,
                        .reason = "what the default step promises"));

    draw_curve_against(c, &BIAS, POINTS(state, colour), bias, curve_of(c, bias, fitted_bias, fit));
    draw_function(c, &BIAS, LINE(NULL, colour), fitted_bias, fit, dt, bias.x[bias.count - 1]);
    return at_default;
}

CASE(algorithm_time_step, "algorithm/time-step",
     "The bias of the time step falls as δt², and the default step keeps it under 0.4% in p.")
{
    note(c, "1000 particles with the fast engine, at 1 to 3.4 times its default step. The paper's "
            "fluid runs longest, so that its exponent stands clear of the noise, and its bias can "
            "be shown to be under 0.4%% (at the quick tier, under 0.55%%). For the others, the "
            "check is that the bias is not seen to exceed 0.4%%.");

    for (int k = 0; k < COUNT(states); k++) {
        const char *state = text(c, "φ = %g, χ = %g", states[k].phi, states[k].chi);
        curve bias = bias_against_step(c, states[k], k == 0 ? 4 : 1);
        trace at_default = check_default(c, k + 1, bias, state);
        if (k > 0)
            continue;
        check_exponent(c, bias, state);
        expect_below(c, text(c, "the same bias, shown to be under a bound, %s", state), at_default,
                     exactly(by_tier(c, 0.55, PROMISE, PROMISE)));
    }
    draw_level(c, &BIAS, DASHED("0.4%", 0), PROMISE, 0.01, 0.2);
}
