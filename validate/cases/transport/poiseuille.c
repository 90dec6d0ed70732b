/* Figure 3, left. A force f on every particle sets up the stress P_xy = n f (y - centre), and the
 * fluid answers with a parabola whose curvature is n f / eta. */
#include "validate/cases/common/equilibrium_transport.h"
#include "validate/cases/common/fluid_values.h"
#include "validate/cases/figures/channels.h"

/* The standard errors are in parts of the tier's. Thin fluids shear-thin early, and are costly. */
typedef struct {
    double chi, phi, error;
    tier least_tier;
} flow_state;

static const flow_state states[] = {
    {0.5, 0.25, 2.5, TIER_STANDARD}, {0.5, 0.5, 2, TIER_STANDARD}, {0.5, 1, 1, TIER_QUICK},
    {0.5, 2, 1, TIER_QUICK},         {1, 0.25, 2, TIER_QUICK},     {1, 0.5, 1, TIER_QUICK},
    {1, 1, 1, TIER_QUICK},           {1, 2, 2, TIER_STANDARD},     {2, 0.25, 2, TIER_STANDARD},
    {2, 0.5, 1, TIER_QUICK},         {2, 0.75, 1, TIER_QUICK},     {2, 1, 2, TIER_STANDARD}};
static const double strengths[] = {0.5, 1, 2};

/* The slabs of a thin fluid are noisier than a run allows for, so the run aims lower. */
static const double DILUTE = 0.5, DILUTE_AIM = 0.85;

static trace viscosity_in(vcase *c, fluid ch)
{
    return channel_coefficient(c, &ch, NEWTON);
}

/* The weight of the fluid below the middle of each slab. */
static curve weight_below(vcase *c, const fluid *ch)
{
    curve density = result_curve_of(c, ch, "density"), weight = curve_like(c, density, NULL);
    double per_density = ch->options->force.x * (density.x[1] - density.x[0]);
    for (size_t i = 1; i < weight.count; i++)
        weight.y[i] = trace_mix(1, weight.y[i - 1], per_density / 2,
                                trace_add(density.y[i - 1], density.y[i]));
    return weight;
}

/* A slip length b raises the flow rate by the share 6 b / width. Returns that share over eta, with
 * Maxwell's b = sqrt(pi / 2) eta / P for a thermal wall. */
static double slip_term(vcase *c, const fluid *ch)
{
    double pressure = ch->density * theory_result(c, ch->options, "compressibility_factor");
    return 6 * sqrt(M_PI / 2) / (pressure * ch->side.y);
}

/* Returns the viscosity from the flow rate, with the slip taken out. */
static trace judge_flow_rate(vcase *c, const fluid *ch, const char *name, double error)
{
    double slip = slip_term(c, ch);
    trace apparent = flow_rate_viscosity(c, ch);
    trace viscosity =
        trace_ratio(exactly(1), trace_shift(trace_ratio(exactly(1), apparent), -slip));
    trace reference = reference_value(c, ch->options, NEWTON.key);
    double share = slip * trace_mean(reference);
    expect_equal(c, text(c, "η from the flow rate against its reference value, %s", name),
                 viscosity, reference,
                 WITHIN(.resolution = resolution_against(reference, 0.5 * (1 + share) * error),
                        .model = CHANNEL_AGAINST_BOX + MAXWELL_SLIP_TOLERANCE * share,
                        .reason = "shear thinning, the size of each box, and Maxwell's slip"));
    report_gap(c, text(c, "η from the flow rate with no slip, as in the paper, %s", name), apparent,
               reference, "the fluid slips along the walls of so narrow a channel");
    return viscosity;
}

static void judge_state(vcase *c, const flow_state *s, int colour)
{
    shsd_options state = {.phi = s->phi, .chi = s->chi};
    const char *name = text(c, "φ = %g, χ = %g", s->phi, s->chi);
    double error = s->error * channel_precision(c);
    fluid ch = forced_flow(c, state, USUAL_WIDTH, 1, (s->phi < DILUTE ? DILUTE_AIM : 1) * error);
    trace viscosity = viscosity_in(c, ch);
    trace enskog = exactly(theory_result(c, &state, NEWTON.key));
    expect_equal(c, text(c, "slope of the stress against n f, %s", name),
                 middle_slope(c, &ch, result_curve_of(c, &ch, "pressure_xy")),
                 middle_slope(c, &ch, weight_below(c, &ch)),
                 WITHIN(.resolution = resolution_for(error)));
    expect_equal(c, text(c, "η against Enskog, %s", name), viscosity, enskog,
                 WITHIN(.resolution = resolution_for(error), .model = CHANNEL_VISCOSITY_TOLERANCE,
                        .reason = ENSKOG_REASON));
    expect_reference_viscosity(c, name, &ch, error);
    draw_viscosity(c, colour, &state, viscosity, judge_flow_rate(c, &ch, name, error));
}

static void at_all_states(vcase *c)
{
    for (int k = 0; k < COUNT(strengths); k++) {
        double densest = 0;
        for (const flow_state *s = states; s < states + COUNT(states); s++)
            if (s->chi == strengths[k] && c->tier >= s->least_tier) {
                judge_state(c, s, k + 1);
                densest = s->phi;
            }
        draw_enskog_viscosity(c, k + 1, strengths[k], 1.1 * densest);
    }
    draw_figure_3_inset(c, PANEL_INSET);
}

/* The two fluids whose viscosity is also known from their fluctuations at rest. */
static void against_equilibrium(vcase *c)
{
    for (solvent k = SHSD_PHI_HALF; k <= SHSD_PHI_ONE; k++) {
        shsd_options state = solvents[k];
        fluid ch = usual_forced_flow(c, state);
        const char *name = text(c, "φ = %g", state.phi);
        double error = hypot(channel_precision(c), 0.011 / transport_sharpness(c));
        expect_equal(c, text(c, "η against the value at rest, %s, χ = 1", name),
                     viscosity_in(c, ch), shared_transport(c, k).of[SHEAR_VISCOSITY],
                     WITHIN(.resolution = resolution_for(error), .model = CHANNEL_AGAINST_BOX,
                            .reason = CHANNEL_AGAINST_BOX_REASON));
        draw_poiseuille_profiles(c, (int)k, &ch);
    }
}

static void vary_the_method(vcase *c)
{
    shsd_options state = {.phi = 1, .chi = 1}, finer = state;
    trace usual = viscosity_in(c, usual_forced_flow(c, state));
    finer.dt = default_step_of(c, channel_of(c, state, USUAL_WIDTH)) / 2;
    double error = by_tier(c, 1.7, 2, 2) * channel_precision(c);
    criterion rule = {.resolution = resolution_for(hypot(1.1 * error, channel_precision(c))),
                      .model = 0.007,
                      .reason = "shear thinning at the usual force"};
    expect_equal(c, "η at half the force, φ = χ = 1",
                 viscosity_in(c, forced_flow(c, state, USUAL_WIDTH, 0.5, error)), usual, rule);
    fluid wide = forced_flow(c, state, 27, 0.7, error);
    expect_equal(c, "η in a channel 27 D wide, φ = χ = 1", viscosity_in(c, wide), usual, rule);
    judge_flow_rate(c, &wide, "φ = χ = 1, 27 D wide", 1.3 * error);
    rule.model = DEFAULT_STEP_BIAS;
    rule.reason = "the default step's bias in the momentum that collisions carry";
    expect_equal(c, "η at half the time step, φ = χ = 1",
                 viscosity_in(c, forced_flow(c, finer, USUAL_WIDTH, 1, error)), usual, rule);
}

CASE(transport_poiseuille, "transport/poiseuille",
     "The viscosity in forced flow follows Enskog's theory at every density, equals that of the "
     "fluid at rest, and does not depend on the force, the width or the time step.")
{
    note(c,
         "Thermal walls %g D apart, by the fast engine at its default step. η is the measured "
         "stress over the shear rate, from %g D off each wall; the stress is checked against the "
         "force. Each value is referred to the stated φ by the slope of Enskog's theory, and to "
         "kT = 1 exactly. The fluids at φ = 0.25 bear little shear, and are measured less "
         "precisely.",
         USUAL_WIDTH, WALL_MARGIN);
    note(c, "The paper takes η from the mean velocity u, as n f w²/(12u), for a force f on each "
            "particle and a width w that it does not give. Here the fluid slips along the walls "
            "enough to lower that. It is judged with Maxwell's slip length, √(π/2) η/P, which has "
            "no fitted number.");
    at_all_states(c);
    against_equilibrium(c);
    vary_the_method(c);
}
