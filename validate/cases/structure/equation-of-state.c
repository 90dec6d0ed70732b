/* Figure 2, left: (p - 1) / (chi phi) = 12 x3, which tends to 3 as the overlaps become random. */
#include "validate/cases/case.h"

static const double strengths[] = {0.25, 0.5, 1, 2};
static const double densities[] = {0.05, 0.25, 0.5, 1, 1.5, 2};

static double normalised_hnc(vcase *c, double phi, double chi)
{
    const shsd_hnc *hnc = hnc_of(c, &(shsd_options){.phi = phi, .chi = chi});
    return (shsd_hnc_compressibility_factor(hnc) - 1) / (chi * phi);
}

/* The noise goes with the number of collisions, but a run must also outlast its correlations. */
static trace normalised_shsd(vcase *c, double phi, double chi)
{
    shsd_options state = {
        .phi = phi, .chi = chi, .particles = (uint64_t)by_tier(c, 500, 4000, 100000)};
    double time = fmax(60, 40 / (phi * chi));
    fluid shsd = sample_dynamics(c, (fluid_run){state, .time = time});
    return trace_scale(1 / (chi * phi), trace_shift(pressure_of(c, &shsd), -1));
}

static void run(vcase *c)
{
    note(c, "The fast engine at its default time step, which lowers p − 1 by up to %g%%.",
         100 * DEFAULT_STEP_BIAS);
    figure f = add_figure(
        c, (plot_record){.name = "figure-2-left",
                         .caption = "The paper's Figure 2, left: the normalised equation of state.",
                         .x.label = "φ",
                         .y.label = "(p − 1) / χφ",
                         .residual.label = "SHSD − HNC (%)"});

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

        draw_curve(f, PEN(text(c, "χ = %g", chi), k + 1), shsd);
        draw_residuals(f, k + 1, shsd, percent_off, hnc);
        for (int i = 1; i <= 40 && !c->rehearsal; i++)
            draw_value(f, PEN(NULL, k + 1, STYLE_LINE), 0.05 * i, normalised_hnc(c, 0.05 * i, chi));
    }
    explain_style(f, STYLE_POINTS, "SHSD");
    explain_style(f, STYLE_LINE, "HNC");
}

const case_type structure_equation_of_state = {
    "structure/equation-of-state",
    "HNC gives the pressure of SHSD from dilute to dense fluids, and from soft to stiff ones.",
    run};
