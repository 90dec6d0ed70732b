/* At a fixed collision rate and box, all that kinetic theory leaves out is of first order in chi:
 * a pair that collides again, the flow around a particle, and 1/N. */
#include "validate/cases/common/equilibrium_transport.h"

static const double PHI_CHI = 0.31; /* as in the paper's Maxwell fluid */
static const double CHI = 0.05;
static const double LONGER_RUN = 18000, SHORTER_RUN = 10000; /* at the quick tier */

FIGURE(RATIOS, "maxwell-fluid",
       "Self-diffusion ζ, the shear, bulk and longitudinal viscosities η, η_B and η_L, and the "
       "conductivity κ of the Maxwell fluid, over its kinetic theory. The points of one χ are "
       "drawn a little apart.",
       "χ", "measured / theory", .logarithmic = LOG_X);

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

/* The mean rate of the collisional virial is the time derivative of a sum over pairs, and so adds
 * nothing to its variance in the long run. What is left is shot noise, however often a pair
 * collides again. So this one formula is exact at any chi, but for the pairs that a finite box
 * lacks. */
static void judge_bulk_viscosity(vcase *c, const transport *t, double time)
{
    const fluid *f = &t->fluid;
    double pairs = 1 - 1 / (double)f->particles;
    expect_equal(c, text(c, "η_B against kinetic theory, χ = %g", f->options->chi),
                 t->of[BULK_VISCOSITY],
                 exactly(pairs * predicted_coefficient(c, t, BULK_VISCOSITY)),
                 WITHIN(.resolution = 0.17 * sqrt(LONGER_RUN / time) / transport_sharpness(c)));
}

CASE(transport_maxwell_fluid, "transport/maxwell-fluid",
     "At small χ the Maxwell fluid has the five transport coefficients of its kinetic theory.")
{
    note(c,
         "Three fluids with φχ = %g, and so one collision rate. That with χ = %g is judged; it "
         "and the next are run by the exact engine. A pair that has collided does so again with a "
         "chance of about 0.8χ, and undoes half of what it did: hence a tolerance of χ/2. The "
         "bulk viscosity needs none, and is judged in both.",
         PHI_CHI, CHI);
    transport *fluids = scratch(c, 3, sizeof *fluids);
    fluids[0] = sample_at(c, CHI, LONGER_RUN);
    fluids[1] = sample_at(c, 2 * CHI, SHORTER_RUN);
    fluids[2] = shared_transport(c, MAXWELL_PHI_HALF);

    static const double resolutions[COEFFICIENTS] = {[DIFFUSION] = 0.016,
                                                     [SHEAR_VISCOSITY] = 0.08,
                                                     [THERMAL_CONDUCTIVITY] = 0.13,
                                                     [LONGITUDINAL_VISCOSITY] = 0.09};
    for (coefficient which = 0; which < COEFFICIENTS; which++) {
        if (which != DIFFUSION && which != BULK_VISCOSITY)
            expect_predicted(c, text(c, "χ = %g", CHI), &fluids[0], which,
                             WITHIN(.resolution = resolutions[which] / transport_sharpness(c),
                                    .model = CHI / 2, .reason = "a pair can collide twice"));
        for (int i = 0; i < 3; i++)
            draw_point(c, &RATIOS, POINTS(coefficient_symbols[which], (int)which + 1),
                       fluids[i].fluid.options->chi * (0.94 + 0.03 * which),
                       over_theory(c, &fluids[i], which));
    }
    draw_level(c, &RATIOS, DASHED(NULL, 0), 1, 0.04, 0.8);
    judge_bulk_viscosity(c, &fluids[0], LONGER_RUN);
    judge_bulk_viscosity(c, &fluids[1], SHORTER_RUN);

    trace limit = trace_mix(2, over_theory(c, &fluids[0], DIFFUSION), -1,
                            over_theory(c, &fluids[1], DIFFUSION));
    expect_equal(c, "ζ over kinetic theory, extrapolated to χ = 0", limit, exactly(1),
                 WITHIN(.resolution = 2 * resolutions[DIFFUSION] / transport_sharpness(c),
                        .model = CHI * CHI, .reason = "terms of second order in χ remain"));
}
