/* Algorithm 1 streams and collides in turn. That is a symmetric splitting of the true dynamics, so
 * its bias is of second order in the step. The fast engine's trials carry their own times, and its
 * bias comes from the faces of its blocks and from pairs that its lists miss. */
#include "validate/cases/common/blocks.h"
#include "validate/cases/common/paper_fluids.h"

enum { PARTICLES = 1000, DENSE_PAPER_FLUID = 2 };
static const double PROMISE = 0.4; /* percent */

/* The lengths are the quick tier's: a time for the limit, and particles times time for the fast
 * engine. The first state is the paper's, whose limit other cases have run already. */
typedef struct {
    double phi, chi, limit_time, fast_length;
} state;

static const state states[] = {
    {1, 1, 0, 2.8e6}, {0.2, 0.5, 200, 5e5}, {0.4, 3, 400, 8e5}, {3, 0.5, 75, 4e5}};

FIGURE(BIAS, "bias",
       "How far the pressure lies below its limit δt → 0. The line is a δt² + b δt³, through the "
       "points of Algorithm 1. The fast engine is at its default step.",
       "δt / t₀", "bias in p (%)", .x_range = {0, 0.22});

static double stretched(const vcase *c, double length)
{
    return length * by_tier(c, 1, 5, 40);
}

static const char *in_words(vcase *c, const state *s)
{
    return text(c, "φ = %g, χ = %g", s->phi, s->chi);
}

/* At a fixed N, p gains (d ln S(0) / d ln phi) / 2N. HNC is good enough for so small a term. */
static double size_term(vcase *c, const state *s, size_t particles)
{
    double h = 0.05;
    double above = theory_result(c, &(shsd_options){.phi = s->phi * (1 + h), .chi = s->chi}, "s0");
    double below = theory_result(c, &(shsd_options){.phi = s->phi * (1 - h), .chi = s->chi}, "s0");
    return log(above / below) / (2 * h) / (2 * (double)particles);
}

static trace taken_to(vcase *c, const state *s, const fluid *from, const char *name,
                      size_t particles)
{
    return trace_shift(result(c, from, name),
                       size_term(c, s, particles) - size_term(c, s, from->particles));
}

/* The virial over the exact engine's pairs is less noisy than that of its collisions. */
static trace limit_of(vcase *c, const state *s, size_t particles)
{
    const char *structural = "structural_compressibility_factor";
    if (s == states) {
        fluid exact = paper_fluid(c, DENSE_PAPER_FLUID);
        fluid mc = paper_fluid_by_monte_carlo(c, DENSE_PAPER_FLUID);
        return trace_mix(0.5, taken_to(c, s, &exact, structural, particles), 0.5,
                         taken_to(c, s, &mc, "compressibility_factor", particles));
    }
    shsd_options options = {.phi = s->phi,
                            .chi = s->chi,
                            .particles = PARTICLES,
                            .engine = ENGINE_EXACT,
                            .measure = "potential-energy"};
    fluid exact = sample_dynamics(c, (fluid_run){options, .time = stretched(c, s->limit_time)});
    return taken_to(c, s, &exact, structural, particles);
}

/* How much too low the run's p is, in percent. */
static trace bias_of(vcase *c, const state *s, const fluid *run)
{
    return trace_scale(-1, percent_off(pressure_of(c, run), limit_of(c, s, run->particles)));
}

/* The paper's fluid runs longest, so that its bias can be shown to be under a bound. */
static void expect_promise(vcase *c, const state *s, const char *how, const char *label, trace bias)
{
    expect_equal(c, text(c, "bias in percent at the default step, %s, %s", how, in_words(c, s)),
                 bias, exactly(0),
                 WITHIN(.resolution = by_tier(c, 0.45, 0.23, 0.07) / 100, .model = PROMISE / 100,
                        .floor = 100, .reason = "what the default step promises"));
    if (s == states)
        expect_below(
            c, text(c, "the same bias, shown to be under a bound, %s%s", label, in_words(c, s)),
            bias, exactly(by_tier(c, 0.55, PROMISE, PROMISE)));
}

/* The coefficients of dt^2 and dt^3. */
static double fitted_bias(double dt, const void *coefficients)
{
    const double *a = coefficients;
    return dt * dt * (a[0] + a[1] * dt);
}

static void judge_algorithm_1(vcase *c, const state *s)
{
    shsd_options options = {
        .phi = s->phi, .chi = s->chi, .particles = PARTICLES, .engine = ENGINE_REFERENCE};
    double shorter = by_tier(c, 0.045, 0.0375, 0.0375), longer = 2 * shorter;
    /* The first factor gives the same error, relative to the bias. */
    double effort = pow(0.045 / shorter, 4) * by_tier(c, 1, 1.6, 1);
    curve bias = {.variable = "δt"};
    for (int i = 0; i < 2; i++) {
        options.dt = i ? longer : shorter;
        fluid run = sample_dynamics(
            c, (fluid_run){options, .time = stretched(c, effort * (i ? 150 : 600))});
        curve_append(c, &bias, options.dt, bias_of(c, s, &run));
    }
    expect_equal(
        c,
        text(c, "exponent of the bias between δt = %g and %g, %s", shorter, longer, in_words(c, s)),
        trace_scale(1 / log(2), trace_log(trace_ratio(bias.y[1], bias.y[0]))), exactly(2),
        WITHIN(.resolution = by_tier(c, 0.27, 0.1, 0.045), .model = EXPONENT_TOLERANCE,
               .reason = "terms of higher order in δt"));

    trace terms[2];
    fit_powers(c, bias, NULL, (const double[]){2, 3}, 2, terms);
    double dt = default_step_of(c, options), fit[2] = {trace_mean(terms[0]), trace_mean(terms[1])};
    trace at_default = trace_mix(dt * dt, terms[0], dt * dt * dt, terms[1]);
    expect_promise(c, s, "from the fit", "", at_default);

    draw_curve(c, &BIAS, OPEN(text(c, "Algorithm 1, %s", in_words(c, s)), 1), bias);
    draw_function(c, &BIAS, LINE(NULL, 1), fitted_bias, fit, dt, longer);
}

static void judge_fast_engine(vcase *c, int colour, const state *s)
{
    shsd_options options = {.phi = s->phi, .chi = s->chi, .box = box_of_eight_blocks(s->phi)};
    double particles = 6 / M_PI * s->phi * pow(options.box.x, 3);
    fluid run = sample_dynamics(
        c, (fluid_run){options, .time = stretched(c, s->fast_length / particles), .warmup = 5});
    trace bias = bias_of(c, s, &run);
    expect_promise(c, s, "fast engine", "fast engine, ", bias);
    draw_point(c, &BIAS, POINTS(text(c, "fast, %s", in_words(c, s)), colour), run.dt, bias);
}

CASE(algorithm_time_step, "algorithm/time-step",
     "The bias of Algorithm 1 falls as δt², and the default step keeps it, and that of the fast "
     "engine, under 0.4% in p.")
{
    note(c,
         "Algorithm 1 has %d particles, and its bias at its default step comes from a fit to two "
         "longer steps. The fast engine runs at its own default step, in the smallest cube that "
         "it cuts into eight blocks, where its bias is largest. The limit is the pressure that "
         "the positions give in the exact engine, taken to the same N; in the paper's fluid it is "
         "averaged with that of Monte Carlo.",
         PARTICLES);
    note(c,
         "In the paper's fluid both biases are shown to be under 0.4%% (at the quick tier, under "
         "0.55%%). For the others, the check is that the bias is not seen to exceed 0.4%%.");

    judge_algorithm_1(c, states);
    for (int k = 0; k < COUNT(states); k++)
        judge_fast_engine(c, k + 1, &states[k]);
    draw_level(c, &BIAS, DASHED("0.4%", 0), PROMISE, 0, 0.22);
}
