/* A transverse wave decays at eta k^2 / n, so its spectrum is a Lorentzian whose width gives the
 * viscosity. Short waves decay more slowly than that. */
#include "validate/cases/common/equilibrium_transport.h"
#include "validate/cases/common/long_box.h"

static const double DEPARTURE = 0.1; /* where hydrodynamics is said to stop */

static void check_lines(vcase *c, const spectra *s, const shsd_hydrodynamics *theory)
{
    figure f = add_figure(c, (plot_record){.name = "shear-lines",
                                           .caption = "The spectra of two transverse waves.",
                                           .x.label = "ω",
                                           .y = {.label = "S(k, ω)", .logarithmic = true},
                                           .residual.label = "ln(data / theory)"});
    for (int n = LONGEST_WAVE; n <= FIGURE_5_WAVE; n++) {
        const wave_spectra *w = &s->waves[n];
        size_t points = points_up_to(&w->spectrometer, 1.2, 0);
        curve measured = spectrum_of(c, w, S_TRANSVERSE, points);
        curve expected = llns_spectrum(c, w, theory, S_TRANSVERSE, points);
        curve residual = expect_line_shape(
            c, text(c, "ln of the spectrum over Enskog's Lorentzian, kD = %.2f", w->k), measured,
            expected,
            WITHIN(.resolution = long_box_resolution(c, 0.44), .model = LINE_WIDTH_TOLERANCE,
                   .reason = LINE_WIDTH_REASON));
        draw_curve(f, PEN(text(c, "kD = %.2f", w->k), n + 1), measured);
        draw_curve(f, PEN(NULL, n + 1, STYLE_LINE), expected);
        draw_curve(f, RESIDUAL_PEN(n + 1), residual);
    }
    explain_style(f, STYLE_LINE, "LLNS");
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

static void run(vcase *c)
{
    spectra s = long_box(c);
    shsd_hydrodynamics theory = predicted_fluid(c, &s);
    trace eta = shared_transport(c, SHSD_PHI_ONE).shear_viscosity;
    note(c, "SHSD at φ = χ = 1: %s.", describe_spectra(c, &s));
    check_lines(c, &s, &theory);

    figure f = add_figure(
        c, (plot_record){.name = "viscosity-by-wavenumber",
                         .caption = "The viscosity that the width of each transverse line gives.",
                         .x.label = "kD",
                         .y.label = "η",
                         .residual.label = "gap (%)"});
    curve widths = {"k", s.count, scratch(c, s.count, sizeof(double)),
                    scratch(c, s.count, sizeof(trace))};
    for (size_t n = 0; n < s.count; n++) {
        double k = widths.x[n] = s.waves[n].k;
        widths.y[n] = fitted(c, &s.waves[n], &theory, LINE_SHEAR_VISCOSITY);
        draw_point(f, RESIDUAL_PEN(1), k, percent_off(widths.y[n], eta));
        draw_value(f, PEN("Einstein–Helfand", 0, STYLE_LINE), k, trace_mean(eta));
        draw_value(f, PEN("Enskog", 0, STYLE_DASHED), k, theory.shear_viscosity);
    }
    draw_curve(f, PEN("from the line", 1), widths);

    for (size_t n = LONGEST_WAVE; n <= FIGURE_5_WAVE; n++)
        expect_equal(c, text(c, "η against Einstein–Helfand, kD = %.2f", widths.x[n]), widths.y[n],
                     eta,
                     WITHIN(.resolution = long_box_resolution(c, n ? 0.21 : 0.27),
                            .model = ROUTES_TOLERANCE, .reason = ROUTES_REASON));
    size_t last = widths.count - 1;
    expect_below(c, text(c, "hydrodynamics has failed by kD = %.1f", widths.x[last]),
                 widths.y[last], trace_scale(1 - DEPARTURE, eta));
    note(c, "The apparent viscosity has fallen by %.0f%% near kD = %.1f.", 100 * DEPARTURE,
         crossing(widths, (1 - DEPARTURE) * trace_mean(eta)));
}

const case_type fluctuations_shear_modes = {
    "fluctuations/shear-modes",
    "Transverse waves decay at ηk²/ρ while they are long, and more slowly once they are short.",
    run};
