/* The kernels are normalised so that an ideal gas collides chi times as often as dilute hard
 * spheres, 24 phi chi / sqrt(pi). In SHSD fewer pairs overlap, by the factor 3 x2. */
#include "validate/cases/common/ideal_fluids.h"
#include "validate/cases/common/paper_fluids.h"

FIGURE(RATES, "collision-rate",
       "The collision rate Γ of a particle, measured against predicted, in four ideal gases and in "
       "SHSD at four densities. On the line the two are equal.",
       "predicted Γ t₀", "measured Γ t₀", "residual (%)", percent_off, LOG_X | LOG_Y);

static void compare(vcase *c, pen p, const char *name, const fluid *sampled, trace predicted,
                    double resolution)
{
    trace rate = result(c, sampled, "collision_rate");
    expect_equal(c, name, rate, predicted, WITHIN(.resolution = resolution));
    draw_point_against(c, &RATES, p, trace_mean(predicted), rate, predicted);
}

CASE(algorithm_collision_rate, "algorithm/collision-rate",
     "The ideal kernels collide at χ times the Boltzmann rate, and SHSD at 72φχx₂/√π.")
{
    note(c, "x₂ is the integral of r² g(r) from 0 to D. Each particle has N − 1 partners, and the "
            "predictions allow for that. SHSD runs with the exact engine, and the ideal fluids "
            "with the fast one.");

    for (int k = 0; k < IDEAL_FLUIDS; k++) {
        fluid ideal = ideal_fluid(c, k);
        compare(c, OPEN(ideal_fluid_names[k], k + 2),
                text(c, "Γ against 24φχ/√π, %s", ideal_fluid_names[k]), &ideal,
                exactly(ideal_collision_rate(&ideal)), by_tier(c, 0.014, 0.0045, 0.0014));
    }
    for (int k = 0; k < PAPER_FLUIDS; k++) {
        fluid shsd = paper_fluid(c, k);
        trace structural = observed(c, &shsd, &potential_energy_observer, COLUMN_STRUCTURAL_RATE);
        compare(c, POINTS("SHSD", 1), text(c, "Γ against 72φχx₂/√π, SHSD at φ = %g", shsd.phi),
                &shsd, trace_scale(fixed_energy_factor(&shsd), structural),
                by_tier(c, 0.015, 0.003, 0.0015));
    }
    draw_value(c, &RATES, LINE(NULL, 0), 1.5, 1.5);
    draw_value(c, &RATES, LINE(NULL, 0), 30, 30);
}
