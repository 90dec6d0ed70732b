/* Maxwell collisions have the same rate before and after, so they keep whatever equilibrium the
 * fluid has; but they carry momentum. Viscosity can thus be raised at a fixed structure. */
#include "validate/cases/common/equilibrium_transport.h"

static const double ADDED_CHI = 2;

FIGURE(WAVES, "mixed-kernel",
       "The structure factor at φ = χ = 1, with and without added Maxwell collisions.", "k D",
       "S(k)", "with − without", trace_sub);

static shsd_options state_with(double maxwell_chi)
{
    return (shsd_options){.phi = 1, .chi = 1, .maxwell_chi = maxwell_chi, .particles = 256};
}

static fluid sample_structure(vcase *c, double maxwell_chi)
{
    fluid_run run = {state_with(maxwell_chi), .time = 300 * pow(transport_sharpness(c), 2)};
    run.options.engine = ENGINE_EXACT;
    measure_waves(&run.options, 10, 1);
    return sample_dynamics(c, run);
}

CASE(transport_mixed_kernel, "transport/mixed-kernel",
     "Added Maxwell collisions raise the viscosity, and leave p and S(k) alone.")
{
    note(c,
         "SHSD at φ = χ = 1, alone and with Maxwell collisions of χ = %g on top. p and S(k) are "
         "from the exact engine, and η from the fast one.",
         ADDED_CHI);
    fluid pure = sample_structure(c, 0), mixed = sample_structure(c, ADDED_CHI);
    expect_equal(c, "p with and without them", pressure_of(c, &mixed), pressure_of(c, &pure),
                 WITHIN(.resolution = 0.018 / transport_sharpness(c)));
    curve s_pure = structure_factor_of(c, &pure), s_mixed = structure_factor_of(c, &mixed);
    expect_curve(c, "S(k) with and without them", s_mixed, s_pure,
                 WITHIN(.resolution = 0.08 / transport_sharpness(c), .floor = 1));

    transport thin = shared_transport(c, SHSD_PHI_ONE);
    transport thick =
        sample_transport(c, state_with(ADDED_CHI), 0.8, 500 * pow(transport_sharpness(c), 2));
    trace ratio = trace_ratio(thin.of[SHEAR_VISCOSITY], thick.of[SHEAR_VISCOSITY]);
    expect_below(c, "η without them over η with them", ratio, exactly(1));
    note(c, "The Maxwell collisions change η by %s.",
         percent_above(c, trace_ratio(thick.of[SHEAR_VISCOSITY], thin.of[SHEAR_VISCOSITY]), 1));

    draw_curve(c, &WAVES, OPEN("SHSD", 1), s_pure);
    draw_curve_against(c, &WAVES, POINTS("with Maxwell collisions", 2), s_mixed, s_pure);
}
