/* Enskog's theory for any potential weights each distance by |u'| g. The quadratic core collides
 * deeper inside than the linear one, so its three moments of that weight are further apart. */
#include "validate/cases/common/equilibrium_transport.h"
#include "validate/cases/common/fluid_values.h"

FIGURE(SLOPES, "quadratic-core",
       "The shear viscosity η, bulk viscosity η_B and conductivity κ of the quadratic core at φ = "
       "0.5, over Enskog's. Each point is the Einstein–Helfand slope in a window that starts at "
       "that lag.",
       "lag / t₀", "measured / Enskog", .logarithmic = LOG_X);

CASE(transport_other_potentials, "transport/other-potentials",
     "Enskog's theory, written for any potential, is as good for the quadratic core as for the "
     "linear one.")
{
    note(c, "The quadratic core, u = 6(1 − r)², with 256 particles.");
    double sharpness = transport_sharpness(c);
    shsd_options state = {.phi = 0.05, .chi = 2, .potential = "quadratic"};
    transport gas = survey_transport(c, state);
    expect_predicted(c, "φ = 0.05", &gas, DIFFUSION,
                     WITHIN(.resolution = 0.072 / sharpness, .model = ENSKOG_DIFFUSION_TOLERANCE,
                            .reason = ENSKOG_REASON));

    state.phi = 0.5;
    state.particles = 256;
    transport t = sample_transport(c, state, 2, 6700 * sharpness * sharpness);
    expect_predicted(c, "φ = 0.5", &t, SHEAR_VISCOSITY,
                     WITHIN(.resolution = 0.125 / sharpness, .model = ENSKOG_SHEAR_TOLERANCE,
                            .reason = ENSKOG_REASON));
    expect_predicted(c, "φ = 0.5", &t, BULK_VISCOSITY,
                     WITHIN(.resolution = 0.26 / sharpness, .model = QUADRATIC_BULK_TOLERANCE,
                            .reason = ENSKOG_BULK_REASON));
    expect_predicted(c, "φ = 0.5", &t, THERMAL_CONDUCTIVITY,
                     WITHIN(.resolution = 0.19 / sharpness, .model = ENSKOG_HEAT_TOLERANCE,
                            .reason = ENSKOG_REASON));
    static const struct {
        coefficient which;
        const char *name;
        double resolution;
    } held[] = {{SHEAR_VISCOSITY, "shear_viscosity", 0.125},
                {BULK_VISCOSITY, "bulk_viscosity", 0.26},
                {THERMAL_CONDUCTIVITY, "thermal_conductivity", 0.19}};
    for (int k = 0; k < COUNT(held); k++) /* the table's own errors are 0.45 of the quick tier's */
        expect_equal(c,
                     text(c, "%s against the table, φ = 0.5", coefficient_symbols[held[k].which]),
                     t.of[held[k].which], reference_value(c, &state, held[k].name),
                     WITHIN(.resolution = held[k].resolution * hypot(1 / sharpness, 0.45)));
    note(c, "At φ = 0.5, ζ, corrected for the box, differs from Enskog's by %s.",
         percent_above(c, unbounded_diffusion(&t), predicted_coefficient(c, &t, DIFFUSION)));

    for (coefficient which = SHEAR_VISCOSITY; which <= THERMAL_CONDUCTIVITY; which++)
        draw_plateau(c, &SLOPES, POINTS(coefficient_symbols[which], (int)which), &t, which);
}
