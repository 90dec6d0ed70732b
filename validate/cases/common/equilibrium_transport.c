#include "validate/cases/common/equilibrium_transport.h"

transport survey_transport(vcase *c, shsd_options state)
{
    state.particles = 256;
    double rate = theory_result(c, &state, "collision_rate"), lag = fmax(0.8, 6 / rate);
    if (rate < SURVEY_EXACT_BELOW)
        state.engine = ENGINE_EXACT;
    return sample_transport(c, state, lag, 320 * lag * pow(transport_sharpness(c), 2));
}

void expect_predicted(vcase *c, const char *fluid_name, const transport *t, coefficient which,
                      criterion rule)
{
    const char *theory = t->fluid.options->kernel == KERNEL_MAXWELL ? "kinetic theory" : "Enskog";
    expect_equal(c, text(c, "%s against %s, %s", coefficient_symbols[which], theory, fluid_name),
                 which == DIFFUSION ? unbounded_diffusion(t) : t->of[which],
                 exactly(predicted_coefficient(c, t, which)), rule);
}

void draw_plateau(vcase *c, const figure *f, pen p, const transport *t, coefficient which)
{
    draw_slopes(c, f, p, t, which, predicted_coefficient(c, t, which));
}

transport shared_transport(vcase *c, solvent which)
{
    static const double lags[SOLVENTS] = {3, 1.5, 1};
    shsd_options state = solvents[which];
    state.particles = 256;
    double standard = which == SHSD_PHI_ONE ? 1.4e5 : 1e5; /* its bulk viscosity is the noisiest */
    return sample_transport(c, state, lags[which], lags[which] * by_tier(c, 8000, standard, 1e6));
}
