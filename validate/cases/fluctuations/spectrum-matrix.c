/* Figure 5. Every element of the spectral matrix of density, velocity and temperature, at a
 * wavelength of only 12.5 D. */
#include "validate/cases/common/long_box.h"
#include "validate/cases/common/solvents.h"

enum { COUPLED = 3, ALIASES = 20 };

/* Relative standard errors of the fits, at the quick tier. */
static const double SPEED_ERROR = 0.0035, DAMPING_ERROR = 0.022, COEFFICIENT_ERROR = 0.032;

static const char *const diagonal_names[COUPLED] = {"ρρ", "vv", "TT"};
static const char *const cross_names[COUPLED] = {"ρv", "ρT", "vT"};

typedef struct {
    const wave_spectra *wave;
    shsd_hydrodynamics theory;
    size_t points;
} comparison;

FIGURE(
    DIAGONAL, "figure-5-left",
    "The left of the paper's Figure 5: the spectra of density (ρρ), longitudinal velocity (vv) and "
    "temperature (TT) at kD = 0.5. The lines are linearised fluctuating hydrodynamics (LLNS).",
    "ω t₀", "S(k, ω)", "ln(data / theory)", log_ratio, .lines = "LLNS");
FIGURE(CROSS, "figure-5-right",
       "The right of the paper's Figure 5: the cross spectra of the same fields. Time reversal "
       "makes their imaginary parts vanish. The residuals are in the coherency, which is a cross "
       "spectrum over the geometric mean of its fields' own.",
       "ω t₀", "S(k, ω)", "Δ coherency", trace_sub, .lines = "LLNS");
FIGURE(ALIASING, "aliasing",
       "The velocity spectrum of one run, by sums over the particles and by means over cells, as "
       "in the paper. The cells mix in shorter waves, or aliases.",
       "ω t₀", "S(k, ω)", "ln(data / theory)", log_ratio);

static curve predicted(vcase *c, const comparison *m, spectral_element e)
{
    return llns_spectrum(c, m->wave, &m->theory, e, m->points);
}

/* The height of a sound peak is off by as much as its damping. The spectrum of the temperature is
 * further off at its central peak. That is a finding, and only its reference values judge it. */
static void check_diagonal(vcase *c, const comparison *m)
{
    const criterion rule = {.resolution = long_box_resolution(c, BAND_ERROR),
                            .model = SOUND_DAMPING_TOLERANCE,
                            .reason = LINE_WIDTH_REASON};
    for (spectral_element e = 0; (int)e < COUPLED; e++) {
        curve measured = spectrum_of(c, m->wave, e, m->points), expected = predicted(c, m, e);
        const char *name = text(c, "ln of %s over LLNS", diagonal_names[e]);
        if (e == S_TEMPERATURE)
            FINDING(c, expect_line_shape(c, name, measured, expected, BAND, rule));
        else
            expect_line_shape(c, name, measured, expected, BAND, rule);
        expect_long_box_curve(c, diagonal_names[e], measured, BAND_ERROR);
        draw_curve_and_line(c, &DIAGONAL, POINTS(diagonal_names[e], e + 1), measured, expected);
    }
}

static void over_root_of_product(const double *means, double *coherency, const void *context)
{
    (void)context;
    *coherency = means[0] / sqrt(means[1] * means[2]);
}

/* S_ab / sqrt(S_aa S_bb), which lies between -1 and 1. The diagonal is judged by itself. */
static curve coherency(vcase *c, curve cross, curve one, curve other)
{
    curve k = curve_like(c, cross, NULL);
    for (size_t i = 0; i < k.count; i++)
        trace_apply(over_root_of_product, NULL, (const trace[]){cross.y[i], one.y[i], other.y[i]},
                    3, &k.y[i], 1);
    return k;
}

static void check_cross(vcase *c, const comparison *m, int pair, bool imaginary)
{
    spectral_element e = (imaginary ? S_IMAGINARY : S_DENSITY_VELOCITY) + pair;
    spectral_element a = spectral_elements[e].row, b = spectral_elements[e].column;
    curve measured = spectrum_of(c, m->wave, e, m->points), expected = predicted(c, m, e);
    curve ours = coherency(c, measured, spectrum_of(c, m->wave, a, m->points),
                           spectrum_of(c, m->wave, b, m->points));
    curve theirs = coherency(c, expected, predicted(c, m, a), predicted(c, m, b));
    const char *name = text(c, "%s %s", imaginary ? "Im" : "Re", cross_names[pair]);
    expect_curve(c, text(c, "coherency, %s", name), ours, theirs,
                 WITHIN(.resolution = long_box_resolution(c, 0.035), .floor = 1,
                        .model = imaginary ? STATIC_TOLERANCE : COHERENCY_TOLERANCE,
                        .reason = imaginary ? "the fast engine's time step" : LINE_WIDTH_REASON));
    if (!imaginary)
        expect_long_box_curve(c, name, measured, BAND_ERROR);
    pen p = imaginary ? OPEN(name, pair + 1) : POINTS(name, pair + 1);
    draw_curve(c, &CROSS, p, measured);
    if (!imaginary)
        draw_curve(c, &CROSS, LINE(NULL, pair + 1), expected);
    draw_residuals(c, &CROSS, p, ours, theirs);
}

static void check_peaks(vcase *c, const comparison *m)
{
    const shsd_hydrodynamics *theory = &m->theory;
    criterion width = {.resolution = long_box_resolution(c, DAMPING_ERROR),
                       .model = SOUND_DAMPING_TOLERANCE,
                       .reason = LINE_WIDTH_REASON};
    double expected = line_property_of(theory, SOUND_DAMPING);
    trace damping = fitted(c, m->wave, SOUND_DAMPING);
    expect_equal(c, "place of the sound peak: c", fitted(c, m->wave, SOUND_SPEED),
                 exactly(line_property_of(theory, SOUND_SPEED)),
                 WITHIN(.resolution = long_box_resolution(c, SPEED_ERROR),
                        .model = SOUND_SPEED_TOLERANCE, .reason = SOUND_SPEED_REASON));
    expect_equal(c, "width of the sound peak: damping", damping, exactly(expected), width);
    expect_rejected(c, "a damping 30% higher is rejected", damping, 1.3 * expected, width.model);
    expect_rejected(c, "a damping 30% lower is rejected", damping, 0.7 * expected, width.model);
    expect_equal(c, "width of the central peak: thermal diffusivity",
                 fitted(c, m->wave, THERMAL_DIFFUSIVITY),
                 exactly(line_property_of(theory, THERMAL_DIFFUSIVITY)),
                 WITHIN(.resolution = long_box_resolution(c, COEFFICIENT_ERROR),
                        .model = LINE_WIDTH_TOLERANCE, .reason = LINE_WIDTH_REASON));

    expect_long_box_value(c, "sound damping", damping, DAMPING_ERROR);
    expect_long_box_value(c, "thermal diffusivity", fitted(c, m->wave, THERMAL_DIFFUSIVITY),
                          COEFFICIENT_ERROR);
}

static void check_coefficient(vcase *c, const char *name, trace measured, trace at_rest)
{
    expect_equal(c, text(c, "%s against Einstein–Helfand", name), measured, at_rest,
                 WITHIN(.resolution = long_box_resolution(c, COEFFICIENT_ERROR),
                        .model = ROUTES_TOLERANCE, .reason = ROUTES_REASON));
    expect_long_box_value(c, name, measured, COEFFICIENT_ERROR);
}

/* A mean over cells of width h sees each wave q = k + 2 pi m / h, with the weight sinc^2(q h/2). */
static curve aliased(vcase *c, const comparison *m, spectral_element e)
{
    wave_spectra alias = *m->wave;
    comparison other = {&alias, m->theory, m->points};
    curve sum = curve_like(c, predicted(c, m, e), NULL);
    for (int order = -ALIASES; order <= ALIASES; order++) {
        alias.spectrometer.wavenumber = fabs(m->wave->k + 2 * M_PI * order / CELL_WIDTH);
        double angle = alias.spectrometer.wavenumber * CELL_WIDTH / 2;
        curve part = predicted(c, &other, e);
        for (size_t i = 0; i < sum.count; i++)
            sum.y[i] = trace_mix(1, sum.y[i], pow(sin(angle) / angle, 2), part.y[i]);
    }
    return sum;
}

static void check_cells(vcase *c, const comparison *m, const wave_spectra *in_cells)
{
    double angle = m->wave->k * CELL_WIDTH / 2;
    note(c,
         "The paper averages the fields in cells of %g D. At this wavenumber only %.0f%% of the "
         "power in the cells is that of the wave itself; the rest is that of shorter waves.",
         CELL_WIDTH, 100 * pow(sin(angle) / angle, 2));
    curve celled = spectrum_of(c, in_cells, S_VELOCITY, m->points);
    curve direct = spectrum_of(c, m->wave, S_VELOCITY, m->points);
    curve mixed = aliased(c, m, S_VELOCITY), pure = predicted(c, m, S_VELOCITY);
    expect_long_box_curve(c, "vv in cells", celled, BAND_ERROR);
    report_gap(c, "vv in cells against LLNS with its aliases, at the lowest frequency", celled.y[0],
               mixed.y[0], "the aliases are too short for LLNS");

    trace peak = exactly(0);
    double speed = line_property_of(&m->theory, SOUND_SPEED), expected = 0;
    for (size_t i = 0; i < m->points; i++)
        if (fabs(pure.x[i] / (speed * m->wave->k) - 1) < 0.2) {
            peak = trace_add(peak, celled.y[i]);
            expected += trace_mean(pure.y[i]);
        }
    expect_rejected(c, "the sound peak in cells is not that of the wave alone", peak, expected,
                    LINE_WIDTH_TOLERANCE);

    draw_curve(c, &ALIASING, POINTS("over particles", 1), direct);
    draw_curve(c, &ALIASING, LINE("LLNS", 1), pure);
    draw_curve_against(c, &ALIASING, POINTS("in cells", 2), celled, mixed);
    draw_curve(c, &ALIASING, LINE("LLNS with aliases", 2), mixed);
}

CASE(fluctuations_spectrum_matrix, "fluctuations/spectrum-matrix",
     "At kD = 0.5 the six spectra of density, velocity and temperature have the peaks of "
     "Landau–Lifshitz theory, though that of the temperature departs from its shape by about a "
     "tenth.")
{
    spectra s = long_box(c);
    comparison m = {&s.waves[FIGURE_5_WAVE], .theory = predicted_fluid(c, &s)};
    m.points = points_up_to(&m.wave->spectrometer,
                            1.5 * m.wave->k * line_property_of(&m.theory, SOUND_SPEED), 0);
    note(c,
         "SHSD at φ = χ = 1 and kD = %.3f: %s. The theory is LLNS with HNC and Enskog, through the "
         "same window.",
         m.wave->k, describe_spectra(c, &s));
    check_diagonal(c, &m);
    for (int pair = 0; pair < COUPLED; pair++) {
        check_cross(c, &m, pair, false);
        check_cross(c, &m, pair, true);
    }
    check_peaks(c, &m);
    check_coefficient(c, "longitudinal viscosity", fitted(c, m.wave, LINE_LONGITUDINAL_VISCOSITY),
                      solvent_longitudinal_viscosity(c, SHSD_PHI_ONE));
    check_coefficient(c, "conductivity", fitted(c, m.wave, LINE_CONDUCTIVITY),
                      solvent_value(c, SHSD_PHI_ONE, "thermal_conductivity"));
    check_cells(c, &m, &s.second);
}
