/* As chi grows, pairs are turned back ever nearer to r = D, and SHSD becomes hard-sphere dynamics.
 * On the way it is a fluid of slightly smaller hard spheres, up to terms in 1/chi^2. */
#include "validate/cases/common/matched_runs.h"

enum { PARTICLES = 500 };
static const double PHI = 0.3, DENSE_PHI = 0.4;
static const double chis[] = {3, 10, 30, INFINITY};
enum { HARD = COUNT(chis) - 1 };

PAIR_FIGURE(PAIRS, "pair-correlation",
            "The pair correlation at φ = 0.3, as χ grows to the hard spheres of χ = ∞. Monte Carlo "
            "and the residuals are those of hard spheres.");
FIGURE(
    PRESSURE, "pressure",
    "The pressure at φ = 0.3. The line is that of hard spheres with the Barker–Henderson diameter.",
    "1 / χ", "p = PV/NkT", "SHSD − line (%)", percent_off);

/* Kolafa's form of the Carnahan-Starling equation of state. */
static double kolafa(double phi)
{
    return (1 + phi + phi * phi - 2 * pow(phi, 3) * (1 + phi) / 3) / pow(1 - phi, 3);
}

/* At a fixed N the free energy gains ln(S(0))/2, so p gains (d ln S(0) / d ln phi) / 2N, where
 * 1/S(0) = (phi p)'. The dynamics has exactly that ensemble's p, since at kT = 2K / (3 (N - 1))
 * the mean square closing speed of a pair is 2 kT. */
static double hard_sphere_pressure(double phi)
{
    double h = 1e-4, at = phi * kolafa(phi);
    double above = (phi + h) * kolafa(phi + h), below = (phi - h) * kolafa(phi - h);
    double slope = (above - below) / (2 * h), curvature = (above - 2 * at + below) / (h * h);
    return kolafa(phi) - phi * curvature / slope / (2 * PARTICLES);
}

/* With Barker and Henderson's diameter, the integral of 1 - exp(-u). */
static double smaller_spheres_pressure(double inverse_chi, const void *context)
{
    (void)context;
    double diameter = inverse_chi > 0 ? 1 + inverse_chi * expm1(-3 / inverse_chi) / 3 : 1;
    return hard_sphere_pressure(PHI * pow(diameter, 3));
}

static shsd_options state_at(double phi, double chi)
{
    return (shsd_options){.phi = phi,
                          .chi = chi,
                          .particles = PARTICLES,
                          .engine = ENGINE_EXACT,
                          .dt = 0.2,
                          .measure = "pair-correlation",
                          .max_distance = 2,
                          .bin_width = 0.05};
}

static void expect_hard_sphere_pressure(vcase *c, const fluid *hard)
{
    expect_equal(c, text(c, "p at χ = ∞ against Carnahan–Starling–Kolafa, φ = %g", hard->phi),
                 pressure_of(c, hard), exactly(hard_sphere_pressure(hard->phi)),
                 WITHIN(.resolution = sharpened(c, 0.005), .model = KOLAFA_TOLERANCE,
                        .reason = "the equation of state is a fit"));
}

static void judge_pressures(vcase *c, const fluid *runs)
{
    draw_function(c, &PRESSURE, LINE("smaller hard spheres", 0), smaller_spheres_pressure, NULL, 0,
                  1 / chis[0]);
    for (int k = 0; k <= HARD; k++) {
        trace p = pressure_of(c, &runs[k]);
        trace smaller = exactly(smaller_spheres_pressure(1 / chis[k], NULL));
        draw_point_against(c, &PRESSURE, POINTS("SHSD", 1), 1 / chis[k], p, smaller);
        if (k < HARD)
            expect_below(c, text(c, "p at χ = %g against p at the next χ", chis[k]), p,
                         pressure_of(c, &runs[k + 1]));
        if (k == HARD - 1)
            expect_equal(c, text(c, "p at χ = %g against smaller hard spheres", chis[k]), p,
                         smaller,
                         WITHIN(.resolution = sharpened(c, 0.012), .model = SOFT_EDGE_TOLERANCE,
                                .reason = "one diameter leaves out terms in 1/χ²"));
    }
    expect_hard_sphere_pressure(c, &runs[HARD]);
}

/* The mean over the bins of the squared difference. */
static trace distance_between(curve g, curve other)
{
    trace sum = exactly(0);
    for (size_t i = 0; i < g.count; i++) {
        trace gap = trace_sub(g.y[i], other.y[i]);
        sum = trace_add(sum, trace_product(gap, gap));
    }
    return trace_scale(1 / (double)g.count, sum);
}

static void judge_pairs(vcase *c, const fluid *runs)
{
    matched_runs hard = {
        "χ = ∞", runs[HARD],
        sample_monte_carlo(c, (fluid_run){state_at(PHI, INFINITY), .time = lengthened(c, 5000)})};
    curve limit = pair_correlation_of(c, &hard.mc), before = {0};
    for (int k = 0; k < HARD; k++) {
        curve g = pair_correlation_of(c, &runs[k]);
        draw_curve(c, &PAIRS, OPEN(text(c, "χ = %g", chis[k]), k + 2), g);
        if (k > 0)
            expect_below(c,
                         text(c, "mean square distance of g from hard spheres', χ = %g against %g",
                              chis[k], chis[k - 1]),
                         distance_between(g, limit), distance_between(before, limit));
        before = g;
    }
    expect_same_pairs(c, &PAIRS, 1, &hard, 0.03);
}

CASE(structure_hard_sphere_limit, "structure/hard-sphere-limit",
     "As χ grows the pressure and g(r) approach those of hard spheres, and at χ = ∞ the pressure "
     "is that of Carnahan, Starling and Kolafa.")
{
    note(c,
         "The exact engine, with %d particles. The equation of state carries its term in 1/N, "
         "which is %.2f%% at φ = %g.",
         PARTICLES, 100 * (hard_sphere_pressure(PHI) / kolafa(PHI) - 1), PHI);
    fluid runs[COUNT(chis)];
    for (int k = 0; k <= HARD; k++)
        runs[k] = sample_dynamics(
            c, (fluid_run){state_at(PHI, chis[k]), .time = lengthened(c, k == HARD       ? 560
                                                                         : k == HARD - 1 ? 150
                                                                                         : 100)});
    judge_pressures(c, runs);
    fluid dense =
        sample_dynamics(c, (fluid_run){state_at(DENSE_PHI, INFINITY), .time = lengthened(c, 750)});
    expect_hard_sphere_pressure(c, &dense);
    judge_pairs(c, runs);
}
