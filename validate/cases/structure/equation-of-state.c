/* Figure 2, left: (p - 1) / (chi phi) = 12 x3, which tends to 3 as the overlaps become random. */
#include "validate/cases/case.h"

static const double strengths[] = {0.25, 0.5, 1, 2};
static const double densities[] = {0.05, 0.25, 0.5, 1, 1.5, 2};

FIGURE(PRESSURE, "figure-2-left",
       "The paper's Figure 2, left: the equation of state. p = PV/NkT is 1 in an ideal gas, and "
       "the plot shows (p − 1)/χφ.",
       "φ", "(p − 1) / χφ", "SHSD − HNC (%)", percent_off, .points = "SHSD", .lines = "HNC");

static double normalised_hnc(vcase *c, double phi, double chi)
{
    shsd_options state = {.phi = phi, .chi = chi};
    return (theory_result(c, &state, "compressibility_factor") - 1) / (chi * phi);
}

/* The noise goes with the number of collisions, but a run must also outlast its correlations. */
static trace normalised_shsd(vcase *c, double phi, double chi)
{
    shsd_options state = {
        .phi = phi, .chi = chi, .particles = (uint64_t)by_tier(c, 500, 4000, 100000)};
    double time = fmax(60, 36 / (phi * chi));
    fluid shsd = sample_dynamics(c, (fluid_run){state, .time = time});
    return trace_scale(1 / (chi * phi), trace_shift(pressure_of(c, &shsd), -1));
}

CASE(structure_equation_of_state, "structure/equation-of-state",
     "HNC gives the pressure of SHSD from dilute to dense fluids, and from soft to stiff ones.")
{
    note(c, "The fast engine at its default time step, which lowers p − 1 by up to %g%%.",
         100 * DEFAULT_STEP_BIAS);

    for (int k = 0; k < COUNT(strengths); k++) {
        double chi = strengths[k];
        curve shsd = {.variable = "φ"}, hnc = {.variable = "φ"};
        for (int i = 0; i < COUNT(densities); i++) {
            curve_append(c, &shsd, densities[i], normalised_shsd(c, densities[i], chi));
            curve_append(c, &hnc, densities[i], exactly(normalised_hnc(c, densities[i], chi)));
        }
        expect_curve(
            c, text(c, "(p − 1)/χφ against HNC, χ = %g", chi), shsd, hnc,
            WITHIN(.resolution = by_tier(c, 0.045, 0.016, 0.004),
                   .model = DEFAULT_STEP_BIAS +
                            (chi > 1 ? HNC_STIFF_EXCESS_TOLERANCE : HNC_EXCESS_TOLERANCE),
                   .reason = "HNC drops the bridge function, and the time step is finite"));

        draw_curve_against(c, &PRESSURE, POINTS(text(c, "χ = %g", chi), k + 1), shsd, hnc);
        draw_theory(c, &PRESSURE, LINE(NULL, k + 1),
                    THEORY(shsd_hnc_compressibility_factor, chi, 0.05, 2, .less = 1, .power = -1));
    }
}
