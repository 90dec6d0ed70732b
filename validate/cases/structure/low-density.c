/* A lone pair has g = exp(3 chi (x - 1)), the Boltzmann factor of the linear core. At any density
 * that can be simulated the next terms of the virial series show too, so they are included. */
#include "validate/cases/case.h"

static const double strengths[] = {0.5, 1, 2};
static const double DILUTE = 0.03, DENSER = 0.08;

FIGURE(PAIRS, "pair-correlation",
       "The pair correlation at φ = 0.03. The lines are its limit at zero density, exp(3χ(r − 1)), "
       "and the residuals are from the series to first order in density.",
       "r / D", "g(r)", "residual (%)", percent_off, .lines = "zero density");
FIGURE(PRESSURE, "pressure",
       "The excess pressure over the number density n. The lines are the virial series, B₂ + B₃n.",
       "n D³", "(p − 1) / n D³", "residual (%)", percent_off, .lines = "virial series");

static fluid sample(vcase *c, double phi, double chi)
{
    shsd_options state = {.phi = phi,
                          .chi = chi,
                          .particles = 1000,
                          .engine = ENGINE_EXACT,
                          .measure = "pair-correlation",
                          .max_distance = 1.5,
                          .bin_width = 0.1};
    return sample_dynamics(c, (fluid_run){state, .time = by_tier(c, 150, 1200, 12000)});
}

static void check_structure(vcase *c, const fluid *shsd, int k)
{
    const shsd_virial *virial = virial_of(c, shsd->options);
    curve g = pair_correlation_of(c, shsd), expansion = curve_like(c, g, NULL);
    double half = shsd->options->bin_width / 2;
    for (size_t i = 0; i < g.count; i++)
        expansion.y[i] =
            exactly(shsd_virial_g_shell(virial, shsd->phi, g.x[i] - half, g.x[i] + half));

    const bool *bins = bins_holding(c, shsd, expansion, 0.004, INFINITY);
    expect_bins(c, text(c, "g against exp(−u)(1 + n f∗f), χ = %g, φ = %g", strengths[k], shsd->phi),
                bins, g, expansion,
                WITHIN(.resolution = by_tier(c, 0.2, 0.075, 0.024), .model = 0.01,
                       .reason = "the term in n², and the 1/N correction"));
    draw_bins(c, &PAIRS, POINTS(text(c, "χ = %g", strengths[k]), k + 1), bins, g, expansion);
    draw_function(c, &PAIRS, LINE(NULL, k + 1), boltzmann_factor_at, &strengths[k], 0, 1.5);
}

static void check_pressure(vcase *c, const fluid *shsd, int k)
{
    const shsd_virial *virial = virial_of(c, shsd->options);
    double n = shsd->density, b2 = shsd_virial_b2(virial), b3 = shsd_virial_b3(virial);
    trace slope = trace_scale(1 / n, trace_shift(pressure_of(c, shsd), -1));
    trace expansion = exactly(b2 + b3 * n);

    /* For hard spheres B4 B2 = 0.73 B3^2, and the ratio is smaller for softer cores. */
    double next_term = 0.75 * b3 * b3 / b2 * n * n;
    expect_equal(c, text(c, "(p − 1)/n against B₂ + B₃n, χ = %g, φ = %g", strengths[k], shsd->phi),
                 slope, expansion,
                 WITHIN(.resolution = by_tier(c, 0.085, 0.032, 0.01),
                        .model = next_term / b2 + 1 / (double)shsd->particles,
                        .reason = "the term in B₄, and the 1/N correction"));
    draw_point_against(c, &PRESSURE, POINTS(text(c, "χ = %g", strengths[k]), k + 1), n, slope,
                       expansion);
    draw_value(c, &PRESSURE, LINE(NULL, k + 1), 0, b2);
    draw_point(c, &PRESSURE, LINE(NULL, k + 1), n, expansion);
}

/* The runs are too dilute to fix B3 well. HNC is exact to that order, and finds it another way. */
static void check_third_coefficient(vcase *c, double chi)
{
    shsd_options state = {.phi = 0.002, .chi = chi};
    const shsd_virial *virial = virial_of(c, &state);
    double n = 6 * state.phi / M_PI, p = theory_result(c, &state, "compressibility_factor");
    expect_equal(c, text(c, "B₃ against the pressure of HNC at φ = %g, χ = %g", state.phi, chi),
                 exactly(shsd_virial_b3(virial)),
                 exactly(((p - 1) / n - shsd_virial_b2(virial)) / n),
                 WITHIN(.model = n, .reason = "the term in B₄, which is smaller than B₃"));
}

CASE(structure_low_density, "structure/low-density",
     "At low density g(r) tends to exp(3χ(r − 1)), and the pressure to the virial series.")
{
    note(c, "1000 particles with the exact engine. The residuals of g are "
            "taken against its series to first order in density.");

    for (int k = 0; k < COUNT(strengths); k++) {
        fluid dilute = sample(c, DILUTE, strengths[k]), denser = sample(c, DENSER, strengths[k]);
        check_structure(c, &dilute, k);
        check_pressure(c, &dilute, k);
        check_pressure(c, &denser, k);
        check_third_coefficient(c, strengths[k]);
    }
}
