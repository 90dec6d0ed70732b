/* Enskog's theory for any potential weights each distance by |u'| g. The quadratic core collides
 * deeper inside than the linear one, so its three moments of that weight are further apart. */
#include "validate/cases/common/equilibrium_transport.h"

FIGURE(SLOPES, "quadratic-core",
       "The quadratic core at φ = 0.5: the slope in the window that starts at each lag, over "
       "Enskog's coefficient.",
       "lag", "measured / Enskog", .logarithmic = LOG_X);

CASE(transport_other_potentials, "transport/other-potentials",
     "Enskog's theory, written for any potential, is as good for the quadratic core as for the "
     "linear one.")
{
    note(c, "The quadratic core, u = 6(1 − r)²: 128 particles at φ = 0.5, and 256 at φ = 0.05.");
    double sharpness = transport_sharpness(c);
    shsd_options state = {.phi = 0.05, .chi = 2, .potential = "quadratic"};
    transport gas = survey_transport(c, state);
    expect_predicted(c, "φ = 0.05", &gas, DIFFUSION,
                     WITHIN(.resolution = 0.072 / sharpness, .model = ENSKOG_DIFFUSION_TOLERANCE,
                            .reason = ENSKOG_REASON));

    state.phi = 0.5;
    state.particles = 128;
    transport t = sample_transport(c, state, 1.5, 5000 * sharpness * sharpness);
    expect_predicted(c, "φ = 0.5", &t, SHEAR_VISCOSITY,
                     WITHIN(.resolution = 0.125 / sharpness, .model = ENSKOG_SHEAR_TOLERANCE,
                            .reason = ENSKOG_REASON));
    expect_predicted(c, "φ = 0.5", &t, BULK_VISCOSITY,
                     WITHIN(.resolution = 0.26 / sharpness, .model = QUADRATIC_BULK_TOLERANCE,
                            .reason = ENSKOG_BULK_REASON));
    expect_predicted(c, "φ = 0.5", &t, THERMAL_CONDUCTIVITY,
                     WITHIN(.resolution = 0.19 / sharpness, .model = ENSKOG_HEAT_TOLERANCE,
                            .reason = ENSKOG_REASON));
    note(c, "At φ = 0.5, ζ corrected for the box over Enskog's is %s.",
         percent_above(c, unbounded_diffusion(&t), predicted_coefficient(c, &t, DIFFUSION)));

    for (coefficient which = SHEAR_VISCOSITY; which <= THERMAL_CONDUCTIVITY; which++)
        draw_plateau(c, &SLOPES, POINTS(coefficient_symbols[which], (int)which), &t, which);
}
