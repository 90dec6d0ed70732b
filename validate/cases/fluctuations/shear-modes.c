/* A transverse wave decays at eta k^2 / n, so its spectrum is a Lorentzian whose width gives the
 * viscosity. Short waves decay more slowly than that. */
#include "validate/cases/common/long_box.h"
#include "validate/cases/common/solvents.h"

static const double DEPARTURE = 0.1; /* where hydrodynamics is said to stop */

FIGURE(LINES, "shear-lines",
       "The spectra of the transverse velocity at two wavenumbers. The lines are the Lorentzians "
       "of linearised fluctuating hydrodynamics (LLNS), with Enskog's viscosity.",
       "ω t₀", "S(k, ω)", "ln(data / theory)", log_ratio, LOG_Y, .lines = "LLNS");
FIGURE(VISCOSITY, "viscosity-by-wavenumber",
       "The viscosity from the width of the transverse spectrum at each wavenumber. Long waves "
       "give that of the fluid at rest (Einstein–Helfand), and short ones less.",
       "k D", "η / η₀", "gap (%)", percent_off);

static void check_lines(vcase *c, const spectra *s, const shsd_hydrodynamics *theory)
{
    for (int n = LONGEST_WAVE; n <= FIGURE_5_WAVE; n++) {
        const wave_spectra *w = &s->waves[n];
        size_t points = points_up_to(&w->spectrometer, 1.2, 0);
        curve measured = spectrum_of(c, w, S_TRANSVERSE, points);
        curve expected = llns_spectrum(c, w, theory, S_TRANSVERSE, points);
        expect_line_shape(c,
                          text(c, "ln of the spectrum over Enskog's Lorentzian, kD = %.2f", w->k),
                          measured, expected, BAND - 1,
                          WITHIN(.resolution = long_box_resolution(c, BAND_ERROR),
                                 .model = LINE_WIDTH_TOLERANCE, .reason = LINE_WIDTH_REASON));
        expect_long_box_curve(c, text(c, "the spectrum at kD = %.2f", w->k), measured, BAND_ERROR);
        draw_curve_and_line(c, &LINES, POINTS(text(c, "kD = %.2f", w->k), n + 1), measured,
                            expected);
    }
}

/* Where the curve last falls through a level; NaN if it does not. */
static double crossing(curve k, double level)
{
    for (size_t i = k.count - 1; i > 0; i--) {
        double before = trace_mean(k.y[i - 1]), after = trace_mean(k.y[i]);
        if (before >= level && after < level)
            return k.x[i - 1] + (k.x[i] - k.x[i - 1]) * (before - level) / (before - after);
    }
    return NAN;
}

CASE(fluctuations_shear_modes, "fluctuations/shear-modes",
     "Transverse waves decay at ηk²/ρ while they are long, and more slowly once they are short.")
{
    spectra s = long_box(c);
    shsd_hydrodynamics theory = predicted_fluid(c, &s);
    trace eta = solvent_value(c, SHSD_PHI_ONE, "shear_viscosity");
    note(c, "SHSD at φ = χ = 1: %s.", describe_spectra(c, &s));
    check_lines(c, &s, &theory);

    curve widths = {"k", s.count, scratch(c, s.count, sizeof(double)),
                    scratch(c, s.count, sizeof(trace))};
    double from = s.waves[0].k, to = s.waves[s.count - 1].k;
    draw_level(c, &VISCOSITY, LINE("Einstein–Helfand", 0), trace_mean(eta), from, to);
    draw_level(c, &VISCOSITY, DASHED("Enskog", 0), theory.shear_viscosity, from, to);
    for (size_t n = 0; n < s.count; n++) {
        double k = widths.x[n] = s.waves[n].k;
        widths.y[n] = fitted(c, &s.waves[n], LINE_SHEAR_VISCOSITY);
        draw_point_against(c, &VISCOSITY, POINTS("from the spectrum", 1), k, widths.y[n], eta);
    }

    for (size_t n = LONGEST_WAVE; n <= FIGURE_5_WAVE; n++) {
        expect_equal(c, text(c, "η against Einstein–Helfand, kD = %.2f", widths.x[n]), widths.y[n],
                     eta,
                     WITHIN(.resolution = long_box_resolution(c, 0.032), .model = ROUTES_TOLERANCE,
                            .reason = ROUTES_REASON));
        expect_long_box_value(c, text(c, "η at kD = %.2f", widths.x[n]), widths.y[n], 0.032);
    }
    size_t last = widths.count - 1;
    expect_long_box_value(c, text(c, "η at kD = %.2f", widths.x[last]), widths.y[last], 0.01);
    expect_below(c, text(c, "hydrodynamics has failed by kD = %.1f", widths.x[last]),
                 widths.y[last], trace_scale(1 - DEPARTURE, eta));
    note(c, "The apparent viscosity has fallen by %.0f%% near kD = %.1f.", 100 * DEPARTURE,
         crossing(widths, (1 - DEPARTURE) * trace_mean(eta)));
}
