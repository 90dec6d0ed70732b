/* At one time the density, the velocity and the temperature of a wave are uncorrelated. The first
 * has the variance S(k), and the others that of an ideal gas. */
#include "validate/cases/common/long_box.h"

/* The spectra integrate to these; a mirror makes the other parts of the cross terms vanish. */
static const struct {
    spectral_element element;
    const char *name;
} terms[] = {{S_DENSITY, "variance of ρ"},     {S_VELOCITY, "variance of v"},
             {S_TEMPERATURE, "variance of T"}, {S_TRANSVERSE, "variance of transverse v"},
             {S_IMAGINARY, "Im ρv"},           {S_DENSITY_TEMPERATURE, "Re ρT"},
             {S_IMAGINARY + 2, "Im vT"}};

FIGURE(MATRIX, "static-matrix",
       "Above, the variances of density, velocity and temperature over their equilibrium values. "
       "Below, their correlations with each other, which should vanish.",
       "k D", "variance / prediction", "cross terms");

/* Velocities are uniform on the sphere of fixed energy and momentum, of dimension d, which makes
 * any two particles' slightly anticorrelated. */
static double variance_of(int field, double s, double n)
{
    double d = 3 * (n - 1), share = 1 - s / n;
    if (field == MODE_DENSITY)
        return s;
    return field == MODE_TEMPERATURE ? share * (1 - 1 / n) * (d - 3) / (d + 2) : share;
}

static curve scaled_term(vcase *c, const spectra *s, spectral_element e)
{
    const shsd_hnc *hnc = hnc_of(c, &(shsd_options){.density = s->density, .chi = 1});
    curve term = {.variable = "k"};
    for (const wave_spectra *w = s->waves + FIGURE_5_WAVE; w < s->waves + s->count; w++) {
        double structure = shsd_hnc_s(hnc, w->k), n = (double)s->particles;
        double scale = sqrt(variance_of(spectral_elements[e].row, structure, n) *
                            variance_of(spectral_elements[e].column, structure, n));
        curve_append(c, &term, w->k, trace_scale(1 / scale, static_element(c, w, e)));
    }
    return term;
}

CASE(fluctuations_static_matrix, "fluctuations/static-matrix",
     "Density, velocity and temperature have their equilibrium variances, and are uncorrelated.")
{
    spectra s = long_box(c);
    note(c,
         "SHSD at φ = χ = 1: %s. Each term is the integral of a spectrum, over the variances that "
         "are expected of its two fields. That of the density is HNC's S(k).",
         describe_spectra(c, &s));

    for (int t = 0; t < COUNT(terms); t++) {
        spectral_element e = terms[t].element;
        bool cross = e > S_TRANSVERSE;
        curve measured = scaled_term(c, &s, e);
        expect_curve(c, terms[t].name, measured, curve_level(c, measured, cross ? 0 : 1),
                     WITHIN(.resolution = long_box_resolution(c, 0.013), .floor = 1,
                            .model = e == S_DENSITY ? STATIC_DENSITY_TOLERANCE : STATIC_TOLERANCE,
                            .reason = e == S_DENSITY ? HNC_REASON ", and the box is thin"
                                                     : "the fast engine's time step"));
        if (e == S_DENSITY)
            expect_long_box_curve(c, "variance of ρ over HNC's", measured, 0.01);
        else if (!cross)
            expect_long_box_curve(c, terms[t].name, measured, 0.01);
        plot_panel panel = cross ? PANEL_RESIDUAL : PANEL_MAIN;
        draw_curve(c, &MATRIX, POINTS(terms[t].name, t + 1, .panel = panel), measured);
    }
    draw_level(c, &MATRIX, LINE(NULL, 0), 1, 0, s.waves[s.count - 1].k);
}
