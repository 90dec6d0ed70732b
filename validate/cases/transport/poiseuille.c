/* Figure 3, left. A force f on every particle sets up the stress P_xy = n f (y - centre), and the
 * fluid answers with a parabola whose curvature is n f / eta. */
#include "validate/cases/common/equilibrium_transport.h"
#include "validate/cases/figures/channels.h"

static const struct {
    double chi;
    int count;
    double phis[3];
} fluids[] = {{0.5, 2, {1, 2}}, {1, 3, {0.25, 0.5, 1}}, {2, 2, {0.5, 0.75}}};

/* A thinner fluid shear-thins so early that it is measured to half the precision. Its slabs are
 * noisier than the run allows for, so the run aims lower. */
static const double DILUTE = 0.5, DILUTE_AIM = 0.85;

static trace viscosity_in(vcase *c, fluid ch)
{
    return channel_coefficient(c, &ch, NEWTON, FLUX_LINEAR);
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

/* Returns the viscosity. */
static trace judge_state(vcase *c, shsd_options state)
{
    const char *name = text(c, "φ = %g, χ = %g", state.phi, state.chi);
    double error = (state.phi < DILUTE ? 2 : 1) * channel_precision(c);
    fluid ch = forced_flow(c, state, USUAL_WIDTH, 1, (state.phi < DILUTE ? DILUTE_AIM : 1) * error);
    trace viscosity = viscosity_in(c, ch);
    trace enskog = exactly(theory_result(c, &state, "shear_viscosity"));
    expect_equal(c, text(c, "slope of the stress against n f, %s", name),
                 middle_slope(c, &ch, result_curve_of(c, &ch, "pressure_xy")),
                 middle_slope(c, &ch, weight_below(c, &ch)),
                 WITHIN(.resolution = resolution_for(error)));
    expect_equal(c, text(c, "η against Enskog, %s", name), viscosity, enskog,
                 WITHIN(.resolution = resolution_for(error), .model = CHANNEL_VISCOSITY_TOLERANCE,
                        .reason = ENSKOG_REASON));
    return viscosity;
}

static void against_enskog(vcase *c)
{
    for (int k = 0; k < COUNT(fluids); k++) {
        curve viscosity = {.variable = "φ"};
        for (int i = 0; i < fluids[k].count; i++) {
            shsd_options state = {.phi = fluids[k].phis[i], .chi = fluids[k].chi};
            curve_append(c, &viscosity, state.phi, judge_state(c, state));
        }
        draw_figure_3_left(c, k + 1, fluids[k].chi, viscosity);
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
                     WITHIN(.resolution = resolution_for(error), .model = 0.02,
                            .reason = "shear thinning, and the long-time tail that each small box "
                                      "cuts off in its own way"));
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
    expect_equal(c, "η in a channel 27 D wide, φ = χ = 1",
                 viscosity_in(c, forced_flow(c, state, 27, 0.7, error)), usual, rule);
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
         "kT = 1 exactly. The fluid at φ = 0.25 bears little shear, and is measured to half the "
         "precision of the others.",
         USUAL_WIDTH, WALL_MARGIN);
    against_enskog(c);
    against_equilibrium(c);
    vary_the_method(c);
}
