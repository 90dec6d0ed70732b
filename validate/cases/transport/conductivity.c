/* Heat flows from a hot wall to a cold one by Fourier's law. */
#include "validate/cases/common/equilibrium_transport.h"
#include "validate/cases/common/fluid_values.h"
#include "validate/cases/figures/channels.h"

/* The temperature changes by about 2% in a mean free path, and corrections go as its square. */
static const double COLD = 0.6, HOT = 1.4;

static const char TAIL_REASON[] = "each small box cuts off the long-time tail in its own way";

static double precision(const vcase *c)
{
    return by_tier(c, 1.6, 1.9, 1.9) * channel_precision(c);
}

static fluid conducting(vcase *c, shsd_options state)
{
    shsd_options options = channel_of(c, state, USUAL_WIDTH);
    options.lower_wall_temperature = HOT;
    options.upper_wall_temperature = COLD;
    double gradient = (HOT - COLD) / (USUAL_WIDTH + 2); /* each jump adds about D */
    double entropy = theory_result(c, &state, "thermal_conductivity") * gradient * gradient *
                     (USUAL_WIDTH - 2 * WALL_MARGIN);
    return sample_channel(c, options, entropy, precision(c));
}

static void judge(vcase *c, const fluid *ch, solvent at_rest)
{
    double phi = ch->options->phi;
    expect_equal(c, text(c, "heat flux in the middle against that at the walls, φ = %g", phi),
                 mean_in_middle(c, ch, "heat_flux"), across_walls(c, ch, "heat_flux"),
                 WITHIN(.resolution = resolution_for(1.2 * precision(c))));

    trace kappa = channel_coefficient(c, ch, FOURIER);
    double error = hypot(precision(c), 0.018 / transport_sharpness(c));
    expect_equal(c, text(c, "κ against the value at rest, φ = %g", phi), kappa,
                 shared_transport(c, at_rest).of[THERMAL_CONDUCTIVITY],
                 WITHIN(.resolution = resolution_for(error), .model = SMALL_BOX_CONDUCTIVITY,
                        .reason = TAIL_REASON));
    trace reference = reference_value(c, ch->options, FOURIER.key);
    expect_equal(c, text(c, "κ against its reference value, φ = %g", phi), kappa, reference,
                 WITHIN(.resolution = resolution_against(reference, precision(c)),
                        .model = SMALL_BOX_CONDUCTIVITY, .reason = TAIL_REASON));
    expect_equal(c, text(c, "κ against Enskog, φ = %g", phi), kappa,
                 exactly(theory_result(c, ch->options, "thermal_conductivity")),
                 WITHIN(.resolution = resolution_for(precision(c)), .model = ENSKOG_HEAT_TOLERANCE,
                        .reason = ENSKOG_REASON));
}

CASE(transport_conductivity, "transport/conductivity",
     "The thermal conductivity in a steady gradient is within a few percent of that of the fluid "
     "at rest, and follows Enskog's theory.")
{
    note(c,
         "χ = 1, between walls at kT = %g and %g that are %g D apart. κ is the measured heat flux "
         "over the gradient, from %g D off each wall. It is referred to the stated φ by the "
         "slope of Enskog's theory, and to kT = 1 exactly.",
         HOT, COLD, USUAL_WIDTH, WALL_MARGIN);
    note(c,
         "The fluid at rest has 256 particles. So small a box lacks a part of the long-time tail, "
         "and its κ is expected to be up to about %g%% low.",
         100 * SMALL_BOX_CONDUCTIVITY);

    for (solvent k = SHSD_PHI_HALF; k <= SHSD_PHI_ONE; k++) {
        fluid ch = conducting(c, solvents[k]);
        judge(c, &ch, k);
        draw_conduction_profiles(c, (int)k, &ch);
    }
}
