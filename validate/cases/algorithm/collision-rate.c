/* The kernels are normalised so that an ideal gas collides chi times as often as dilute hard
 * spheres, 24 phi chi / sqrt(pi). In SHSD fewer pairs overlap, by the factor 3 x2. */
#include "validate/cases/common/ideal_fluids.h"
#include "validate/cases/common/paper_fluids.h"

static void compare(vcase *c, figure f, pen p, const char *name, const fluid *sampled,
                    trace predicted, double resolution)
{
    trace rate = collision_rate_of(c, sampled);
    expect_equal(c, name, rate, predicted, WITHIN(.resolution = resolution));
    draw_point(f, p, trace_mean(predicted), rate);
    draw_point(f, PEN(NULL, p.colour, p.style, PANEL_RESIDUAL), trace_mean(predicted),
               percent_off(rate, predicted));
}

static void run(vcase *c)
{
    note(c, "Each particle has N − 1 partners, and the predictions allow for that. SHSD is "
            "extrapolated to δt = 0; the ideal fluids need not be.");
    figure f = add_figure(
        c, (plot_record){.name = "collision-rate",
                         .caption =
                             "Collisions per particle per unit time, measured against predicted.",
                         .x = {.label = "predicted Γ", .logarithmic = true},
                         .y = {.label = "measured Γ", .logarithmic = true},
                         .residual.label = "residual (%)"});

    for (int k = 0; k < IDEAL_FLUIDS; k++) {
        fluid ideal = ideal_fluid(c, k);
        compare(c, f, PEN(ideal_fluid_names[k], k + 2, STYLE_OPEN_POINTS),
                text(c, "Γ against 24φχ/√π, %s", ideal_fluid_names[k]), &ideal,
                exactly(ideal_collision_rate(&ideal)), by_tier(c, 0.014, 0.0045, 0.0014));
    }
    for (int k = 0; k < PAPER_FLUIDS; k++) {
        fluid shsd = paper_fluid(c, k);
        trace structural = observed(c, &shsd, &potential_energy_observer, COLUMN_STRUCTURAL_RATE);
        compare(c, f, PEN("SHSD", 1), text(c, "Γ against 72φχx₂/√π, SHSD at φ = %g", shsd.phi),
                &shsd, trace_scale(fixed_energy_factor(&shsd), structural),
                by_tier(c, 0.015, 0.003, 0.0015));
    }
    draw_value(f, PEN(NULL, 0, STYLE_LINE), 1.5, 1.5);
    draw_value(f, PEN(NULL, 0, STYLE_LINE), 30, 30);
}

const case_type algorithm_collision_rate = {
    "algorithm/collision-rate",
    "The ideal kernels collide at χ times the Boltzmann rate, and SHSD at 72φχx₂/√π.", run};
