/* Figure 1, right. S(k) by FFT agrees with HNC, and with the transform of the measured g(r). */
#include <gsl/gsl_sf_bessel.h>

#include "validate/cases/common/paper_fluids.h"

FIGURE(WAVES, "figure-1-right",
       "The paper's Figure 1, right: the structure factor at χ = 1 and four densities. In the "
       "residuals the theory is averaged over the same modes as the data.",
       "k D", "S(k)", "SHSD − HNC", trace_sub, .points = "SHSD", .lines = "HNC");

/* The integral of exp(-i k.r) over a ball. */
static double ball_transform(double k, double radius)
{
    return 4 * M_PI * radius * radius * gsl_sf_bessel_j1(k * radius) / k;
}

static double bin_transform(double k, const void *edges)
{
    const double *edge = edges;
    return ball_transform(k, edge[1]) - ball_transform(k, edge[0]);
}

/* S = 1 + n (transform of g - 1). The measured g is binned and ends at a finite r, so only its
 * small departure from HNC is transformed, and added to HNC's S. In a box of N particles
 * g (N - 1) / N is the infinite fluid's g times 1 - S(0) / N. */
static curve transform_of_g(vcase *c, const fluid *shsd, const shsd_hnc *hnc)
{
    curve g = pair_correlation_of(c, shsd), g_hnc = hnc_pair_correlation(c, hnc, shsd);
    curve s = hnc_structure_factor(c, hnc, shsd);
    const shells *modes = shells_of(c, shsd);
    double count = (double)shsd->particles, half = shsd->options->bin_width / 2;
    double *kernel = scratch(c, s.count, sizeof *kernel);
    for (size_t bin = 0; bin < g.count && !c->rehearsal; bin++) {
        trace departure =
            trace_mix(1 - 1 / count, g.y[bin], shsd_hnc_s(hnc, 0) / count - 1, g_hnc.y[bin]);
        shells_average(modes, bin_transform, (const double[]){g.x[bin] - half, g.x[bin] + half},
                       kernel);
        for (size_t i = 0; i < s.count; i++)
            s.y[i] = trace_mix(1, s.y[i], shsd->density * kernel[i], departure);
    }
    return s;
}

CASE(structure_structure_factor, "structure/structure-factor",
     "The static structure factor is that of HNC, and is the transform of the measured g(r).")
{
    note_paper_fluids(c, paper_fluid_for_waves(c, 0));
    note(c, "The transform of g uses the measured values out to r = 2 D, and HNC beyond.");

    for (int k = 0; k < PAPER_FLUIDS; k++) {
        fluid shsd = paper_fluid_for_waves(c, k);
        const shsd_hnc *hnc = hnc_of(c, shsd.options);
        curve s = structure_factor_of(c, &shsd), s_hnc = hnc_structure_factor(c, hnc, &shsd);

        /* The longest waves are slow and noisy; structure/consistency is about them. */
        double from = 1.2, resolution = by_tier(c, 0.065, 0.026, 0.022);
        curve judged = curve_between(s, from, INFINITY);
        expect_curve(c, text(c, "S against HNC, φ = %g", shsd.phi), judged,
                     curve_between(s_hnc, from, INFINITY),
                     WITHIN(.resolution = resolution, .model = HNC_S_TOLERANCE,
                            .reason = HNC_REASON, .floor = 1));
        expect_curve(c, text(c, "S against the transform of g, φ = %g", shsd.phi), judged,
                     curve_between(transform_of_g(c, &shsd, hnc), from, INFINITY),
                     WITHIN(.resolution = resolution, .model = TRANSFORM_TOLERANCE, .floor = 1,
                            .reason = "HNC stands in for g beyond the last bin"));

        draw_curve_against(c, &WAVES, POINTS(text(c, "φ = %g", shsd.phi), k + 1), s, s_hnc);
        draw_function(c, &WAVES, LINE(NULL, k + 1), hnc_s_at, hnc, 0, 12);
    }
}
