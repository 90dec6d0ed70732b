/* At a fixed collision rate and box, all that kinetic theory leaves out is of first order in chi:
 * a pair that collides again, the flow around a particle, and 1/N. */
#include "validate/cases/common/equilibrium_transport.h"

static const double PHI_CHI = 0.31; /* as in the paper's Maxwell fluid */
static const double CHI = 0.05;

FIGURE(RATIOS, "maxwell-fluid", "The Maxwell fluid against its kinetic theory.", "χ",
       "measured / theory", .logarithmic = LOG_X);

static transport sample_at(vcase *c, double chi, double time)
{
    shsd_options state = {.phi = PHI_CHI / chi,
                          .chi = chi,
                          .kernel = KERNEL_MAXWELL,
                          .engine = ENGINE_EXACT,
                          .box = vec_of(3, 3, 3)};
    return sample_transport(c, state, 2.4, time * pow(transport_sharpness(c), 2));
}

static trace over_theory(vcase *c, const transport *t, coefficient which)
{
    return trace_scale(1 / predicted_coefficient(c, t, which), t->of[which]);
}

CASE(transport_maxwell_fluid, "transport/maxwell-fluid",
     "At small χ the Maxwell fluid has the five transport coefficients of its kinetic theory.")
{
    note(c,
         "Three fluids with φχ = %g, and so one collision rate. That with χ = %g is judged; it "
         "and the next are run by the exact engine. A pair that has collided does so again with a "
         "chance of about 0.8χ, and undoes half of what it did: hence a tolerance of χ/2.",
         PHI_CHI, CHI);
    transport *fluids = scratch(c, 3, sizeof *fluids);
    fluids[0] = sample_at(c, CHI, 18000);
    fluids[1] = sample_at(c, 2 * CHI, 10000);
    fluids[2] = shared_transport(c, MAXWELL_PHI_HALF);

    static const double resolutions[COEFFICIENTS] = {0.016, 0.08, 0.17, 0.13, 0.09};
    for (coefficient which = 0; which < COEFFICIENTS; which++) {
        if (which != DIFFUSION)
            expect_predicted(c, text(c, "χ = %g", CHI), &fluids[0], which,
                             WITHIN(.resolution = resolutions[which] / transport_sharpness(c),
                                    .model = CHI / 2, .reason = "a pair can collide twice"));
        for (int i = 0; i < 3; i++)
            draw_point(c, &RATIOS, POINTS(coefficient_symbols[which], (int)which + 1),
                       fluids[i].fluid.options->chi * (0.94 + 0.03 * which),
                       over_theory(c, &fluids[i], which));
    }
    draw_level(c, &RATIOS, DASHED(NULL, 0), 1, 0.04, 0.8);

    trace limit = trace_mix(2, over_theory(c, &fluids[0], DIFFUSION), -1,
                            over_theory(c, &fluids[1], DIFFUSION));
    expect_equal(c, "ζ over kinetic theory, extrapolated to χ = 0", limit, exactly(1),
                 WITHIN(.resolution = 2 * resolutions[DIFFUSION] / transport_sharpness(c),
                        .model = CHI * CHI, .reason = "terms of second order in χ remain"));
}
